#include "app/gui/main_window.h"
#include "core/base/language.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSessionManager>
#include <QSettings>

namespace rb {
namespace {

/// Owns the window, and makes it anew in another language.
class WindowKeeper : public QObject {
public:
    explicit WindowKeeper(Workspace& workspace) : m_workspace(workspace) { makeWindow(); }

    MainWindow& window() { return *m_window; }

private:
    void makeWindow() {
        auto fresh = std::make_unique<MainWindow>(m_workspace);
        fresh->show();
        m_window = std::move(fresh);
        connect(m_window.get(), &MainWindow::languageChosen, this, &WindowKeeper::changeLanguage, Qt::QueuedConnection);
    }

    void changeLanguage(const QString& code) {
        QSettings().setValue("language", code);
        m_window->saveLayout();
        const Place cursor = m_window->panes().ladder->view().cursor();
        setLanguage(code);
        makeWindow();
        m_window->panes().goTo(cursor);
    }

    Workspace& m_workspace;
    std::unique_ptr<MainWindow> m_window;
};

int runWindow() {
    const QString remembered = QSettings().value("language", systemLanguage()).toString();
    setLanguage(isLanguage(remembered) ? remembered : "en");
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("PROJECT", Text::tr("A project, or a program to import").toString(), "[PROJECT]");
    parser.addOption({"lang", Text::tr("The language of the window").toString(), "en|ja|th"});
    parser.addOption({"example", Text::tr("Open a copy of an example").toString(), "motor|traffic-light"});
    const bool parsed = parser.parse(QApplication::arguments());
    if (!parsed || (parser.isSet("lang") && !isLanguage(parser.value("lang")))) {
        const QString fault =
            parsed ? parseSettingChoice("--lang", parser.value("lang"), {"en", "ja", "th"}).error().toString()
                   : parser.errorText();
        std::fprintf(stderr, "rungbench: error: %s\n", qPrintable(fault));
        return 2;
    }
    parser.process(QApplication::arguments());
    if (parser.isSet("lang"))
        setLanguage(parser.value("lang"));

    Workspace workspace;
    WindowKeeper keeper(workspace);
    if (parser.isSet("example"))
        keeper.window().files().openExample(parser.value("example"));
    keeper.window().files().open(parser.positionalArguments().value(0));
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
    return rb::runWindow();
}
