#include "comms/session/board_session.h"

namespace rb {
namespace {

constexpr int resetWaitMs = 60'000;

LinkSettings boardLink(const QString& port, int baud, Parity parity) {
    return {.name = "Board",
            .transport = port.isEmpty() ? TransportKind::Virtual : TransportKind::Serial,
            .endpoint = port,
            .baud = baud,
            .parity = parity};
}

} // namespace

BoardSession::BoardSession(CommsThread& thread) : m_thread(thread), m_monitor(thread, {}) {
    connect(&m_monitor, &LinkSession::traffic, this,
            [this](const QList<TrafficFrame>& frames) { Q_EMIT traffic(m_monitor.settings(), frames); });
}

BoardSession::~BoardSession() {
    m_thread.postAndWait([this] { m_devices = {}; });
}

void BoardSession::setLine(const Line& line) {
    if (std::exchange(m_line, line).port != line.port) {
        m_monitor.close();
        setLoad(std::nullopt);
    }
    Q_EMIT changed();
}

/// On the comms thread. Another target means another board, with its switches as they were.
VirtualBoard& BoardSession::virtualBoard(const std::optional<Target>& target) {
    if (m_devices.board && (!target || *target == m_devices.board->target()))
        return *m_devices.board;
    const VirtualBoard::State before = m_devices.board ? m_devices.board->state() : VirtualBoard::State();
    m_devices.board = std::make_unique<VirtualBoard>(target.value_or(Target()));
    VirtualBoard* board = m_devices.board.get();
    for (int i = 0; i < 64; ++i)
        board->setInput(firstInputChannel + i / 8, i % 8, (before.inputs.at(i / 8) >> i % 8 & 1) != 0);
    const auto tell = [this, board] {
        deliver(this, [this, state = board->state()] {
            m_state = state;
            Q_EMIT changed();
        });
    };
    connect(board, &VirtualBoard::changed, board, tell);
    tell();
    return *board;
}

void BoardSession::transfer(const Load& load) {
    const CodeImage& image = load.image;
    const Target& target = load.target;
    const bool programsChip = isVirtual() && !target.info().hasLoader && !image.contains(Target().info().codeStart);
    if (const auto fits = Cp32Loader::checkImage(image); !fits && !programsChip)
        return Q_EMIT transferred(fits);
    m_monitor.close();
    m_transferring = true;
    m_loadBefore = m_load;
    setLoad(load);
    Q_EMIT transferringChanged();
    Q_EMIT changed();
    m_thread.post([this, image, target = Target(target), programsChip,
                   line = boardLink(m_line.port, m_line.baud, m_line.parity)]() mutable {
        if (line.transport == TransportKind::Serial)
            return startLoader(image, line, makeTransport(line));
        if (!programsChip) {
            target.chip = Chip::Cp32;
            return startLoader(image, line, virtualBoard(target).plugIn());
        }
        virtualBoard(target).program(image, 0);
        deliver(this, [this] { endTransfer({}); });
    });
}

void BoardSession::startLoader(const CodeImage& image, const LinkSettings& line, std::unique_ptr<Transport> transport) {
    m_devices.loader = std::make_unique<Cp32Loader>(image, line, std::move(transport), resetWaitMs);
    Cp32Loader* loader = m_devices.loader.get();
    connect(loader, &Cp32Loader::resetNeeded, loader, [this] {
        deliver(this, [this] {
            m_awaitsReset = true;
            Q_EMIT resetNeeded();
        });
    });
    connect(loader, &Cp32Loader::progress, loader,
            [this](int done, int total) { deliver(this, [=, this] { noteProgress(done, total); }); });
    connect(loader, &Cp32Loader::finished, loader,
            [this](const Result<void>& outcome) { deliver(this, [this, outcome] { endTransfer(outcome); }); });
    connect(loader, &Cp32Loader::traffic, loader, [this, line](const TrafficChunk& chunk) {
        deliver(this, [this, line, chunk] { Q_EMIT traffic(line, {{chunk, Text::tr("transfer")}}); });
    });
    loader->start();
}

void BoardSession::noteProgress(int done, int total) {
    m_awaitsReset = false;
    m_loadBefore.reset();
    Q_EMIT progress(done, total);
}

void BoardSession::setLoad(const std::optional<Load>& load) {
    m_load = load;
    Q_EMIT loadChanged();
}

bool BoardSession::isOutdatedBy(const Document& document) const {
    return m_load && m_load->fingerprint && m_load->fingerprint != document.fingerprint();
}

void BoardSession::endTransfer(const Result<void>& outcome) {
    m_transferring = m_awaitsReset = false;
    setLoad(outcome ? m_load : m_loadBefore);
    Q_EMIT transferringChanged();
    Q_EMIT changed();
    Q_EMIT transferred(outcome);
}

void BoardSession::cancelTransfer(const Text& reason) {
    m_thread.post([this, reason] {
        if (m_devices.loader)
            m_devices.loader->cancel(reason);
    });
}

void BoardSession::openMonitor(const Target& target) {
    m_monitor.setSettings(boardLink(m_line.port, target.baud, target.parity));
    m_monitor.open(false, isVirtual() ? TransportMaker([this] { return virtualBoard().plugIn(); }) : TransportMaker());
}

void BoardSession::setInput(int channel, int bit, bool on) {
    m_thread.post([this, channel, bit, on] { virtualBoard().setInput(channel, bit, on); });
}

void BoardSession::pressReset() {
    m_loadBefore.reset();
    if (!m_transferring)
        setLoad(std::nullopt);
    m_thread.post([this] { virtualBoard().pressReset(); });
}

void BoardSession::joinTo(LinkSession& link) {
    link.withVirtualDisplays([this](DisplayServer& displays) {
        std::unique_ptr<CableEnd> cable = displays.plugIn();
        cable->open();
        virtualBoard().connectUart(std::move(cable));
    });
}

} // namespace rb
