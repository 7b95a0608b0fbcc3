#include "core/formats/plcopen/body_import.h"
#include "core/formats/plcopen/literals.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/plcopen/run_order.h"
#include "core/formats/plcopen/survey.h"
#include "core/formats/plcopen/variable_tags.h"

namespace rb::plcopen {
namespace {

constexpr size_t maxProgramInstances = 200;

bool isOurExport(const XmlElement& element) {
    return exportedTag(element).exists() ||
           std::any_of(element.children.begin(), element.children.end(), [](const XmlElement& each) {
               return each.name != "body" && each.name != "addData" && isOurExport(each);
           });
}

bool givesAddresses(const XmlElement& element) {
    return !element.attribute(u"address").isEmpty() ||
           std::any_of(element.children.begin(), element.children.end(), [](const XmlElement& each) {
               return each.name != "body" && each.name != "addData" && givesAddresses(each);
           });
}

/// Finds the programs that run, their variables and the tick; importBodies() makes the rungs.
class ProjectImport {
public:
    ProjectImport(const XmlElement& root, const Source& source, std::optional<CoilOrder> chosen)
        : m_root(root), m_source(source), m_variables(m_builder, source), m_orderIsChosen(chosen.has_value()),
          m_order(chosen.value_or(orderOfEditor(dateOf(root)))), m_blocks(m_builder, source, m_variables, m_order) {}

    Outcome<ImportedProgram> run() {
        m_builder.project().title = m_root.child(u"contentHeader").attribute(u"name");
        m_builder.project().notes = m_root.child(u"contentHeader").child(u"Comment").plainText();
        for (const XmlElement* each : m_root.child(u"instances").child(u"configurations").all(u"configuration"))
            readConfiguration(*each);
        if (m_source.pous.all().empty())
            return failAtLine(m_root.line, Text::tr("This project holds no program."));
        if (m_instances.empty())
            runWithoutTasks();
        if (m_instances.size() > maxProgramInstances)
            return failAtLine(m_root.line,
                              Text::tr("More than %1 programs run, which is the limit.").arg(maxProgramInstances));
        chooseTick();
        reportTasks();
        for (Instance& instance : m_instances)
            if (const auto read = readInstance(instance); !read)
                return tl::unexpected(read.error());
        if (m_source.isOurExport)
            prepareAllBlocks();
        for (Instance& instance : m_instances)
            surveyBodies(contextOf(instance));
        reportWhatIsLeftOut();
        makeTags(m_variables, m_builder, m_source, givesAddresses(m_root));
        for (Instance& instance : m_instances)
            if (!m_builder.hasFailed())
                importBodies(contextOf(instance), m_instances.size() > 1 ? instance.pou->name : QString());
        reportRetained();
        const QStringList ordered = m_builder.hasFailed() ? QStringList() : orderedNames();
        return m_builder.finish().map([&](LoadedProject loaded) { return withOrderNote(std::move(loaded), ordered); });
    }

private:
    struct Instance {
        QString name;
        Pou* pou;
        const XmlElement* task = nullptr;
        Scope scope;
    };

    BodyContext contextOf(Instance& instance) {
        return {m_source, m_builder, m_variables, instance.scope, m_blocks, *instance.pou, m_order};
    }

    void readConfiguration(const XmlElement& configuration) {
        m_variables.declareGlobals(configuration);
        for (const XmlElement* each : configuration.child(u"configVars").all(u"configVariable"))
            m_builder.addRung(
                {m_builder.placeholder("VAR_CONFIG " + each->attribute(u"instancePathAndName"), each->line)}, {},
                each->line);
        for (const XmlElement* each : configuration.child(u"accessVars").all(u"accessVariable"))
            m_builder.noteFile(each->line, Text::tr("The access path %1 was left out.").arg(each->attribute(u"alias")));
        for (const XmlElement* resource : configuration.all(u"resource")) {
            ++m_resources;
            m_variables.declareGlobals(*resource);
            for (const XmlElement* task : resource->all(u"task"))
                addInstances(*task, task);
            addInstances(*resource, nullptr);
        }
    }

    void addInstances(const XmlElement& owner, const XmlElement* task) {
        for (const XmlElement* each : owner.all(u"pouInstance")) {
            const QString type = each->attribute(u"typeName");
            if (Pou* pou = m_source.pous.find(type)) {
                m_instances.push_back({each->attribute(u"name"), pou, task});
                continue;
            }
            m_builder.noteFile(each->line,
                               Text::tr("The program %1 is not in the file, so it was not imported.").arg(type));
            m_builder.addRung({m_builder.placeholder("PROGRAM " + type, each->line)}, {}, each->line);
        }
        m_firstTask = m_firstTask ? m_firstTask : task;
    }

