#include "core/base/files.h"
#include "core/formats/junit.h"
#include "core/formats/plcopen/export_limits.h"
#include "core/formats/plcopen/literals.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/plcopen/rung_export.h"

#include <QXmlStreamWriter>

#include <deque>

namespace rb::plcopen {
namespace {

using XmlAttributes = std::initializer_list<std::pair<QString, QString>>;

/// The program or one function block on its way out.
struct PouExport {
    int block; ///< -1 for the program.
    const QList<Rung>& source;
    const Program& body;
    Sheet sheet;
    Declarations declarations;
    TimerPlan timers;
    RungExport rungs;

    PouExport(const Ladder& ladder, const Checker& checker, int position, const ExportedBlocks& blocks,
              const std::vector<BlockUsage>& usage)
        : block(position), source(block < 0 ? ladder.rungs : ladder.blocks[block].rungs),
          body(block < 0 ? checker.program() : checker.bodies()[block]),
          declarations(block < 0 ? checker.tags() : checker.tags().blocks()->at(block)->names, body, blocks),
          timers(body, block < 0 ? BlockUsage() : usage[block]), rungs(body, sheet, declarations, timers, usage) {}

    Diagnostics findLimits() const {
        Diagnostics found = findExportLimits(body, declarations, timers);
        for (int index = 0; index < source.size(); ++index)
            if (!source[index].enabled)
                found << warningAt({.rung = index}, Text::tr("This rung is disabled, so it was left out."));
        for (Diagnostic& each : found)
            each.place.block = block;
        return found;
    }

    void drawRungs() {
        for (int index = 0; index < source.size(); ++index) {
            const Rung& rung = source[index];
            if (!rung.enabled)
                continue;
            // A PLCopen body has no sections, so the name is kept as a comment.
            const bool hasBoth = !rung.section.isEmpty() && !rung.comment.isEmpty();
            sheet.startRung(rung.section + (hasBoth ? "\n" : "") + rung.comment);
            if (const Network& network = body.rungs[index]->network; !network.steps.empty())
                rungs.add(network);
        }
    }
};

/// Writes the frame of a project with its function blocks, one program and one task.
class ProjectWriter {
public:
    QByteArray write(const Project& project, const std::deque<PouExport>& pous, const QStringList& blockNames) {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(-1);
        m_xml.writeStartDocument();
        open("project",
             {{"xmlns", "http://www.plcopen.org/xml/tc6_0201"}, {"xmlns:xhtml", "http://www.w3.org/1999/xhtml"}});
        writeHeaders(project);
        open("types");
        m_xml.writeEmptyElement("dataTypes");
        open("pous");
        for (const PouExport& pou : pous) {
            if (pou.block >= 0)
                writeBlock(pou, project.ladder.blocks[pou.block], blockNames[pou.block]);
            else
                writeProgram(pou);
        }
        close(2);
        open("instances");
        open("configurations");
        open("configuration", {{"name", "Config0"}});
        open("resource", {{"name", "Res0"}});
        open("task",
             {{"name", "task0"}, {"priority", "0"}, {"interval", timeLiteral(project.ladder.effectiveTickUs())}});
        open("pouInstance", {{"name", "instance0"}, {"typeName", "program0"}});
        m_xml.writeEndDocument();
        return m_bytes;
    }

private:
    void open(const QString& element, XmlAttributes attributes = {}) {
        m_xml.writeStartElement(element);
        for (const auto& [name, value] : attributes)
            m_xml.writeAttribute(name, xmlSafe(value));
    }

    void close(int elements = 1) {
        while (elements-- > 0)
            m_xml.writeEndElement();
    }

    void writeContent(const PouExport& pou) {
        open("interface");
        writeVariableLists(m_xml, pou.declarations.variables());
        close();
        open("body");
        open("LD");
        pou.sheet.write(m_xml);
        close(2);
    }

    void writeProgram(const PouExport& pou) {
        open("pou", {{"name", "program0"}, {"pouType", "program"}});
        writeContent(pou);
        close();
    }

