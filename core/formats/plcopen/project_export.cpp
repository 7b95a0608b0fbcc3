#include "core/base/files.h"
#include "core/formats/junit.h"
#include "core/formats/plcopen/literals.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/plcopen/rung_export.h"

#include <QXmlStreamWriter>

namespace rb::plcopen {
namespace {

using XmlAttributes = std::initializer_list<std::pair<QString, QString>>;

/// Writes the frame of a project with one program and one task.
class ProjectWriter {
public:
    QByteArray write(const Project& project, const Declarations& declarations, const Sheet& sheet) {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(-1);
        m_xml.writeStartDocument();
        open("project",
             {{"xmlns", "http://www.plcopen.org/xml/tc6_0201"}, {"xmlns:xhtml", "http://www.w3.org/1999/xhtml"}});
        writeHeaders(project);
        open("types");
        m_xml.writeEmptyElement("dataTypes");
        open("pous");
        open("pou", {{"name", "program0"}, {"pouType", "program"}});
        open("interface");
        declarations.write(m_xml);
        close();
        open("body");
        open("LD");
        sheet.write(m_xml);
        close(5);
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

Diagnostics findObstacles(const Checker& checker, const RungExport& rungs) {
    Diagnostics errors;
    std::copy_if(checker.problems().begin(), checker.problems().end(), std::back_inserter(errors),
                 [](const Diagnostic& each) { return each.severity == Severity::Error; });
    for (int index = 0; index < int(checker.program().rungs.size()); ++index)
        for (const Step& step : checker.program().rungs[index]->network.steps)
            if (const auto fits = rungs.check(step); !fits)
                errors << errorAt(step.place(index), fits.error());
    return errors;
}

Diagnostics findDifferences(const Project& project) {
    Diagnostics warnings;
    for (int index = 0; index < project.ladder.rungs.size(); ++index) {
        if (!project.ladder.rungs[index].enabled)
            warnings << warningAt({.rung = index}, Text::tr("This rung is disabled, so it was left out."));
    }
    if (!project.target.exchanges.isEmpty())
        warnings << warningAt({}, Text::tr("PLCopen has no exchange table, so it was left out."));
    return warnings;
}

} // namespace
} // namespace rb::plcopen

rb::Outcome<std::pair<QByteArray, rb::Diagnostics>> rb::exportPlcopen(const Project& project) {
    using namespace plcopen;
    const Checker checker(project.ladder);
    Sheet sheet;
    Declarations declarations(checker.tags(), checker.program());
    RungExport rungs(checker.program(), sheet, declarations);
    if (const Diagnostics errors = findObstacles(checker, rungs); !errors.isEmpty())
        return tl::unexpected(errors);
    for (int index = 0; index < project.ladder.rungs.size(); ++index) {
        const Rung& rung = project.ladder.rungs[index];
        if (!rung.enabled)
            continue;
        // A PLCopen body has no sections, so the name is kept as a comment.
        const bool hasBoth = !rung.section.isEmpty() && !rung.comment.isEmpty();
        sheet.startRung(rung.section + (hasBoth ? "\n" : "") + rung.comment);
        if (const Network& network = checker.program().rungs[index]->network; !network.steps.empty())
            rungs.add(network);
    }
    rungs.finish();
    const QByteArray bytes = ProjectWriter().write(project, declarations, sheet);
    Diagnostics warnings = findDifferences(project);
    if (bytes.size() > maxFileBytes || !importPlcopen(QString::fromUtf8(bytes)))
        warnings << warningAt({},
                              Text::tr("This export is too large for Rungbench to import again. Keep the project."));
    return std::pair(bytes, warnings);
}
