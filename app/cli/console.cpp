#include "app/cli/command.h"
#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "core/formats/program_file.h"

#include <cstdio>

namespace rb::cli {

void print(const QString& line) {
    const QByteArray bytes = line.toUtf8() + '\n';
    if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != size_t(bytes.size()) || std::fflush(stdout) != 0)
        std::_Exit(
            failWith(InputFault, "rungbench-cli", Text::tr("The results cannot be written. Check the free space.")));
}

void complain(const QString& file, const Diagnostics& problems, const Project& project) {
    for (const Diagnostic& problem : problems) {
        const Place& place = problem.place;
        const QString where = place.line > 0 ? file + ':' + QString::number(place.line) : file;
        const QString within =
            place.rung >= 0 || place.block >= 0 ? " [" + describe(place, project).toString() + ']' : QString();
        const QString line = where + (problem.severity == Severity::Error ? ": error: " : ": warning: ") +
                             problem.message.toString() + within;
        std::fprintf(stderr, "%s\n", line.simplified().toUtf8().constData());
    }
}

int failWith(ExitStatus status, const QString& where, const Text& message) {
    complain(where, {errorAt({}, message)});
    return status;
}

int wrongUsage(const Arguments& arguments, const Text& message) {
    return failWith(
        WrongUsage, "rungbench-cli",
        Text::tr("%1 Try: %2").arg(message).arg(("rungbench-cli " + arguments.command + " --help").simplified()));
}

Option encodingOption() {
    return {"encoding", "NAME",
            Text::tr("The text's encoding, if the guess is wrong: %1").arg(encodingNames().join(", "))};
}

Option coilOrderOption() {
    return {"coil-order", coilOrderKeywords.join('|'),
            Text::tr("How the coils of a PLCopen file take turns; usually the file's date decides")};
}

std::optional<OpenedProgram> open(const QString& path, const Arguments& arguments, Checking checking) {
    ImportChoices choices{arguments.value("encoding").toLower()};
    if (const auto order = arguments.choice("coil-order", coilOrderKeywords); order && arguments.has("coil-order"))
        choices.coilOrder = CoilOrder(*order);
    auto loaded = openProgram(path, choices);
    if (!loaded) {
        complain(path, loaded.error());
        return std::nullopt;
    }
    OpenedProgram program{std::move(*loaded), path, {}};
    program.checker = checkProject(program.project);
    Diagnostics problems = checking == Checking::Silent ? Diagnostics() : program.checker.problems();
    for (Diagnostic& problem : problems)
        if (checking == Checking::ErrorsWarn)
            problem.severity = Severity::Warning;
    program.complain(program.report + problems);
    return hasErrors(problems) ? std::nullopt : std::optional(std::move(program));
}

int save(const QString& path, const QByteArray& bytes, const QString& input) {
    if (isSameFile(path, input))
        return failWith(WrongUsage, path,
                        Text::tr("That would overwrite the input. Choose another name for the output."));
    const auto written = writeFile(path, bytes);
    return written ? Done : failWith(InputFault, path, written.error());
}

} // namespace rb::cli
