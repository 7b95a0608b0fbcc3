#include "runtime/workspace.h"

#include "core/base/log.h"
#include "core/devices/link_rules.h"
#include "core/targets/fingerprint.h"

#include <QMetaEnum>

namespace rb {
namespace {

const char* nameOfMode(Workspace::Mode mode) {
    return QMetaEnum::fromType<Workspace::Mode>().valueToKey(int(mode));
}

/// A variable of an instance goes by its name, and anything else by its address, with the type that its tag has now.
std::optional<Operand> operandAfterEdit(Operand operand, const TagIndex& before, const TagIndex& after) {
    const auto named = after.resolve(before.nameOf(operand));
    if (operand.isInBlock())
        return named ? std::optional(*named) : std::nullopt;
    const bool staysInPlace = named && named->area == operand.area && named->index == operand.index;
    return staysInPlace && operand.isWord() ? *named : operand;
}

} // namespace

Workspace::Workspace() {
    connect(&editor.document(), &Document::changed, this, &Workspace::follow);
    connect(&links, &LinkHub::traffic, &traffic, &TrafficLog::append);
    connect(&board, &BoardSession::traffic, &traffic, &TrafficLog::append);
    connect(&boardMonitor, &BoardMonitor::writeFailed, this, [this](const Text& reason) {
        events.note({}, Event::Kind::Failure, reason);
        Q_EMIT failed(reason);
    });
    connect(&recovery, &Recovery::failed, this, &Workspace::failed);
    connect(&links, &LinkHub::stateChanged, this, [this] {
        if (m_bridge && !m_bridge->isLinked())
            m_bridge.reset();
    });
    connect(&links, &LinkHub::stateChanged, this, &Workspace::reachChanged);
    connect(&board.monitor(), &LinkSession::stateChanged, this, &Workspace::reachChanged);
    connect(&board, &BoardSession::transferringChanged, this, &Workspace::reachChanged);
    connect(&panel, &PanelRunner::changed, this, &Workspace::reachChanged);
    editor.replace(newProject(), false);
}

Workspace::~Workspace() {
    for (QObject* part : QList<QObject*>{&links, &board.monitor(), &board, &panel})
        part->disconnect(this);
}

QStringList Workspace::writableDevices() const {
    const auto named = [](const QString& name, const QString& place) { return name + " (" + place + ')'; };
    QStringList devices;
    for (const LinkSession* link : links.sessions())
        if (link->canHarm() || (!link->isVirtual() && panel.standsInOn(*link)))
            devices << named(link->settings().name, link->settings().endpoint);
    if (board.canHarm())
        devices << named(tr("Board"), board.line().port);
    return devices;
}

void Workspace::logState() const {
    qCInfo(projectLog) << "open:" << (path().isEmpty() ? name() : path());
    qCInfo(runtimeLog) << "mode" << nameOfMode(m_mode) << (panel.isRunning() ? "with the panel" : "");
    for (const LinkSession* link : links.sessions())
        qCInfo(linkLog).noquote() << link->settings().name << (link->isOpen() ? "open" : "closed")
                                  << linkFlags(link->settings()).join(' ');
}

Result<void> Workspace::checkRunnable() const {
    if (!hasErrors(checked().problems()))
        return {};
    return fail(Text::tr("The ladder has errors. Correct those in the Problems list first."));
}

void Workspace::setFile(const ProjectFile& file) {
    m_file = file;
    Q_EMIT fileChanged();
}

Result<void> Workspace::setMode(Mode mode) {
    if (auto runnable = checkRunnable(); !runnable && mode != Mode::Edit)
        return runnable;
    if (mode == Mode::Online && project().target.uart != UartRole::Monitor)
        return fail(Text::tr(
            "Online needs firmware whose UART has the monitor role. Choose it on the Target page, then transfer."));
    if (mode == Mode::Online && board.isTransferring())
        return fail(Text::tr("Wait for the transfer to end."));
    panel.engine().release();
    if (m_mode == Mode::Online)
        leaveBoard();
    // The link cannot be opened afresh before it has been closed.
    m_returnsToBoard = mode == Mode::Online && m_leavingBoard;
    if (m_returnsToBoard)
        mode = Mode::Edit;
    // Else the zeros of a simulator that is being cleared would pass for values.
    if (m_leavingBoard)
        sources.leaveController();
    else
        sources.setController(nullptr);
    m_bridge.reset();
    m_mode = mode;
    qCInfo(runtimeLog) << "mode" << nameOfMode(mode);
    simulator.load(mode == Mode::Simulate ? checked().program() : Program());
    simulator.setRunning(mode == Mode::Simulate);
    if (mode == Mode::Online) {
        boardMonitor.setProgram(checked().program(), editor.document().fingerprint());
        board.openMonitor(project().target);
    }
    noteRunningProgram();
    Q_EMIT modeChanged(); // The panel changes its alarm history before any value comes.
    if (!m_leavingBoard)
        sources.setController(ungatedLadder());
    return {};
}

void Workspace::leaveBoard() {
    QStringList forced;
    for (const auto& [operand, value] : boardMonitor.forced())
        forced << checked().tags().nameOf(operand);
    if (!forced.isEmpty())
        Q_EMIT forcesLeft(forced);
    // Nothing new can reach the board from now on, but the release of a switch may still be on its way.
    m_leavingBoard = panel.engine().isWriting();
    if (m_leavingBoard)
        panel.whenWritesEnd(this, [this] { finishLeavingBoard(); });
    else
        board.monitor().close();
}

void Workspace::finishLeavingBoard() {
    m_leavingBoard = false;
    board.monitor().close();
    sources.setController(ungatedLadder());
    if (!std::exchange(m_returnsToBoard, false))
        return;
    if (const auto online = setMode(Mode::Online); !online)
        Q_EMIT failed(online.error());
}

LiveValues* Workspace::live() {
    if (m_mode == Mode::Edit)
        return nullptr;
    return m_mode == Mode::Online ? &m_gatedBoard : &m_gatedSimulator;
}

/// For the controller's source, whose writes have passed the gate already.
LiveValues* Workspace::ungatedLadder() {
    switch (m_mode) {
    case Mode::Simulate: return &simulator;
    case Mode::Online: return &boardMonitor;
    case Mode::Edit: break;
    }
    return nullptr;
}

Result<void> Workspace::driveDisplay(LinkSession* link) {
    m_bridge.reset();
    const auto table = resolveExchanges(project().target, checked().tags());
    if (!table)
        return fail(table.error());
    if (table->ranges.isEmpty())
        return fail(Text::tr("The exchange table is empty. Add a range of words on the Target page."));
    if (!link || !link->writesAllowed())
        return fail(Text::tr("Connect to the display and allow writes first."));
    m_bridge = std::make_unique<ExchangeBridge>(simulator, *link, *table, WideValues(checked().tags()), gate);
    connect(m_bridge.get(), &ExchangeBridge::failed, this, &Workspace::failed);
    return {};
}

void Workspace::followWithSimulator() {
    // A ladder that is half drawn must not reach a real display.
    if (std::exchange(m_bridge, nullptr)) {
        Q_EMIT reachChanged();
        Q_EMIT displayLeft();
    }
    if (!checkRunnable())
        return simulator.awaitEdit();
    simulator.takeEdit(checked().program());
    noteRunningProgram();
}

void Workspace::noteRunningProgram() {
    const TagIndex before = std::exchange(m_runningTags, checked().tags());
    simulator.moveTraces([&](Operand traced) { return operandAfterEdit(traced, before, m_runningTags); });
    sources.setRunningTags(m_runningTags);
}

/// What runs is always what is shown. The simulator takes a change of the program; Online and a transfer end.
void Workspace::follow(const Change& change) {
    if (change.affectsProgram() && board.isTransferring() && board.isOutdatedBy(editor.document()))
        board.cancelTransfer(Text::tr(
            "The project changed during the transfer, so the transfer was stopped and nothing was started. Transfer again."));
    m_returnsToBoard = m_returnsToBoard && !change.affectsProgram();
    if (m_mode == Mode::Edit && change.has<TagsChanged>())
        noteRunningProgram();
    if (m_mode == Mode::Edit || !change.affectsProgram())
        return;
    if (change.has<ProjectReplaced>())
        setMode(Mode::Edit);
    else if (m_mode == Mode::Simulate)
        followWithSimulator();
    else if (change.has<RungsChanged>() || !checkRunnable() ||
             boardMonitor.fingerprint() != editor.document().fingerprint())
        setMode(Mode::Edit);
    else
        noteRunningProgram();
}

} // namespace rb
