#include "app/gui/window_keeper.h"

#include "core/base/language.h"
#include "ui/look.h"
#include "ui/style.h"

#include <QSettings>
#include <QThread>

namespace rb {

WindowKeeper::WindowKeeper(Workspace& workspace) : m_workspace(workspace) {
    m_replacing.setSingleShot(true);
    connect(&m_replacing, &QTimer::timeout, this, &WindowKeeper::replaceWindow);
    makeWindow();
}

void WindowKeeper::makeWindow() {
    if (const bool dark = QSettings().value("dark").toBool(); std::exchange(m_dark, dark) != dark)
        useColours(dark);
    auto fresh = std::make_unique<MainWindow>(m_workspace);
    if (m_window) {
        Panes &before = m_window->panes(), &now = fresh->panes();
        now.ladder->goTo(before.ladder->place(), before.ladder->instanceName());
        now.ladder->view().setFoldedSections(before.ladder->view().foldedSections());
        if (const LinkSession* link = before.comms->session())
            now.comms->showLink(link->settings().name);
        if (!m_window->isMaximized() && !m_window->isFullScreen())
            fresh->setGeometry(m_window->geometry());
        now.work().setJob(before.work().job());
        now.work().prefer(before.work().idOf(before.currentPage()));
    }
    fresh->show();
    m_window = std::move(fresh);
    connect(m_window.get(), &MainWindow::lookChosen, this, &WindowKeeper::noteChoice);
}

void WindowKeeper::noteChoice(const QString& language) {
    m_language = language;
    m_loopLevel = thread()->loopLevel();
    m_replacing.start(0);
}

void WindowKeeper::replaceWindow() {
    // Work that ended meanwhile may have opened a dialog, whose caller still needs the window.
    constexpr int retryMs = 50;
    if (thread()->loopLevel() > m_loopLevel)
        return m_replacing.start(retryMs);
    QSettings().setValue("language", m_language);
    m_window->saveLayout();
    setLanguage(m_language);
    makeWindow();
    Q_EMIT windowReplaced();
}

} // namespace rb
