#include "app/gui/run_commands.h"

#include <QComboBox>
#include <QMenu>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace rb {

RunCommands::RunCommands(Panes& panes)
    : QObject(&panes), m_panes(panes), m_workspace(panes.workspace), m_simulator(m_workspace.simulator) {
    using enum Workspace::Mode;
    m_modes = {makeToggle(this, {"edit", tr("Edit"), tr("End the simulation, or Online"), Qt::Key_F4},
                          [this](bool) { setMode(Edit); }),
               makeToggle(this,
                          {"play", tr("Simulate"),
                           tr("Run the ladder on this computer. Click an input to turn it on or off"), Qt::Key_F5},
                          [this](bool on) { setMode(on ? Simulate : Edit); }),
               makeToggle(this, {"online", tr("Online"), tr("Watch the ladder run on the board"), Qt::Key_F6},
                          [this](bool on) { setMode(on ? Online : Edit); })};
    for (const auto& [action, name] :
         {std::pair(m_modes[0], "modeEdit"), {m_modes[1], "modeSimulate"}, {m_modes[2], "modeOnline"}})
        action->setObjectName(name);
    makeSimulatorActions();
    connect(&m_workspace, &Workspace::modeChanged, this, &RunCommands::refresh);
    connect(&m_simulator, &Simulator::runningChanged, this, &RunCommands::refresh);
    connect(&m_workspace.links, &LinkHub::stateChanged, this, &RunCommands::refresh);
    connect(&m_workspace, &Workspace::forcesLeft, this, &RunCommands::tellOfLeftForces);
    connect(&m_workspace, &Workspace::reachChanged, this, &RunCommands::refresh);
    connect(&panes, &Panes::onlineRequested, this, [this] { setMode(Online); });
    connect(panes.tests, &TestsPage::replayRequested, this, &RunCommands::replay);
    refresh();
}

void RunCommands::makeSimulatorActions() {
    m_steps = {
        makeAction(this, {"restart", tr("Restart"), tr("Start the simulation afresh"), Qt::SHIFT | Qt::Key_F5},
                   [this] {
                       if (!m_panes.report(m_workspace.checkRunnable()))
                           return;
                       m_panes.banner->hide();
                       const bool running = m_simulator.isRunning();
                       m_simulator.load(m_workspace.checked().program());
                       m_simulator.setRunning(running);
                   }),
        makeAction(this, {"back", tr("One scan back"), tr("Go back one scan"), Qt::SHIFT | Qt::Key_F11},
                   [this] { m_simulator.seek(m_simulator.timeline().position() - 1); }),
        makeToggle(this, {"pause", tr("Pause"), tr("Hold the simulation, or let it run on"), Qt::CTRL | Qt::Key_F5},
                   [this](bool paused) { m_simulator.setRunning(!paused); }),
        makeAction(this, {"step", tr("One scan"), tr("Run one scan"), Qt::Key_F11},
                   [this] { m_simulator.stepForward(); }),
    };
    m_extras = {
        makeAction(this,
                   {"power", tr("Power cut"),
                    tr("Turn the simulated controller off and on. Only RETAIN tags keep their values")},
                   [this] { cutPower(); }),
        makeAction(this,
                   {"record", tr("Record as a test"), tr("Make a test of this simulation, from its start up to now")},
                   [this] { record(); }),
        makeToggle(this,
                   {"display", tr("Drive the display"),
                    tr("Exchange the Target page's words with the connected display while simulating")},
                   [this](bool on) { driveDisplay(on); })};
}

void RunCommands::fill(QMenu* menu) {
    const QList<QAction*> separator = {nullptr};
    addActions(menu, m_modes + separator + m_steps + separator + m_panes.ladder->operands().liveActions() + separator +
                         m_extras);
    menu->addAction(makeAction(
        this, {"check", tr("Run the tests"), tr("Run every ladder test"), Qt::CTRL | Qt::SHIFT | Qt::Key_T}, [this] {
            m_panes.reveal(m_panes.tests);
            if (m_panes.finishEditing())
                m_panes.tests->runAll();
        }));
}

void RunCommands::fillSimulatorBar(QToolBar* bar) {
    bar->addSeparator();
    bar->addActions(m_steps);
    auto* speeds = new QComboBox;
    speeds->setToolTip(tr("How much faster than real time"));
    speeds->setAccessibleName(speeds->toolTip());
    speeds->setFocusPolicy(Qt::TabFocus);
    for (const double speed : {0.1, 1.0, 10.0, 100.0, 1000.0})
        speeds->addItem("× " + QString::number(speed), speed);
    speeds->setCurrentIndex(speeds->findData(m_simulator.speed()));
    connect(speeds, &QComboBox::activated, this,
            [this, speeds] { m_simulator.setSpeed(speeds->currentData().toDouble()); });
    bar->addWidget(speeds);
    bar->addActions(m_extras.first(2));
}