    void writeBlock(const PouExport& pou, const FunctionBlock& block, const QString& name) {
        open("pou", {{"name", name}, {"pouType", "functionBlock"}});
        writeContent(pou);
        writeTagData(m_xml, block.name);
        if (!block.help.isEmpty())
            writeFormattedText(m_xml, "documentation", block.help);
        close();
    }

    void writeHeaders(const Project& project) {
        // The schema wants a date. A fixed one gives the same bytes for the same project.
        open("fileHeader", {{"companyName", ""},
                            {"productName", "Rungbench"},
                            {"productVersion", RB_VERSION},
                            {"creationDateTime", "2000-01-01T00:00:00"}});
        close();
        open("contentHeader", {{"name", project.title}});
        if (!project.notes.isEmpty())
            m_xml.writeTextElement("Comment", xmlSafe(project.notes));
        open("coordinateInfo");
        for (const char* language : {"fbd", "ld", "sfc"}) {
            open(language);
            open("scaling", {{"x", "10"}, {"y", "10"}});
            close(2);
        }
        close(2);
    }

    QByteArray m_bytes;
    QXmlStreamWriter m_xml{&m_bytes};
};

Diagnostics errorsAmong(const Diagnostics& problems) {
    Diagnostics errors;
    std::copy_if(problems.begin(), problems.end(), std::back_inserter(errors),
                 [](const Diagnostic& each) { return each.severity == Severity::Error; });
    return errors;
}

ExportedBlocks namedBlocks(const QList<FunctionBlock>& sources) {
    ExportedBlocks blocks;
    for (const FunctionBlock& source : sources)
        blocks.names << blocks.identifiers.takeForBlock(isIdentifier(source.name) ? source.name : "Block");
    blocks.declarations.resize(sources.size());
    return blocks;
}

/// Why the file would not import again as a program that runs, if it would not.
std::optional<Text> findImportFault(const QByteArray& bytes) {
    const Text tooLarge = Text::tr("This export is too large for Rungbench to import again. Keep the project.");
    if (bytes.size() > maxFileBytes)
        return tooLarge;
    const auto back = importPlcopen(QString::fromUtf8(bytes));
    if (!back)
        return tooLarge;
    if (hasErrors(Checker(back->project.ladder).problems()))
        return Text::tr("Rungbench cannot import all of this export again. Keep the project.");
    return std::nullopt;
}

} // namespace
} // namespace rb::plcopen

rb::Outcome<std::pair<QByteArray, rb::Diagnostics>> rb::exportPlcopen(const Project& project) {
    using namespace plcopen;
    const Checker checker(project.ladder);
    if (hasErrors(checker.problems()))
        return tl::unexpected(errorsAmong(checker.problems()));
    const std::vector<BlockUsage> usage = findBlockUsage(checker);
    ExportedBlocks blocks = namedBlocks(project.ladder.blocks);
    std::deque<PouExport> pous;
    for (const int block : calledFirst(*checker.tags().blocks()))
        blocks.declarations[block] = &pous.emplace_back(project.ladder, checker, block, blocks, usage).declarations;
    pous.emplace_back(project.ladder, checker, -1, blocks, usage);

    Diagnostics report;
    for (const PouExport& pou : pous)
        report += pou.findLimits();
    if (hasErrors(report))
        return tl::unexpected(errorsAmong(report));
    for (PouExport& pou : pous)
        pou.drawRungs();
    for (auto pou = pous.rbegin(); pou != pous.rend(); ++pou)
        pou->rungs.finish();
    const QByteArray bytes = ProjectWriter().write(project, pous, blocks.names);
    if (!project.target.exchanges.isEmpty())
        report << warningAt({}, Text::tr("PLCopen has no exchange table, so it was left out."));
    if (const auto fault = findImportFault(bytes))
        report << warningAt({}, *fault);
    return std::pair(bytes, report);
}
