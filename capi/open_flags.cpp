#include "capi/open_flags.h"

#include "comms/session/link_flags.h"
#include "core/base/language.h"
#include "core/formats/program_file.h"

#include <QProcess>

namespace rb::capi {
namespace {

Result<Project> projectNamedIn(const Arguments& arguments) {
    if (!arguments.has("project"))
        return Project();
    const auto loaded = openProgram(arguments.value("project"));
    if (!loaded)
        return fail(Text::tr("The project %1 cannot be opened. %2")
                        .arg(arguments.value("project"))
                        .arg(loaded.error().value(0).message));
    return loaded->project;
}

Result<LinkSettings> settingsIn(const Arguments& arguments) {
    if (!arguments.words.isEmpty())
        return fail(Text::tr("\"%1\" is one argument too many.").arg(arguments.words.first()));
    return arguments.choice("lang", {"en", "ja", "th"})
        .and_then([&](int) { return projectNamedIn(arguments); })
        .and_then([&](const Project& project) { return linkFromOptions(arguments, project); });
}

} // namespace

OpenFlags readOpenFlags(const QString& flags) {
    const QList<Option> own = {{"verify"}, {"lang", "en|ja|th"}};
    const auto arguments = parseOptions({}, linkOptions() + own, QProcess::splitCommand(flags));
    const QString asked = arguments ? nameKey(arguments->value("lang")) : QString();
    const auto settings = arguments.and_then(settingsIn);
    return {isLanguage(asked) ? asked : usualLanguage(),
            settings ? Checked<LinkSettings>(*settings) : invalid(settings.error())};
}

const QString& usualLanguage() {
    static const auto* const language = new QString(systemLanguage()); // Calls may come from static destructors.
    return *language;
}

} // namespace rb::capi