    /// With no task to say what runs, the ladder programs do, or else the other programs, or else the first ladder.
    void runWithoutTasks() {
        for (const bool onlyLadders : {true, false})
            if (m_instances.empty())
                for (Pou* pou : m_source.pous.all())
                    if (pou->isProgram() && (onlyLadders ? pou->language() == "LD" : pou->isImportable()))
                        m_instances.push_back({pou->name, pou, m_firstTask});
        for (Pou* pou : m_source.pous.all())
            if (m_instances.empty() && pou->language() == "LD")
                m_instances.push_back({pou->name, pou, m_firstTask});
        for (const Instance& instance : m_instances)
            m_builder.noteFile(
                instance.pou->element->line,
                Text::tr("No task runs %1 in the source. Here it runs in every scan.").arg(instance.name));
    }

    static std::optional<qint64> intervalOf(const XmlElement* task) {
        const auto interval = task ? parseTimeLiteral(task->attribute(u"interval")) : std::nullopt;
        return interval > 0 ? interval : std::nullopt;
    }

    void chooseTick() {
        Ladder& ladder = m_builder.project().ladder;
        for (const Instance& instance : m_instances)
            if (const auto interval = intervalOf(instance.task); interval && instance.pou->isImportable())
                ladder.tickUs = std::clamp<qint64>(*interval, 1000, ladder.tickUs.value_or(1'000'000));
        for (const Instance& instance : m_instances)
            if (instance.task && instance.pou->isImportable() && intervalOf(instance.task) != ladder.effectiveTickUs())
                m_builder.noteFile(
                    instance.task->line,
                    Text::tr("%1 runs every %2 here, and not when its task %3 would run it. Timers keep their times.")
                        .arg(instance.name)
                        .arg(formatDuration(ladder.effectiveTickUs()))
                        .arg(instance.task->attribute(u"name")));
    }

    void reportTasks() {
        if (m_resources > 1)
            m_builder.noteFile(
                m_root.child(u"instances").line,
                Text::tr(
                    "The source has %1 resources, each for a processor of its own. Here all their programs run in one scan.")
                    .arg(m_resources));
        const XmlElement* previous = nullptr;
        for (const Instance& instance : m_instances) {
            const XmlElement* task = instance.task;
            if (!task || task == previous)
                continue;
            // Running it in every scan, and not once for each event, would be other logic.
            if (const QString event = task->attribute(u"single"); !event.isEmpty())
                m_builder.addRung(
                    {m_builder.placeholder("TASK " + task->attribute(u"name") + " SINGLE := " + event, task->line)}, {},
                    task->line);
            if (previous && task->attribute(u"priority") != previous->attribute(u"priority"))
                m_builder.noteFile(
                    task->line, Text::tr("The priority of the task %1 is not used. Programs run in the file's order.")
                                    .arg(task->attribute(u"name")));
            previous = task;
        }
    }

    void reportWhatIsLeftOut() {
        QSet<const Pou*> running;
        for (const Instance& instance : m_instances)
            running.insert(instance.pou);
        for (const Pou* pou : m_source.pous.all()) {
            const int line = pou->element->line;
            if (!pou->isImportable())
                m_builder.noteFile(
                    line, Text::tr("%1 is written in %2, so it was not imported. Only LD, FBD and Structured Text are.")
                              .arg(pou->name)
                              .arg(pou->language().isEmpty() ? "?" : pou->language()));
            else if (!running.contains(pou) && pou->isProgram())
                noteNotRun(pou->name, line);
            else if (!running.contains(pou) && !m_blocks.has(*pou))
                m_builder.noteFile(line,
                                   Text::tr("Nothing that was imported calls %1, so it was left out.").arg(pou->name));
            for (const auto& [list, item] :
                 {std::pair(u"actions", u"action"), std::pair(u"transitions", u"transition")})
                for (const XmlElement* each : pou->element->child(list).all(item))
                    noteNotRun(pou->name + '.' + each->attribute(u"name"), each->line);
        }
    }

    void noteNotRun(const QString& name, int line) {
        m_builder.noteFile(line, Text::tr("%1 is not a program that a task runs, so it was not imported.").arg(name));
    }

