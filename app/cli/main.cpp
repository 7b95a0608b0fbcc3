#include "app/cli/command.h"
#include "core/base/language.h"
#include "core/base/log.h"
#include "core/base/text_decoding.h"
#include "core/formats/imported_program.h"

#include <QGuiApplication>

namespace rb::cli {
namespace {

QString overview(const QList<Command>& commands) {
    QStringList lines = {Text::tr("Usage: %1 [OPTIONS]").arg(QString("rungbench-cli COMMAND")).toString(), {}};
    for (const Command& command : commands)
        lines << "  " + command.name.leftJustified(10) + command.summary.toString();
    lines << QString()
          << Text::tr("Every command has --help with an example, and takes --lang en, ja or th.").toString()
          << Text::tr("--log FILE writes what the program does to a file, for a report.").toString();
    return lines.join('\n');
}

/// Takes an option that every command has out of the arguments, wherever it stands, and gives its value.
std::optional<QString> takeOption(QStringList& given, const QString& flag) {
    for (qsizetype at = 0; at < given.size(); ++at) {
        if (given[at].startsWith(flag + '='))
            return given.takeAt(at).section('=', 1);
        if (given[at] != flag)
            continue;
        given.removeAt(at);
        return at < given.size() ? given.takeAt(at) : QString();
    }
    return std::nullopt;
}

int runCommandLine(QStringList given) {
    const QString language = takeOption(given, "--lang").value_or(systemLanguage());
    setLanguage(isLanguage(language) ? language : systemLanguage());
    if (!isLanguage(language))
        return wrongUsage({}, parseSettingChoice("--lang", language, {"en", "ja", "th"}).error());
    if (const auto path = takeOption(given, "--log")) {
        if (path->isEmpty() || path->startsWith('-'))
            return wrongUsage({}, Text::tr("%1 is missing.").arg(QString("--log FILE")));
        if (const auto started = startLog(*path); !started)
            return failWith(InputFault, *path, started.error());
        qCInfo(runtimeLog).noquote() << "rungbench-cli" << given.join(' ');
    }
    const QList<Command> commands =
        ladderCommands() + firmwareCommands() + linkCommands() + memoryCommands() + deviceCommands();
    const QString name = given.isEmpty() ? QString() : given.takeFirst();
    if (name == "--help" || name == "-h" || name == "help" || name == "--version") {
        print(name == "--version" ? "rungbench-cli " RB_VERSION : overview(commands));
        return Done;
    }
    const auto command =
        std::find_if(commands.begin(), commands.end(), [&](const Command& each) { return each.name == name; });
    if (command == commands.end())
        return wrongUsage({}, name.isEmpty() ? Text::tr("%1 is missing.").arg(QString("COMMAND"))
                                             : Text::tr("%1 is not a command.").arg(name));
    if (given.contains("--help") || given.contains("-h")) {
        print(helpOf(*command));
        return Done;
    }
    const auto arguments = parseArguments(*command, given).and_then([](const Arguments& parsed) {
        return parsed.choice("encoding", encodingNames())
            .and_then([&](int) { return parsed.choice("coil-order", coilOrderKeywords); })
            .map([&](int) { return parsed; });
    });
    const int status = arguments ? command->run(*arguments) : wrongUsage({name}, arguments.error());
    qCInfo(runtimeLog) << "exit status" << status;
    return status;
}

} // namespace
} // namespace rb::cli

int main(int argc, char** argv) {
    // Only a PDF and the check of screens' texts need fonts, and those need no desktop either.
    const bool paints = std::any_of(argv, argv + argc, [](const char* each) {
        return QByteArrayList{"pdf", "--format=pdf", "check"}.contains(QByteArray(each).toLower());
    });
    QStringList given;
    for (int i = 1; i < argc; ++i)
        given << QString::fromLocal8Bit(argv[i]);
    if (paints)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // Qt 6.4 on Unix takes text for UTF-8 whatever the locale is, but warns about another one.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtCriticalMsg || type == QtFatalMsg)
            std::fprintf(stderr, "%s\n", qPrintable(message));
    });
    int count = 1;
    const auto application =
        paints ? std::make_unique<QGuiApplication>(count, argv) : std::make_unique<QCoreApplication>(count, argv);
    return rb::cli::runCommandLine(given);
}
