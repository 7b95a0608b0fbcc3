#include "core/project/block_making.h"

#include "core/base/spelling.h"
#include "core/ladder/argument.h"
#include "core/ladder/circuit.h"
#include "core/ladder/sections.h"
#include "core/project/renaming.h"

namespace rb {
namespace {

/// How one side, the chosen rungs or all else, uses something.
struct Usage {
    bool reads = false, writes = false;
    bool readsBit = false, readsCount = false; ///< Of a timer or a counter.

    bool any() const { return reads || writes; }
};

/// Something that the chosen rungs name.
struct Borrowed {
    Named named;
    QString path; ///< As the call names it.
    Usage inside, outside;
    QString variable;
};

bool isTimerOrCounter(Operand operand) {
    return operand.area == Area::Timer || operand.area == Area::Counter;
}

bool overlap(const Named& a, const Named& b) {
    OperandSet words;
    words.insert(a.operand, a.items());
    return words.overlaps(b.operand, b.items());
}

Usage usageOf(const Named& named, const std::vector<Use>& uses) {
    OperandSet own;
    own.insert(named.operand, named.items());
    Usage usage;
    for (const Use& use : uses) {
        if (!own.overlaps(use.operand, use.length))
            continue;
        usage.writes = usage.writes || use.writes;
        usage.reads = usage.reads || !use.writes;
        usage.readsBit = usage.readsBit || (!use.writes && use.operand.isBit());
        usage.readsCount = usage.readsCount || (!use.writes && use.operand.isWord());
    }
    return usage;
}

tl::unexpected<Text> isShared(const Borrowed& each) {
    return fail(Text::tr("%1 is also used outside these rungs, and cannot pass through a pin. Select those rungs too.")
                    .arg(each.path));
}

class BlockMaker {
public:
    BlockMaker(const Project& project, int first, int last, const QString& name)
        : m_project(project), m_checked(checkProject(project)), m_tags(m_checked.tags()), m_first(first),
          m_last(last), m_block{.name = name, .rungs = project.ladder.rungs.mid(first, last - first + 1)},
          m_instance(m_tags.unusedName(name)) {
        for (const CallSite& call : callsIn(m_block.rungs))
            m_innerInstances.insert(nameKey(call.instance));
    }

    Result<Project> run() {
        if (auto fit = checkRungs(); !fit)
            return fail(fit.error());
        collectUses();
        changeElements(m_block.rungs, [this](const Element& element) {
            return withPathsReplaced(element, m_tags, [this](const QString& path) { return borrow(path); });
        });
        for (const Borrowed& each : m_borrowed)
            if (auto declared = checkNoAlias(each).and_then([&] { return declare(each); }); !declared)
                return fail(declared.error());
        std::stable_sort(m_block.variables.begin(), m_block.variables.end(),
                         [](const Tag& a, const Tag& b) { return a.role < b.role; });
        return finish();
    }

    const QString& instance() const { return m_instance; }

private:
    bool isChosen(int rung) const { return rung >= m_first && rung <= m_last; }

    Result<void> checkRungs() const {
        for (const Diagnostic& problem : m_checked.problems())
            if (problem.severity == Severity::Error && problem.place.block < 0 && isChosen(problem.place.rung))
                return fail(Text::tr("Rung %1 has an error. Correct it first.").arg(problem.place.rung + 1));
        // An unpowered call keeps its outputs as they are, where a master control turns them off.
        bool controlled = false;
        for (int rung = 0; rung <= m_last + 1; ++rung) {
            if (controlled && (rung == m_first || rung == m_last + 1))
                return fail(Text::tr("These rungs lie between an MC and its MCR. Select all from the MC to the MCR."));
            for (const Use& use : rung <= m_last ? m_checked.program().rungs[rung]->masterControls : std::vector<Use>())
                controlled = use.op == Op::MasterControl;
        }
        return {};
    }

    void collectUses() {
        m_outside = outsideUses(m_project, m_tags);
        const auto& rungs = m_checked.program().rungs;
        for (int rung = 0; rung < int(rungs.size()); ++rung) {
            std::vector<Use>& side = isChosen(rung) ? m_inside : m_outside;
            side.insert(side.end(), rungs[rung]->uses.begin(), rungs[rung]->uses.end());
        }
        Project others = m_project;
        forEachOuterReference(others, [this](QString& text, bool) {
            if (const auto operand = resolveOutsideLadder(text, m_tags))
                m_outside.push_back({*operand});
        });
        for (const LadderTest& test : m_project.tests)
            for (const TestStep& step : test.steps)
                if (const auto operand = m_tags.resolve(step.operand); operand && step.kind == TestStep::Kind::Set)
                    m_outside.push_back({*operand, Op::Empty, true});
    }

