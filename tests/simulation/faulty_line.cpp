#include "tests/simulation/faulty_line.h"

#include <QLoggingCategory>

namespace rb::sim {
namespace {

Q_LOGGING_CATEGORY(lineLog, "simulation.line", QtWarningMsg)

} // namespace

void FaultyLine::trace(const char* what, const QByteArray& bytes) const {
    qCDebug(lineLog).noquote() << QString::number(double(now()) / second, 'f', 4) << what << bytes.toPercentEncoding();
}

class FaultyLine::End : public Transport {
public:
    explicit End(FaultyLine& line) : m_line(line) {}

    void open() override {
        m_open = m_line.now() >= m_line.m_cutUntil;
        report(m_open ? Result<void>() : fail(Text::verbatim("cut")));
    }
    void close() override {
        m_open = false;
        recover();
    }
    void write(const QByteArray& bytes) override {
        if (m_open)
            m_line.hand(bytes);
    }
    void recover() override { m_line.m_held.clear(); }
    bool isDrained() const override { return m_line.m_held.empty(); }

    bool isOpen() const { return m_open; }
    void lose() {
        close();
        report(fail(Text::verbatim("cut")));
    }

private:
    FaultyLine& m_line;
    bool m_open = false;
};

FaultyLine::FaultyLine(SimulatedTime& time, const LinkSettings& link, SpecDisplays& displays, quint32 seed)
    : m_time(time), m_link(link), m_frames(link), m_displays(displays), m_dice(seed),
      m_turnaroundUs(1 * ms + upTo(14 * ms)), m_echoes(link.sio == SioType::TwoWire && m_dice.bounded(2) == 0) {}

std::unique_ptr<Transport> FaultyLine::plugIn() {
    auto end = std::make_unique<End>(*this);
    m_end = end.get();
    return end;
}

qint64 FaultyLine::lineUs(qsizetype bytes) const {
    return m_link.protocol == Protocol::MemoryLinkLan ? 100 : qint64(double(bytes) * m_link.characterUs());
}

FaultyLine::Mishap FaultyLine::roll() {
    if (now() < m_calmUntil || m_dice.bounded(1000) >= m_faultsPerThousand)
        return Mishap::None;
    const auto mishap = Mishap(1 + m_dice.bounded(4));
    const bool unordered = now() < m_lastDisorderAt + 2 * timeoutUs();
    const bool inOutage = now() < std::max({m_stalledUntil, m_mutedUntil, m_heldUntil}) + timeoutUs();
    if (mishap == Mishap::Doubled && (unordered || inOutage))
        return Mishap::None;
    if (mishap == Mishap::Doubled)
        m_calmUntil = now() + 2 * second + 2 * timeoutUs();
    trace("mishap", QByteArray::number(int(mishap)));
    return mishap;
}

void FaultyLine::damage(QByteArray& bytes) {
    const int at = m_dice.bounded(int(bytes.size()));
    if (m_dice.bounded(2) == 0)
        bytes[at] = char(bytes[at] ^ 1 << m_dice.bounded(8));
    else
        bytes.truncate(at);
}

void FaultyLine::hand(const QByteArray& frame) {
    if (now() < m_heldUntil)
        m_held.emplace_back(frame, now());
    else
        leave(frame, now());
}

void FaultyLine::leave(const QByteArray& frame, qint64 heldSince) {
    Arrived request{++m_serial, m_frames.read(frame)};
    trace("sent", frame);
    observer.sent(request.serial, request.asked, heldSince);
    m_sendingUntil = std::max(m_sendingUntil, now()) + lineUs(frame.size());
    if (m_echoes)
        m_time.at(m_sendingUntil, [this, frame] { deliver({frame}); });
    const Mishap mishap = roll();
    if (mishap == Mishap::Lost)
        return;
    if (mishap == Mishap::Damaged && m_link.sum) {
        QByteArray damaged = frame;
        damage(damaged);
        // A sum of one byte lets one cut frame in 256 through, and no host can prevent that.
        request.asked = {Asked::Kind::Garbled, m_frames.read(damaged).station};
    }
    // A write that the network doubles is carried out twice, whatever the host does.
    const int copies = mishap == Mishap::Doubled && request.asked.kind == Asked::Kind::Read ? 2 : 1;
    m_time.at(m_sendingUntil, [this, request, copies] {
        for (int copy = 0; copy < copies && now() >= m_deafUntil && request.asked.station != m_dead; ++copy)
            m_backlog.push_back(request);
        serve();
    });
}

/// The display takes the next request of its backlog, once its last reply has gone.
void FaultyLine::serve() {
    if (m_serving || m_backlog.empty() || (m_pouring && now() >= m_mutedUntil))
        return;
    m_serving = true;
    const bool writesSilently = m_backlog.front().asked.kind == Asked::Kind::Write && m_frames.ack(noStation).isEmpty();
    const qint64 takes = writesSilently ? 0 : m_turnaroundUs + upTo(m_turnaroundUs / 4);
    m_time.at(std::max(now(), m_stalledUntil) + takes, [this] {
        m_serving = false;
        if (now() >= m_stalledUntil && !m_backlog.empty()) {
            const Arrived request = m_backlog.front();
            m_backlog.pop_front();
            reply(request, m_displays.answer(request.asked, now()));
        }
        serve();
    });
}

void FaultyLine::reply(const Arrived& request, QByteArray bytes) {
    const Mishap mishap = bytes.isEmpty() ? Mishap::Lost : roll();
    const bool datagrams = m_link.transport == TransportKind::Udp;
    Piece whole{std::move(bytes), false, request.serial, request.asked.station};
    switch (mishap) {
    case Mishap::None: break;
    case Mishap::Lost: return;
    case Mishap::Doubled:
        if (datagrams)
            m_time.after(lineUs(whole.bytes.size()) + upTo(4 * m_turnaroundUs), [this, whole] { deliver(whole); });
        else
            queuePieces(whole);
        break;
    case Mishap::Damaged:
        // With no sum a changed byte passes unseen, unless the port's parity check finds it.
        whole.spoiled = m_link.transport == TransportKind::Serial && (!m_link.sum || m_dice.bounded(3) == 0);
        if (m_link.sum || whole.spoiled)
            damage(whole.bytes);
        break;
    case Mishap::Overtaken:
        if (!datagrams)
            break;
        // It is overtaken by less than half a time-out: by the next reply, or by the check after its own time-out.
        m_lastDisorderAt = now();
        m_time.after(upTo(timeoutUs() * 3 / 10) +
                         (m_backlog.empty() && now() > m_stalledUntil + 3 * timeoutUs() ? timeoutUs() : 0),
                     [this, whole] { deliver(whole); });
        return;
    }
    queuePieces(whole);
}

void FaultyLine::queuePieces(const Piece& whole) {
    const bool splits = m_link.transport != TransportKind::Udp;
    for (qsizetype at = 0; at < whole.bytes.size();) {
        const qsizetype length = splits ? 1 + m_dice.bounded(24) : whole.bytes.size();
        // A host need not wait for the line end.
        const bool last = at + length >= whole.bytes.size() - (m_link.crLf ? 2 : 0);
        m_output.push_back(
            {whole.bytes.mid(at, length), whole.spoiled && at == 0, last ? whole.answers : 0, whole.station});
        at += length;
    }
    pour();
}

void FaultyLine::pour() {
    if (m_pouring || m_output.empty())
        return serve();
    m_pouring = true;
    m_time.at(std::max({now(), m_stalledUntil, m_mutedUntil}) + lineUs(m_output.front().bytes.size()), [this] {
        m_pouring = false;
        if (now() >= std::max(m_stalledUntil, m_mutedUntil) && !m_output.empty()) {
            const Piece piece = m_output.front();
            m_output.pop_front();
            deliver(piece);
        }
        pour();
    });
}

void FaultyLine::deliver(const Piece& piece) {
    if (!m_end || !m_end->isOpen() || piece.bytes.isEmpty())
        return;
    trace(piece.spoiled ? "received, spoiled" : "received", piece.bytes);
    if (piece.answers != 0)
        observer.answered(piece.answers, piece.station);
    if (piece.spoiled)
        Q_EMIT m_end->spoiled();
    Q_EMIT m_end->received(piece.bytes);
}

void FaultyLine::stall(qint64 length, bool keepsBacklog) {
    m_stalledUntil = std::max(m_stalledUntil, now() + length);
    if (keepsBacklog)
        return;
    m_deafUntil = m_stalledUntil;
    m_backlog.clear();
    m_output.clear();
}

void FaultyLine::cut(qint64 length) {
    m_cutUntil = now() + length;
    if (!m_end || !m_end->isOpen())
        return;
    m_end->lose();
    observer.cut();
}

void FaultyLine::holdOutput(qint64 length) {
    m_heldUntil = now() + length;
    m_time.at(m_heldUntil, [this] {
        if (now() < m_heldUntil)
            return;
        for (const auto& [frame, since] : std::exchange(m_held, {}))
            leave(frame, since);
    });
}

void FaultyLine::startOutage() {
    if (now() < m_calmUntil)
        return;
    const qint64 length = upTo(timeoutUs() * (m_dice.bounded(2) == 0 ? 4 : 20));
    const int kind = m_dice.bounded(9);
    trace("outage", QByteArray::number(kind) + '-' + QByteArray::number(length / ms));
    switch (kind) {
    case 0: return stall(length, false);
    case 1: // The display works, and its replies are held up on the way.
        m_mutedUntil = std::max(m_mutedUntil, now() + length);
        return;
    case 2: m_displays.restart(); return stall(m_dice.bounded(2) == 0 ? 0 : length, false);
    case 3: // A serial device server keeps its backlog for the next connection.
        stall(upTo(2 * length), m_dice.bounded(2) == 0);
        if (m_link.transport != TransportKind::Udp)
            cut(length);
        return;
    case 4:
        if (m_link.transport == TransportKind::Serial)
            holdOutput(length);
        return;
    case 5: return m_displays.setBusy(1 + m_dice.bounded(3));
    default: return stall(length, true);
    }
}

} // namespace rb::sim
