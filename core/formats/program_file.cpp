#include "core/formats/program_file.h"

#include "core/base/files.h"
#include "core/base/log.h"
#include "core/base/text_decoding.h"
#include "core/formats/ldmicro/ldmicro.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/program_limits.h"
#include "core/formats/thesis_lad.h"
#include "core/ladder/il_reader.h"
#include "core/ladder/il_writer.h"

#include <QFileInfo>

namespace rb {
namespace {

Outcome<LoadedProject> importInstructionList(const QString& text) {
    return readInstructionList(text).map([](IlContents contents) {
        LoadedProject loaded{emptyProject(), std::move(contents.lines), contents.warnings};
        loaded.project.ladder = contents.ladder;
        loaded.project.notes = contents.notes;
        return loaded;
    });
}

ImportedProgram asImported(LoadedProject loaded) {
    return {std::move(loaded)};
}

Outcome<ImportedProgram> readProgramText(const QString& text, const QString& suffix, std::optional<CoilOrder> order) {
    const QStringView start = QStringView(text).trimmed();
    const auto readAs = [&](TextKind kind, Outcome<LoadedProject> (*read)(const QString&)) {
        return checkProgramLimits(text, kind).and_then([&] { return read(text); }).map(asImported);
    };
    if (suffix == projectSuffix || start.startsWith(projectSuffix + ' '))
        return readAs(TextKind::Project, readProjectText);
    if (suffix == "xml" || start.startsWith(u"<?xml"))
        return importPlcopen(text, order);
    if (suffix == "ld" && !start.startsWith(u"LDmicro") && start.contains(u"\"rungs\""))
        return failAtLine(
            1,
            Text::tr(
                "This is a ladder of OpenPLC Editor 4, not an LDmicro file. Export the project from that editor as PLCopen XML, and open the XML file."));
    if (suffix == "ld" || start.startsWith(u"LDmicro"))
        return readAs(TextKind::Ldmicro, importLdmicro);
    if (suffix == "il" || suffix == "txt" || suffix.isEmpty())
        return readAs(TextKind::InstructionList, importInstructionList);
    return failAtLine(
        0, Text::tr("This kind of file cannot be opened. Use one of: %1").arg('.' + programSuffixes().join(", .")));
}

} // namespace

bool isProjectPath(const QString& path) {
    return QFileInfo(path).suffix().toLower() == projectSuffix;
}

const QStringList& programSuffixes() {
    static const QStringList suffixes = {projectSuffix, "il", "ld", "xml", "lad"};
    return suffixes;
}

Outcome<ImportedProgram> readProgram(const QByteArray& bytes, const QString& suffix, const ImportChoices& choices) {
    if (suffix == "lad")
        return importThesisLad(bytes).map(asImported);
    const auto decoded = decodeText(bytes, choices.encoding);
    if (!decoded)
        return tl::unexpected(decoded.error());
    auto loaded = readProgramText(decoded->text, suffix, choices.coilOrder);
    if (!loaded)
        return tl::unexpected(decoded->notes + loaded.error());
    loaded->report = decoded->notes + loaded->report;
    return loaded;
}

Outcome<ImportedProgram> openProgram(const QString& path, const ImportChoices& choices) {
    qCInfo(projectLog) << "opening" << path;
    const auto bytes = readFile(path);
    if (!bytes)
        return failAtLine(0, bytes.error());
    return readProgram(*bytes, QFileInfo(path).suffix().toLower(), choices);
}

Outcome<std::pair<QByteArray, Diagnostics>> exportInstructionList(const Project& project) {
    const Checker checker = checkProject(project);
    OperandSet taken = checker.taken();
    Project references = project;
    forEachOuterReference(references, [&](QString& text, bool) {
        checker.tags().resolve(text).map([&](Operand operand) { taken.insert(operand); });
    });
    const IlText written = writeInstructionList(project.ladder, taken, project.notes);
    if (hasErrors(written.problems))
        return tl::unexpected(written.problems);
    return std::pair(written.text.toUtf8(), written.problems);
}

QByteArray spreadsheetBytes(const QString& text) {
    return "\xEF\xBB\xBF" + text.toUtf8();
}

} // namespace rb
