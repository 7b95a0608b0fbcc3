#include "app/gui/tool_bars.h"

#include <QMainWindow>
#include <QToolBar>

namespace rb {
namespace {

QToolBar* addBar(Panes& panes, const QList<QAction*>& named, const std::function<bool()>& isWanted) {
    auto* bar = new QToolBar;
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    panes.window.addToolBar(bar);
    if (!named.isEmpty())
        bar->addSeparator();
    for (QAction* action : named)
        addNamed(bar, action);
    const auto follow = [bar, isWanted] { bar->setVisible(isWanted()); };
    QObject::connect(&panes.work(), &WorkArea::changed, bar, follow);
    QObject::connect(&panes.workspace, &Workspace::modeChanged, bar, follow);
    follow();
    return bar;
}

} // namespace

// Those that come with a mode are last, so that no button moves when the mode changes.
void addToolBars(Panes& panes, const QList<QAction*>& fileActions, RunCommands& run, const FirmwareCommands& firmware) {
    const auto during = [&panes](const QList<Job>& jobs) {
        return [&panes, jobs] { return jobs.contains(panes.work().job()); };
    };
    const auto inMode = [&panes](Workspace::Mode mode) {
        return [&panes, mode] { return panes.workspace.mode() == mode; };
    };
    addBar(panes, {}, [] { return true; })->addActions(fileActions);
    addBar(panes, run.modeActions(), [&panes] {
        const Job job = panes.work().job();
        return (job != Job::Start && job != Job::Link) || panes.workspace.mode() != Workspace::Mode::Edit;
    });
    addBar(panes, firmware.toolBarActions(), during({Job::Program, Job::Board}));
    addBar(panes, panes.panel->commands().first(1), during({Job::Screens}));
    addBar(panes, {panes.comms->connectAction()}, during({Job::Screens, Job::Monitor}));
    addBar(panes, {firmware.permissionAction()}, inMode(Workspace::Mode::Online));
    run.fillSimulatorBar(addBar(panes, {}, inMode(Workspace::Mode::Simulate)));
}

} // namespace rb
