#include "comms/link/link.h"

#include "comms/link/left_replies.h"
#include "core/base/log.h"
#include "core/devices/link_rules.h"

#include <QDateTime>

namespace rb {
namespace {

constexpr int reconnectMs = 300;
constexpr int hangUpLookMs = 20;

const char* stateName(Link::State state) {
    switch (state) {
    case Link::State::Closed: return "closed";
    case Link::State::Opening: return "opening";
    case Link::State::Up: return "up";
    case Link::State::Down: break;
    }
    return "down";
}

} // namespace

Link::Link(const LinkSettings& settings, std::unique_ptr<Transport> transport, const SteadyClock& clock)
    : m_profile(profileOf(settings)), m_clock(clock), m_transport(std::move(transport)), m_place(placeOfLink(settings)),
      m_transactor(settings, hooks(), takeOwedReplies(m_place)) {
    for (QTimer* timer : {&m_deadline, &m_reconnect, &m_idle, &m_hangingUp})
        timer->setSingleShot(true);
    for (QTimer* timer : {&m_deadline, &m_hangingUp})
        timer->setTimerType(Qt::PreciseTimer);
    connect(&m_deadline, &QTimer::timeout, this, [this] {
        m_transactor.poll(now());
        schedule();
    });
    connect(&m_reconnect, &QTimer::timeout, m_transport.get(), &Transport::open);
    connect(&m_idle, &QTimer::timeout, this, &Link::keepAlive);
    connect(&m_hangingUp, &QTimer::timeout, this, &Link::hangUp);
    connect(m_transport.get(), &Transport::opened, this, &Link::noteOpened);
    connect(m_transport.get(), &Transport::lost, this, &Link::noteLost);
    connect(m_transport.get(), &Transport::received, this, &Link::receive);
    connect(m_transport.get(), &Transport::spoiled, this, [this] {
        if (!m_listening && m_state == State::Up)
            m_transactor.receiveSpoiled(now());
        schedule();
    });
}

Link::~Link() {
    abortIfSilent();
    leaveOwedReplies(m_place, m_transactor.owed());
}

Transactor::Hooks Link::hooks() {
    return {.send = [this](const QByteArray& bytes) { send(bytes); },
            .unasked = [this](const Reply& reply) { takeUnasked(reply); },
            .isDrained = [this] { return m_transport->isDrained(); },
            .lineFault = [this] { noteFault(); },
            .silenceChanged = [this](int station, const Text& reason) { Q_EMIT silenceChanged(station, reason); }};
}

void Link::open() {
    qCInfo(linkLog).noquote() << settings().name << linkFlags(settings()).join(' ');
    setState(State::Opening);
    m_transport->open();
}

void Link::close() {
    m_reconnect.stop();
    abortIfSilent();
    m_transport->close();
    setState(State::Closed, Text::tr("The link is not connected."));
}

/// A peer that is not answering must not get what is still on its way, whenever it wakes.
void Link::abortIfSilent() {
    if (m_hangingUp.isActive())
        m_transport->abort();
}

void Link::noteOpened() {
    m_reached = true;
    if (m_state != State::Closed)
        setState(State::Up);
}

void Link::noteLost(const Text& reason) {
    if (m_state == State::Closed)
        return;
    m_transport->close();
    goDown(reason);
    if (std::exchange(m_reached, false))
        Q_EMIT deviceLost();
}

void Link::noteFault() {
    qCInfo(linkLog) << settings().name << "fault on the line";
    ++m_faults;
    m_transport->recover();
    // A request and its retries get their time first, and half a time-out more.
    const qint64 patienceMs = qint64(std::max(settings().retries, 2) * 2 + 1) * settings().timeoutMs / 2;
    if (settings().transport == TransportKind::Tcp && !m_heard && !m_hangingUp.isActive())
        m_hangingUp.start(int(patienceMs));
}

void Link::hangUp() {
    // Another station behind the same device server may be about to answer.
    if (m_transactor.isAsking())
        return m_hangingUp.start(hangUpLookMs);
    m_transport->abort();
    goDown(Text::tr("No reply from %1, so the connection is being made anew. Check the display and the cable.")
               .arg(settings().endpoint));
}

void Link::goDown(const Text& reason) {
    m_reconnect.start(reconnectMs);
    setState(State::Down, reason);
}

void Link::setState(State state, const Text& reason) {
    if (std::exchange(m_state, state) == state)
        return;
    qCInfo(linkLog) << settings().name << stateName(state) << reason;
    m_reason = reason;
    m_hangingUp.stop();
    if (state == State::Down || state == State::Closed)
        m_transactor.abort({Failure::Kind::Down, reason}, now());
    schedule();
    Q_EMIT stateChanged();
}

std::optional<Failure> Link::refusalOf(const Transactor::Job& job) const {
    using enum Failure::Kind;
    if (m_listening)
        return Failure{Invalid, Text::tr("This link only listens, and sends nothing.")};
    if (m_state != State::Up)
        return Failure{Down, m_reason.isEmpty() ? Text::tr("The link is not connected.") : m_reason};
    if (job.raw.isEmpty() && !m_transactor.codec().supports(job.request.kind))
        return Failure{Invalid, Text::tr("This protocol has no such command.")};
    if (job.request.station == allStations && !job.request.isWrite())
        return Failure{Invalid, Text::tr("Nobody answers a broadcast, so it cannot read. Name one station.")};
    return std::nullopt;
}

void Link::submit(Transactor::Job job) {
    if (const auto refusal = refusalOf(job)) {
        if (job.ticket)
            failWrite(job.ticket, refusal->kind);
        return job.done(tl::unexpected(*refusal));
    }
    m_transactor.submit(std::move(job), now());
    schedule();
}

WriteTickets::Ticket Link::admitWrite(int station, std::optional<qint64> askedAt) {
    const qint64 time = now();
    return m_transactor.gate().admit(station, askedAt.value_or(time), time);
}

void Link::failWrite(const WriteTickets::Ticket& ticket, Failure::Kind cause) {
    m_transactor.gate().fail(ticket, cause, now());
}

void Link::dropWaitingWrites(const Failure& reason) {
    m_transactor.gate().callOff(reason);
}

void Link::whenRested(const std::function<void()>& done) {
    const qint64 leftUs = m_transactor.restsUntil() - now();
    if (leftUs <= 0 || m_state != State::Up)
        done();
    else
        QTimer::singleShot(int(leftUs / 1000) + 1, Qt::PreciseTimer, this, done);
}

void Link::send(const QByteArray& bytes) {
    m_bytesMoved += bytes.size();
    m_heard = false;
    m_transport->write(bytes);
    qCDebug(trafficLog) << settings().name << "sent" << bytes.toHex(' ').constData();
    Q_EMIT traffic({QDateTime::currentMSecsSinceEpoch(), Direction::Sent, bytes});
}

void Link::receive(const QByteArray& bytes) {
    m_bytesMoved += bytes.size();
    m_heard = true;
    m_hangingUp.stop();
    qCDebug(trafficLog) << settings().name << "received" << bytes.toHex(' ').constData();
    Q_EMIT traffic({QDateTime::currentMSecsSinceEpoch(), m_listening ? Direction::Heard : Direction::Received, bytes});
    if (m_listening || m_state != State::Up)
        return;
    m_transactor.receive(bytes, now());
    schedule();
}

void Link::takeUnasked(const Reply& reply) {
    for (const Interrupt& interrupt : reply.interrupts)
        Q_EMIT interrupted(reply.station, interrupt);
    if (reply.kind == Reply::Kind::KeepAliveDemand)
        keepAlive();
}

/// If it goes unanswered, the connection is aborted as after any other request.
void Link::keepAlive() {
    submit({.request = {Request::Kind::KeepAlive}, .done = [](const Answer<Reply>&) {}, .urgency = Urgency::Ahead});
}

void Link::schedule() {
    if (const auto deadline = m_transactor.deadline())
        m_deadline.start(int(std::max<qint64>(*deadline - now() + 999, 0) / 1000));
    else
        m_deadline.stop();
    const bool keptAlive = settings().keepAliveS > 0 && infoOf(settings().protocol).has("keep-alive") &&
                           m_state == State::Up && !m_listening;
    if (keptAlive)
        m_idle.start(settings().keepAliveS * 1000);
    else
        m_idle.stop();
}

} // namespace rb
