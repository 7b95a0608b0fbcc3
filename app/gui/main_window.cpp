#include "app/gui/main_window.h"

#include "app/gui/firmware_commands.h"
#include "app/gui/job_strip.h"
#include "app/gui/manual_window.h"
#include "app/gui/run_commands.h"
#include "app/gui/status_line.h"
#include "app/gui/tool_bars.h"
#include "core/base/language.h"
#include "core/base/log.h"
#include "ui/file_dialogs.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QDateTime>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace rb {

MainWindow::MainWindow(Workspace& workspace, std::optional<Room> room)
    : m_workspace(workspace), m_panes(new Panes(*this, workspace, room)), m_files(new FileCommands(*m_panes)) {
    auto* run = new RunCommands(*m_panes);
    auto* firmware = new FirmwareCommands(*m_panes);
    const QList<QAction*> undo = makeUndoActions(), gap = {nullptr};
    connect(m_files, &FileCommands::hexFileOpened, firmware, &FirmwareCommands::offerFile);
    m_files->fill(menuBar()->addMenu(tr("&File")));
    rb::addActions(menuBar()->addMenu(tr("&Edit")),
                   undo + gap + m_panes->ladder->clipboardActions() + m_panes->screens->clipboardActions());
    rb::addActions(menuBar()->addMenu(tr("&Ladder")), m_panes->ladder->rungActions());
    rb::addActions(menuBar()->addMenu(tr("&Screen")),
                   m_panes->panel->commands() + gap + m_panes->screens->screenActions());
    run->fill(menuBar()->addMenu(tr("&Run")));
    firmware->fill(menuBar()->addMenu(tr("&Board")));
    QAction* findDisplay = makeAction(
        this,
        {"online", tr("Connect to a display…"), tr("Choose a port, find the display's settings and see its values")},
        [this] { m_panes->reveal(m_panes->guide); });
    rb::addActions(menuBar()->addMenu(tr("&Display")),
                   QList{findDisplay} + m_panes->comms->linkActions() + gap + m_panes->memory->fileActions() + gap +
                       QList{m_panes->replay->recordAction(), m_panes->replay->openAction()});
    for (QAction* action : m_panes->memory->fileActions())
        connect(action, &QAction::triggered, this, [this] { m_panes->reveal(m_panes->memory); });
    auto* jobs = new JobStrip(m_panes->work());
    addToolBar(Qt::LeftToolBarArea, jobs);
    fillViewMenu(menuBar()->addMenu(tr("&View")), jobs->actions());
    fillHelpMenu(menuBar()->addMenu(tr("&Help")));

    addToolBars(*m_panes, m_files->toolBarActions() + undo, *run, *firmware);
    new StatusLine(*m_panes);

    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu); // It would offer to hide the tool bars.
    setWindowIcon(icon("rung", colourOf(Tone::Power)));
    resize(QSize(1366, 740).boundedTo(screen()->availableSize()));
    restoreGeometry(QSettings().value("geometry").toByteArray());
    connect(&workspace, &Workspace::fileChanged, this, &MainWindow::updateTitle);
    connect(&workspace.editor.stack(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
    updateTitle();
    m_panes->ladder->setFocus();
}

/// An open field would else make its edit as it loses the focus, when half of the window is gone.
MainWindow::~MainWindow() {
    m_panes->finishEditing();
}

/// An undo or a redo may change the program, which ends Online, and the forces with it.
bool MainWindow::mayStepThroughEdits() {
    const bool hasForces = m_workspace.mode() == Workspace::Mode::Online && !m_workspace.boardMonitor.forced().empty();
    return m_panes->finishEditing() &&
           m_panes->report(
               hasForces
                   ? fail(Text::tr("Undo and Redo could end Online. Release the forces first, or end Online yourself."))
                   : Result<void>());
}

QList<QAction*> MainWindow::makeUndoActions() {
    QUndoStack* stack = &m_workspace.editor.stack();
    QAction* undo =
        makeAction(this, {"undo", tr("Undo"), tr("Take back the last change"), QKeySequence::Undo}, [this, stack] {
            if (!mayStepThroughEdits())
                return;
            statusBar()->showMessage(tr("Undone: %1").arg(stack->undoText()), 5000); // It may be on another page.
            stack->undo();
        });
    QAction* redo = makeAction(this, {"redo", tr("Redo"), tr("Make that change again")}, [this, stack] {
        if (mayStepThroughEdits())
            stack->redo();
    });
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const auto follow = [stack, undo, redo] {
        undo->setEnabled(stack->canUndo());
        redo->setEnabled(stack->canRedo());
        undo->setText(stack->canUndo() ? tr("Undo: %1").arg(stack->undoText()) : tr("Undo"));
        redo->setText(stack->canRedo() ? tr("Redo: %1").arg(stack->redoText()) : tr("Redo"));
    };
    connect(stack, &QUndoStack::indexChanged, this, follow);
    follow();
    return {undo, redo};
}

void MainWindow::fillViewMenu(QMenu* menu, const QList<QAction*>& jobs) {
    WorkArea* work = &m_panes->work();
    menu->addActions(jobs);
    menu->addSeparator();
    menu->addActions(m_panes->ladder->viewActions() + m_panes->screens->zoomActions());
    menu->addSeparator();
    QMenu* panes = menu->addMenu(icon("layout"), tr("Open a pane here"));
    for (const Pane& pane : work->panes()) {
        if (pane.id == PaneId::Start || pane.id == PaneId::Diff)
            continue;
        QAction* action =
            makeAction(this, {"layout", pane.title, tr("Open this pane in the job that you are doing")}, [work, pane] {
                work->openHere(pane.id);
                pane.widget->setFocus();
            });
        action->setIcon(pane.icon);
        panes->addAction(action);
    }
    menu->addAction(makeAction(this,
                               {"restart", tr("Reset the layout"), tr("Put this job's panes back where they started")},
                               [work] { work->resetLayout(); }));
    menu->addSeparator();
    QAction* dark =
        makeToggle(this, {"lamp-on", tr("Dark colours"), tr("Use dark colours, or light ones")}, [this](bool on) {
            if (!m_panes->finishEditing())
                return;
            QSettings().setValue("dark", on);
            Q_EMIT lookChosen(currentLanguage());
        });
    dark->setChecked(QSettings().value("dark").toBool());
    menu->addAction(dark);
    QMenu* choices = menu->addMenu(icon("comment"), "Language / 言語 / ภาษา");
    auto* group = new QActionGroup(this);
    for (const Language& language : languages()) {
        QAction* action =
            makeToggle(this, {{}, language.nativeName, tr("Change the language; your work stays as it is")},
                       [this, code = language.code](bool) {
                           if (m_panes->finishEditing())
                               Q_EMIT lookChosen(code);
                       });
        action->setChecked(language.code == currentLanguage());
        choices->addAction(group->addAction(action));
    }
}

void MainWindow::fillHelpMenu(QMenu* menu) {
    menu->addAction(makeAction(
        this, {"why", tr("Help on this"), tr("Open the manual's page for the pane in use"), Qt::Key_F1}, [this] {
            const QString page = ManualWindow::pageFor(focusWidget());
            ManualWindow::open(this, page.isEmpty() ? ManualWindow::pageFor(m_panes->currentPage()) : page);
        }));
    for (const auto& [page, title] : {std::pair("", tr("Manual")),
                                      {"tutorial", tr("The ten-minute tutorial")},
                                      {"troubleshooting", tr("A link that does not work")}})
        menu->addAction(makeAction(this, {"list", title, tr("Open the manual")},
                                   [this, page = QString(page)] { ManualWindow::open(this, page); }));
    m_logging = makeToggle(
        this,
        {"record", tr("Keep a log…"), tr("Write what the program does to a file, which you can attach to a report")},
        [this](bool on) { keepLog(on); });
    m_logging->setObjectName("log");
    m_logging->setChecked(!logPath().isEmpty());
    menu->addAction(m_logging);
    menu->addAction(makeAction(this, {"info", tr("About Rungbench"), tr("Show the version and the licence")},
                               [this] { showAbout(); }));
}

void MainWindow::keepLog(bool on) {
    if (on) {
        const QString suggested = "rungbench-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss") + ".log";
        const QString path = askSavePath(this, tr("Keep a log"), suggested, tr("Logs") + " (*.log)");
        if (!path.isEmpty() && m_panes->report(startLog(path))) {
            m_workspace.logState();
            m_panes->banner->say(Tone::Good,
                                 tr("The log is on. Do again what went wrong, then turn it off in the Help menu."));
        }
    } else {
        m_panes->banner->say(Tone::Good, tr("Written: %1").arg(QDir::toNativeSeparators(logPath())));
        stopLog();
    }
    m_logging->setChecked(!logPath().isEmpty());
}