bool RunCommands::mayLeaveForces() const {
    if (m_workspace.mode() != Workspace::Mode::Online || m_workspace.board.isVirtual() ||
        m_workspace.boardMonitor.forced().empty())
        return true;
    return QMessageBox::warning(
               &m_panes.window, "Rungbench",
               tr("The board has forces. About 5 s after Online ends it releases them, and the machine may move. End Online?"),
               QMessageBox::Yes | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Yes;
}

void RunCommands::tellOfLeftForces(const QStringList& names) {
    m_panes.caution->say(
        Tone::Warning,
        tr("Online ended with forces on %1. The board releases them after about 5 s, and its outputs may then change.")
            .arg(names.join(", ")));
}

void RunCommands::setMode(Workspace::Mode mode) {
    if ((mode == Workspace::Mode::Edit || m_panes.finishEditing()) && mayLeaveForces()) {
        m_panes.banner->hide();
        if (mode != Workspace::Mode::Edit)
            m_panes.caution->hide();
        const bool entered = m_panes.report(m_workspace.setMode(mode));
        if (!entered && !m_workspace.checkRunnable())
            m_panes.reveal(m_panes.problems);
        else if (mode == Workspace::Mode::Online)
            offerWayOnline();
        const Job job = m_panes.work().job();
        if (entered && mode != Workspace::Mode::Edit && (job == Job::Program || job == Job::Board || job == Job::Start))
            m_panes.goTo(m_panes.ladder->place());
        if (entered && mode != Workspace::Mode::Edit && m_panes.screens->isVisible() &&
            m_panes.banner->text().isEmpty()) {
            m_panes.banner->say(Tone::Muted,
                                tr("The screen editor shows sample values. The panel shows the real ones."));
            m_panes.banner->offer(m_panes.panel->commands().first()->iconText(),
                                  [panel = m_panes.panel] { panel->run(true); });
        }
    }
    refresh();
}

/// If Online cannot show anything yet, this offers the step that is missing.
void RunCommands::offerWayOnline() {
    const BoardSession& board = m_workspace.board;
    Panes* panes = &m_panes;
    if (m_workspace.project().target.uart == UartRole::None) {
        m_panes.banner->offer(tr("Choose it and transfer"), [panes] {
            panes->workspace.editor.edit(tr("Change target"),
                                         [](Project& project) { project.target.uart = UartRole::Monitor; });
            Q_EMIT panes->transferRequested();
        });
    } else if (m_workspace.project().target.uart != UartRole::Monitor) {
        m_panes.banner->offer(tr("Show the Target page"), [panes] { panes->reveal(panes->target); });
    } else if (board.isVirtual() && !board.isTransferring() &&
               (!board.load() || board.isOutdatedBy(m_workspace.editor.document()))) {
        m_panes.banner->say(Tone::Warning, tr("The virtual board does not have this program yet."));
        m_panes.banner->offer(tr("Transfer"), [panes] { Q_EMIT panes->transferRequested(); });
    }
}

void RunCommands::replay(const LadderTest& test) {
    setMode(Workspace::Mode::Simulate);
    if (m_workspace.mode() != Workspace::Mode::Simulate || !m_workspace.checkRunnable())
        return;
    const Checker& checked = m_workspace.checked();
    TestResult result;
    const QDeadlineTimer patience(3000);
    m_simulator.replay(checked.program(), [&](Engine& engine) {
        result =
            runTest(test, checked.tags(), checked.program().tickUs, engine, [&] { return !patience.hasExpired(); });
    });
    const Operand operand = checked.tags().resolve(test.steps.value(result.step).operand).value_or(Operand());
    for (int rung = 0; rung < int(checked.program().rungs.size()); ++rung)
        for (const Use& use : checked.program().rungs[rung]->uses)
            if (use.writes && use.operand == operand)
                m_panes.goTo(use.place(rung));
    if (operand.isValid())
        m_panes.chart->add(operand);
    m_panes.reveal(m_panes.ladder);
    m_panes.reveal(m_panes.chart);
    const bool passed = result.verdict == TestResult::Verdict::Passed;
    const QString outcome =
        passed ? tr("Passed")
        : patience.hasExpired()
            ? tr("The test is too long to replay at once, and stopped at step %1.").arg(result.step + 1)
            : result.message.toString();
    m_panes.banner->say(passed ? Tone::Good : Tone::Error, test.name + ": " + outcome);
}

void RunCommands::cutPower() {
    m_simulator.cutPower();
    m_panes.banner->say(Tone::Good, tr("The power was cut and is back. Only RETAIN tags kept their values."));
}

void RunCommands::record() {
    QList<Operand> charted;
    for (const Simulator::Trace& trace : m_simulator.traces())
        charted << trace.operand;
    m_panes.report(recordTest(m_simulator.timeline(), m_workspace.checked().tags(), charted)
                       .map([this](const QList<TestStep>& steps) {
                           m_simulator.setRunning(false);
                           m_panes.tests->addTest(steps);
                           m_panes.reveal(m_panes.tests);
                       }));
}

void RunCommands::driveDisplay(bool drives) {
    if (drives)
        m_panes.report(m_workspace.driveDisplay(m_panes.comms->session()));
    else
        m_workspace.stopDrivingDisplay();
    refresh();
}

void RunCommands::refresh() {
    const bool simulating = m_workspace.mode() == Workspace::Mode::Simulate;
    for (int i = 0; i < m_modes.size(); ++i)
        m_modes[i]->setChecked(i == int(m_workspace.mode()));
    for (QAction* action : m_steps + m_extras)
        action->setEnabled(simulating);
    m_steps[2]->setChecked(simulating && !m_simulator.isRunning());
    m_extras.last()->setChecked(m_workspace.drivesDisplay());
}

} // namespace rb
