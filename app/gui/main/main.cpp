#include "app/gui/examples.h"
#include "app/gui/window_keeper.h"
#include "core/base/language.h"
#include "core/base/log.h"
#include "core/formats/program_file.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QSessionManager>
#include <QSettings>

#include <csignal>

namespace rb {
namespace {

int refuse(int status, const QString& where, const QString& reason) {
    std::fprintf(stderr, "%s: error: %s\n", qUtf8Printable(where), qUtf8Printable(reason));
    return status;
}

/// Runs a project's screens alone.
int runPanel(const QCommandLineParser& parser) {
    const QString path = parser.positionalArguments().value(0), example = parser.value("example");
    if (path.isEmpty() && example.isEmpty())
        return refuse(2, "rungbench", Text::tr("%1 is missing.").arg(QString("PROJECT")).toString());
    const auto loaded = path.isEmpty() ? loadExample(example) : openProgram(path);
    if (!loaded) {
        const Diagnostic& fault = loaded.error().last();
        return refuse(1, path + example + (fault.place.line > 0 ? ':' + QString::number(fault.place.line) : QString()),
                      fault.message.toString());
    }
    if (loaded->project.panel.screens.isEmpty())
        return refuse(1, path + example, PanelView::tr("This project has no screens. Draw one on the Screens page."));
    // Nobody can look at a watch list here, and polling one would take time on the line and might clear words.
    Project project = loaded->project;
    project.watchLists.clear();
    Workspace workspace;
    workspace.editor.replace(project, false);
    workspace.setFile({path.isEmpty() ? path : QFileInfo(path).absoluteFilePath(),
                       path.isEmpty() ? example : QFileInfo(path).completeBaseName()});
    PanelWindow window(workspace, nullptr);
    if (const auto started = workspace.panel.start(); !started)
        return refuse(1, path + example, started.error().toString());
    if (LinkSession* link = workspace.panel.writingLink(); link && parser.isSet("allow-writes"))
        workspace.gate.allowUnattended(*link);
    // An orderly end lets go of a switch that is held.
    static volatile std::sig_atomic_t asked = 0;
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { asked = 1; });
    QTimer watching;
    QObject::connect(&watching, &QTimer::timeout, [&] {
        if (asked == 0)
            return;
        watching.stop();
        workspace.panel.stop();
        workspace.panel.whenWritesEnd(&window, [] { QApplication::exit(); });
    });
    watching.start(100);
    window.fillScreen();
    const int status = QApplication::exec();
    workspace.panel.stop();
    if (const Text warning = workspace.panel.engine().unfinished(); !warning.isEmpty())
        std::fprintf(stderr, "%s: warning: %s\n", qUtf8Printable(path + example), qUtf8Printable(warning.toString()));
    return status;
}

int runWindow() {
    QCommandLineParser early; // The help is in the language that is asked for.
    early.addOption({"lang", {}, "code"});
    early.parse(QApplication::arguments());
    const QString remembered =
        early.isSet("lang") ? early.value("lang") : QSettings().value("language", systemLanguage()).toString();
    setLanguage(isLanguage(remembered) ? remembered : "en");
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("PROJECT", Text::tr("A project, or a program to import").toString(), "[PROJECT]");
    parser.addOption({"lang", Text::tr("The language of the window").toString(), "en|ja|th"});
    parser.addOption({"example", Text::tr("Open a copy of an example").toString(), "tank|oven|motor|traffic-light"});
    parser.addOption({"panel", Text::tr("Run the project's screens alone, on the whole screen").toString()});
    parser.addOption(
        {"allow-writes", Text::tr("With --panel, let a viewer's switches write to a real device").toString()});
    parser.addOption({"log", Text::tr("Write what the program does to a file, for a report").toString(), "FILE"});
    const bool parsed = parser.parse(QApplication::arguments());
    if (!parsed || (parser.isSet("lang") && !isLanguage(parser.value("lang")))) {
        const QString fault =
            parsed ? parseSettingChoice("--lang", parser.value("lang"), {"en", "ja", "th"}).error().toString()
                   : parser.errorText();
        return refuse(2, "rungbench", fault);
    }
    parser.process(QApplication::arguments());
    if (const auto started = parser.isSet("log") ? startLog(parser.value("log")) : Result<void>(); !started)
        return refuse(1, parser.value("log"), started.error().toString());
    addFallbackFonts();
    if (parser.isSet("panel"))
        return runPanel(parser);

    Workspace workspace;
    WindowKeeper keeper(workspace);
    FileCommands& files = keeper.window().files();
    if (!parser.positionalArguments().isEmpty())
        files.open(parser.positionalArguments().first());
    else if (parser.isSet("example"))
        files.openExample(parser.value("example"));
    else
        keeper.window().panes().work().setJob(Job::Start);
    QTimer::singleShot(0, &files, &FileCommands::offerRecovery);
    QObject::connect(
        qApp, &QGuiApplication::commitDataRequest, &keeper,
        [&keeper](QSessionManager& session) {
            if (session.allowsInteraction() && !keeper.window().files().mayLeave())
                session.cancel();
        },
        Qt::DirectConnection);
    return QApplication::exec();
}

} // namespace
} // namespace rb

int main(int argc, char** argv) {
    if (std::any_of(argv + 1, argv + argc, [](const char* each) {
            return QByteArrayList{"-h", "--help", "-v", "--version"}.contains(each);
        }))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Rungbench");
    QApplication::setApplicationName("rungbench");
    QApplication::setApplicationVersion(RB_VERSION);
    QApplication::setDesktopFileName("rungbench");
    return rb::runWindow();
}
