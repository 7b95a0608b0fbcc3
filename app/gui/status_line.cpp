#include "app/gui/status_line.h"

#include <QLabel>
#include <QMainWindow>
#include <QStatusBar>
#include <QToolButton>

namespace rb {

StatusLine::StatusLine(Panes& panes)
    : QObject(&panes), m_panes(panes), m_workspace(panes.workspace), m_run(makeLabel()), m_link(makeLabel()),
      m_cursor(makeLabel()), m_problems(new QToolButton) {
    QAction* problems = makeToggle(
        this, {"warning", tr("Problems"), tr("Show or hide the list of errors and warnings")}, [this](bool on) {
            if (on)
                m_panes.reveal(m_panes.problems);
            else
                m_panes.work().close(PaneId::Problems);
            countProblems();
        });
    problems->setObjectName("problems");
    m_problems->setDefaultAction(problems);
    m_problems->setAutoRaise(true);
    m_problems->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_problems->setIconSize({14, 14});
    m_problems->setFocusPolicy(Qt::TabFocus);
    panes.window.statusBar()->setSizeGripEnabled(false);
    for (QLabel* label : {m_run, m_link, m_cursor}) {
        label->setWordWrap(false);
        label->setContentsMargins(10, 0, 10, 0);
        label->setMinimumWidth(1);
        panes.window.statusBar()->addPermanentWidget(label);
    }
    panes.window.statusBar()->addPermanentWidget(m_problems);
    connect(panes.problems, &ProblemsView::counted, this, &StatusLine::countProblems);
    connect(&panes.work(), &WorkArea::changed, this, &StatusLine::countProblems);
    countProblems();
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &StatusLine::refresh);
    connect(&panes.ladder->view(), &LadderView::cursorMoved, this, &StatusLine::refresh);
    connect(&m_workspace.links, &LinkHub::stateChanged, this, &StatusLine::refresh);
    timer->start(200);
    refresh();
}

void StatusLine::countProblems() {
    const int errors = m_panes.problems->errors(), warnings = m_panes.problems->warnings();
    QAction* action = m_problems->defaultAction();
    action->setChecked(m_panes.work().isInFront(PaneId::Problems));
    const QString text =
        errors + warnings == 0 ? tr("No problems") : tr("Errors: %1 · Warnings: %2").arg(errors).arg(warnings);
    if (action->iconText() == text)
        return;
    action->setIconText(text);
    if (errors + warnings == 0)
        action->setIcon(icon("check", colourOf(Tone::Good)));
    else
        action->setIcon(iconOf(errors > 0 ? Severity::Error : Severity::Warning));
}

QString StatusLine::stateOf(const LinkSession& link) {
    if (!link.isUp())
        return tr("connecting");
    if (link.isListening())
        return tr("listening");
    if (!link.trouble().isEmpty())
        return tr("no good reply");
    return link.writesAllowed() ? tr("connected") : tr("connected, read-only");
}

QString StatusLine::linkText() const {
    const LinkSession* link =
        m_workspace.mode() == Workspace::Mode::Online ? &m_workspace.board.monitor() : m_panes.comms->session();
    if (!link)
        return {};
    const LinkSettings& settings = link->settings();
    QStringList parts = {link->isVirtual() ? tr("Virtual") : settings.endpoint};
    if (!settings.isNetwork())
        parts << settings.lineSummary();
    if (!link->isOpen())
        return (parts << tr("not connected")).join(" · ");
    parts << stateOf(*link);
    if (link->pendingWrites() > 0)
        parts << Text::tr("writing…").toString();
    if (link->isUp() && link->cycleMs() >= 0.5)
        parts << tr("poll %1 ms").arg(qRound(link->cycleMs()));
    if (link->isUp() && !settings.isNetwork())
        parts << tr("load %1%").arg(qRound(link->load() * 100));
    return (parts << tr("errors: %1").arg(link->faults())).join(" · ");
}

QString StatusLine::runText() const {
    const Timeline& timeline = m_workspace.simulator.timeline();
    if (m_workspace.mode() != Workspace::Mode::Simulate)
        return {};
    return tr("Scan %1, %2 s")
        .arg(timeline.position())
        .arg(double(timeline.position() * timeline.now().program().tickUs) / 1e6, 0, 'f', 2);
}

QString StatusLine::troubleText() const {
    QStringList lines;
    // On its own page the panel says this itself.
    if (const PanelEngine& panel = m_workspace.panel.engine();
        !panel.warning().isEmpty() && !m_panes.panel->isVisible())
        lines << tr("%1 may still be on. See the Panel page.").arg(panel.switchLeftOn());
    for (const LinkSession* link : m_workspace.links.sessions()) {
        if (!link->trouble().isEmpty())
            lines << link->settings().name + ": " + link->trouble().toString();
        else if (link->hasPermissionLapsed())
            lines << link->settings().name + ": " + link->readOnlyFailure().message.toString();
    }
    if (m_workspace.mode() != Workspace::Mode::Online)
        return lines.join('\n');
    const LinkSession& board = m_workspace.board.monitor();
    if (m_workspace.board.isVirtual() && !m_workspace.board.load())
        return lines.join('\n'); // Online has said so, and offered the transfer.
    if (!board.trouble().isEmpty())
        lines
            << (board.isUp()
                    ? tr("The board does not answer. Check that it runs firmware with the monitor role, and the cable and speed.")
                    : board.trouble().toString());
    else if (m_workspace.boardMonitor.match() == BoardMonitor::Match::Different)
        lines << tr(
            "The board runs a different program, or has other pins or Target settings, so no flow or values are shown. Transfer this project, or open the one that it runs.");
    else if (board.hasPermissionLapsed())
        lines << board.readOnlyFailure().message.toString();
    return lines.join('\n');
}

QString StatusLine::cautionText() const {
    if (m_workspace.simulator.awaitsEdit())
        return tr(
            "The ladder has errors, so the simulation waits. It goes on, with its memory, when they are corrected.");
    if (m_workspace.mode() != Workspace::Mode::Online ||
        m_workspace.boardMonitor.match() != BoardMonitor::Match::SameLogic)
        return {};
    return tr(
        "The board has firmware from an older Rungbench. Its logic is this project's, but its pins and other Target settings cannot be checked, and outputs cannot be forced. Transfer again to change that.");
}

void StatusLine::refresh() {
    const size_t forces = m_workspace.live() ? m_workspace.live()->forced().size() : 0;
    m_run->setText((forces > 0 ? tr("Forces: %1").arg(forces) + "   " : QString()) +
                   (m_workspace.recording.recorder() ? "● " + tr("Recording") + "   " : QString()) + runText());
    m_link->setText(linkText());
    m_cursor->setText(m_panes.ladder->isVisible() ? describe(m_panes.ladder->view().cursor()).toString() : QString());
    const QString trouble = troubleText();
    const QString text = trouble.isEmpty() ? cautionText() : trouble;
    if (std::exchange(m_trouble, text) != text)
        m_panes.linkTrouble->say(trouble.isEmpty() ? Tone::Warning : Tone::Error, text);
}

} // namespace rb