void MainWindow::showAbout() {
    QMessageBox::about(
        this, tr("About Rungbench"),
        "<h3>Rungbench " RB_VERSION "</h3><p>" +
            tr("Free software under the GNU General Public License, version 3 or later. The firmware that it makes is yours, with no conditions.") +
            "</p><p>" +
            tr("Nothing has been tried on real hardware. It is not for safety functions. The translations are model-made.") +
            "</p>");
}

void MainWindow::updateTitle() {
    setWindowTitle((m_workspace.name().isEmpty() ? tr("Untitled") : m_workspace.name()) + "[*] — Rungbench");
    setWindowModified(m_workspace.editor.isModified());
}

void MainWindow::saveLayout() const {
    QSettings().setValue("geometry", saveGeometry());
    m_panes->work().saveLayouts();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    const bool transferring = m_workspace.board.isTransferring() && !m_workspace.board.isVirtual();
    event->setAccepted(
        m_panes->report(transferring ? fail(Text::tr("Wait for the transfer to end.")) : Result<void>()) &&
        m_files->mayLeave([this] { close(); }));
    if (event->isAccepted())
        m_workspace.panel.stop();
    saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->urls().size() == 1 && event->mimeData()->urls().first().isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // After the drop has ended, as a question would else hold up the program that it came from.
    QTimer::singleShot(0, this,
                       [this, path = event->mimeData()->urls().first().toLocalFile()] { m_files->open(path); });
}

} // namespace rb