    /// Gives what the body writes for this path.
    QString borrow(const QString& path) {
        const auto [head, suffix] = splitArgument(path);
        const auto found = m_tags.resolvePath(path);
        if (!found || found->operand.area == Area::Special ||
            (m_tags.find(head) < 0 && m_innerInstances.contains(nameKey(head))))
            return path;
        if (found->operand.isConstant())
            return m_tags.find(head) < 0 ? path : found->operand.toString();
        const bool isOwnBit = found->operand.isBit() && isTimerOrCounter(found->operand.whole());
        const Named named = isOwnBit ? Named{found->operand.whole()} : *found;
        auto known = std::find_if(m_borrowed.begin(), m_borrowed.end(),
                                  [&](const Borrowed& each) { return each.named == named; });
        if (known == m_borrowed.end()) {
            const Tag* tag = m_tags.naming(named.operand);
            Borrowed added{named, tag ? tag->name : m_tags.nameOf(named.operand), usageOf(named, m_inside),
                           usageOf(named, m_outside)};
            added.variable = tag ? tag->name : unusedVariable(stemFor(added));
            m_names.insert(nameKey(added.variable));
            known = m_borrowed.insert(known, added);
        }
        return known->variable + (isOwnBit && known->inside.writes ? ".Q" : "");
    }

    static QString stemFor(const Borrowed& each) {
        const Operand operand = each.named.operand;
        if (!each.inside.writes)
            return "In";
        if (isTimerOrCounter(operand))
            return operand.area == Area::Timer ? "Timer" : "Counter";
        if (isSeenOutside(each))
            return "Out";
        return operand.isBit() ? "Flag" : "Value";
    }

    QString unusedVariable(const QString& stem) const {
        int number = 1;
        while (m_tags.knows(stem + QString::number(number)) ||
               m_names.contains(nameKey(stem + QString::number(number))))
            ++number;
        return stem + QString::number(number);
    }

    static bool isSeenOutside(const Borrowed& each) {
        const Operand operand = each.named.operand;
        return each.outside.any() || operand.isOutput() || operand.isAnalog() || operand.isInBlock();
    }

    /// A word and its own bits would become two variables.
    Result<void> checkNoAlias(const Borrowed& each) const {
        for (const Borrowed& other : m_borrowed)
            if (&other != &each && each.inside.writes &&
                other.named.operand.whole().area == each.named.operand.whole().area && overlap(each.named, other.named))
                return fail(
                    Text::tr("%1 and %2 share memory, and these rungs write it. Use only one of the two in them.")
                        .arg(each.path)
                        .arg(other.path));
        const bool keepsLess = each.named.operand.area == Area::Channel || each.named.operand.area == Area::AnalogOut;
        if (keepsLess && each.inside.writes && each.inside.reads)
            return fail(
                Text::tr(
                    "These rungs write %1 and read it back, which a pin cannot do in the same way. Use a word between.")
                    .arg(each.path));
        return {};
    }

    Result<void> declare(const Borrowed& each) {
        const Operand operand = each.named.operand;
        const Tag* own = m_tags.naming(operand);
        Tag variable{.name = each.variable,
                     .comment = own ? own->comment : QString(),
                     .type = each.named.type().toString(),
                     .role = Tag::Role::Local};
        if (each.named.isTable() || (isTimerOrCounter(operand) && each.inside.writes)) {
            if (each.outside.writes || operand.isInBlock() || (each.named.isTable() && each.outside.reads))
                return isShared(each);
        } else if (isTimerOrCounter(operand)) {
            if (each.inside.readsBit && each.inside.readsCount)
                return isShared(each);
            variable.type = each.inside.readsBit ? "BOOL" : "INT";
            addPin(variable, Tag::Role::Input, each.path);
            return {};
        } else if (!each.inside.writes) {
            addPin(variable, Tag::Role::Input, each.path);
            return {};
        } else if (isSeenOutside(each)) {
            addOutput(each, variable);
            return {};
        }
        return addLocal(each, variable);
    }

    void addPin(Tag variable, Tag::Role role, const QString& value) {
        variable.role = role;
        m_block.variables << variable;
        m_pins[role == Tag::Role::Output] << PinText{variable.name, value}.toString();
    }

    /// Nothing if other tags, which overlap it, give it a value or retain it.
    std::optional<Tag> ownTagOf(const Borrowed& each) const {
        const Tag* own = m_tags.naming(each.named.operand);
        for (int tag = 0; tag < m_tags.tags().size(); ++tag) {
            const Tag& other = m_tags.tags()[tag];
            if (&other != own && (other.retain || !other.initial.isEmpty()) && m_tags.namedBy(tag) &&
                overlap(*m_tags.namedBy(tag), each.named))
                return std::nullopt;
        }
        return own ? *own : Tag();
    }