    void reportRetained() {
        const Ladder& ladder = m_builder.project().ladder;
        QList<Tag> tags = ladder.tags;
        for (const FunctionBlock& block : ladder.blocks)
            tags += block.variables;
        const auto first = std::find_if(tags.begin(), tags.end(), [](const Tag& tag) { return tag.retain; });
        if (first != tags.end() && !m_source.isOurExport)
            m_builder.noteFile(
                m_root.line,
                Text::tr(
                    "Retained variables, such as %1, are marked RETAIN. To compile for a target that cannot keep them, clear that mark.")
                    .arg(first->name));
    }

    Outcome<void> readInstance(Instance& instance) {
        if (auto read = m_source.pous.readBodies(*instance.pou); !read)
            return read;
        // Instances multiply what the file holds, so the limit on elements counts them too.
        for (const XmlElement& list : instance.pou->element->child(u"interface").children)
            m_size += qsizetype(list.children.size());
        for (const Body& body : *instance.pou->bodies)
            m_size += body.size();
        if (m_size > maxXmlElements)
            return failAtLine(instance.pou->element->line,
                              Text::tr("There are more than %1 XML elements, which is the limit.").arg(maxXmlElements));
        if (instance.pou->isImportable())
            instance.scope = m_variables.declareLocals(*instance.pou, instance.name);
        return {};
    }

    /// The blocks of a project of ours come back whether or not anything calls them.
    void prepareAllBlocks() {
        for (const Pou* pou : m_source.pous.all())
            if (!pou->isProgram() && pou->isImportable())
                m_blocks.prepare(pou->type, pou->element->line);
    }

    QStringList orderedNames() {
        QStringList names;
        for (Instance& instance : m_instances)
            for (const Body& body : *instance.pou->bodies)
                if (body.diagram)
                    names += namesThatOrderAffects(*body.diagram, contextOf(instance));
        return names + m_blocks.orderedNames();
    }

    ImportedProgram withOrderNote(LoadedProject loaded, QStringList names) const {
        constexpr int mostNames = 5;
        ImportedProgram program{std::move(loaded)};
        if (names.isEmpty())
            return program;
        names.removeDuplicates();
        program.decidingOrder = m_order;
        program.report.prepend(warningAt(
            {.line = m_root.child(u"contentHeader").line},
            Text::tr(
                "The order of the coils matters for %1. %2 %3 For the other order, use --coil-order %4, or the button under the window's Problems list.")
                .arg(names.mid(0, mostNames).join(", ") +
                     (names.size() > mostNames ? QString(" (+%1)").arg(names.size() - mostNames) : QString()))
                .arg(m_order == CoilOrder::File
                         ? Text::tr("They run in the file's order, as in OpenPLC Editor since 2024.")
                         : Text::tr("They run by position, from the top, as in OpenPLC Editor before 2024."))
                .arg(reasonForOrder())
                .arg(coilOrderKeywords[int(otherOrder(m_order))])));
        return program;
    }

    Text reasonForOrder() const {
        if (m_orderIsChosen)
            return Text::tr("You chose this order.");
        const QDate date = dateOf(m_root);
        return date.isValid() ? Text::tr("The file's date is %1.").arg(date.toString(Qt::ISODate))
                              : Text::tr("The file has no usable date.");
    }

    const XmlElement& m_root;
    const Source& m_source;
    const XmlElement* m_firstTask = nullptr;
    ImportBuilder m_builder;
    Variables m_variables;
    bool m_orderIsChosen;
    CoilOrder m_order;
    UserBlocks m_blocks;
    std::vector<Instance> m_instances;
    qsizetype m_size = 0;
    int m_resources = 0;
};

Outcome<ImportedProgram> importProject(const XmlElement& root, std::optional<CoilOrder> order) {
    constexpr int mostSearches = 6;
    const DataTypes dataTypes(root);
    const Pous pous(root);
    Findings findings;
    const Source source{dataTypes, pous, findings, isOurExport(root)};
    for (int pass = 1;; ++pass) {
        auto program = ProjectImport(root, source, order).run();
        if (!program || !findings.takeNews())
            return program;
        if (pass == mostSearches)
            findings.doubtAll();
    }
}

} // namespace
} // namespace rb::plcopen

rb::Outcome<rb::ImportedProgram> rb::importPlcopen(const QString& text, std::optional<CoilOrder> order) {
    const auto root = plcopen::readXml(text);
    if (!root)
        return tl::unexpected(root.error());
    if (root->name != "project" || !root->child(u"types").exists())
        return failAtLine(root->line,
                          Text::tr("This XML is not a PLCopen project. In an OpenPLC project's folder, open plc.xml."));
    return plcopen::importProject(*root, order);
}