    /// An output that is also written elsewhere comes in first, through an input of its own.
    void addOutput(const Borrowed& each, Tag variable) {
        const Operand operand = each.named.operand;
        const auto own = ownTagOf(each);
        if (operand.area == Area::AnalogOut)
            variable.type = keywordOf(operand.storedType());
        if (own && !own->retain && !each.outside.writes && !operand.isInBlock()) {
            variable.initial = own->initial;
        } else {
            const QString before =
                m_names.contains(nameKey(variable.name + "_in")) || m_tags.knows(variable.name + "_in")
                    ? unusedVariable(variable.name + "_in")
                    : variable.name + "_in";
            m_names.insert(nameKey(before));
            addPin({.name = before, .type = variable.type}, Tag::Role::Input, each.path);
            m_takingOver << (operand.isBit() ? rungOf({Op::Contact, {before}}, {Op::Out, {variable.name}})
                                             : rungOf(alwaysOn(), {Op::Move, {before, variable.name}}));
        }
        addPin(variable, Tag::Role::Output, each.path);
    }

    Result<void> addLocal(const Borrowed& each, Tag variable) {
        const auto own = ownTagOf(each);
        if (!own)
            return isShared(each);
        variable.initial = own->initial;
        variable.retain = own->retain;
        m_block.variables << variable;
        m_moved.push_back(&each);
        return {};
    }

    static Element alwaysOn() { return {Op::Contact, {Operand::of(Special::AlwaysOn).toString()}}; }

    static Rung rungOf(const Element& condition, const Element& output) {
        return layOut({Part::of(condition), Part::of(output)}).value();
    }

    /// Others may go on reading a timer, a counter or an instance that has moved into the block.
    void followMoved(Project& project) const {
        for (const Borrowed* each : m_moved) {
            const Operand operand = each->named.operand;
            QStringList spellings = {operand.toString()};
            for (int tag = 0; tag < m_tags.tags().size(); ++tag)
                if (m_tags.namedBy(tag).value_or(Named()) == each->named)
                    spellings << m_tags.tags()[tag].name;
            for (const QString& spelling : std::as_const(spellings))
                replaceName(project, spelling, m_instance + '.' + each->variable, m_tags);
            project.ladder.tags.removeIf([&](const Tag& tag) { return spellings.mid(1).contains(tag.name); });
        }
        for (const CallSite& call : callsIn(m_block.rungs))
            replaceName(project, call.instance, m_instance + '.' + call.instance, m_tags);
    }

    Result<Project> finish() {
        Project project = m_project;
        QList<Rung>& rungs = project.ladder.rungs;
        const QString section = std::exchange(m_block.rungs.first().section, {});
        rungs[m_first].section.clear();
        removeRungs(rungs, m_first, m_last);
        followMoved(project);
        Rung call = rungOf(alwaysOn(), {Op::Call, QStringList{m_block.name, m_instance} + m_pins[0] + m_pins[1]});
        call.section = section;
        rungs.insert(m_first, call);
        m_block.rungs = m_takingOver + m_block.rungs;
        project.ladder.blocks << m_block;
        // What is left, such as a write from outside to an instance that has moved, shows as a new error.
        const auto errorsIn = [](const Diagnostics& all) {
            return std::ranges::count(all, Severity::Error, &Diagnostic::severity);
        };
        const Diagnostics after = checkProject(project).problems();
        if (errorsIn(after) > errorsIn(m_checked.problems()))
            return fail(Text::tr("These rungs cannot become a block. %1")
                            .arg(std::ranges::find(after, Severity::Error, &Diagnostic::severity)->message));
        return project;
    }

    const Project& m_project;
    const Checker m_checked;
    const TagIndex& m_tags;
    int m_first, m_last;
    FunctionBlock m_block;
    QString m_instance;
    QSet<QString> m_innerInstances, m_names;
    std::vector<Use> m_inside, m_outside;
    std::vector<Borrowed> m_borrowed;
    std::vector<const Borrowed*> m_moved; ///< Those that have become local.
    std::array<QStringList, 2> m_pins;    ///< The inputs, and the outputs.
    QList<Rung> m_takingOver;
};

} // namespace

Result<void> checkBlockName(const QString& name, const Ladder& ladder, int own) {
    if (auto valid = checkTagName(name); !valid)
        return valid;
    if (const int known = findBlock(ladder.blocks, name); known >= 0 && known != own)
        return fail(Text::tr("There is already a block called %1. Choose another name.").arg(name));
    if (own < 0 && ladder.blocks.size() >= maxBlocks)
        return fail(Text::tr("There are more than %1 blocks, which is the limit.").arg(maxBlocks));
    return {};
}

Result<QString> makeBlock(Project& project, int first, int last, const QString& name) {
    if (const auto valid = checkBlockName(name, project.ladder); !valid)
        return fail(valid.error());
    const Project before = project;
    BlockMaker maker(before, first, last, name);
    return maker.run().map([&](Project made) {
        project = std::move(made);
        return maker.instance();
    });
}

} // namespace rb
