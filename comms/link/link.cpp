#include "comms/link/link.h"

#include <QDateTime>

namespace rb {
namespace {

constexpr int reconnectMs = 300;

} // namespace

Link::Link(const LinkSettings& settings, std::unique_ptr<Transport> transport, QObject* parent)
    : QObject(parent), m_profile(settings), m_transport(std::move(transport)),
      m_transactor(settings,
                   {[this](const QByteArray& bytes) { send(bytes); },
                    [this](const Reply& reply) { takeUnasked(reply); },
                    [this] {
                        ++m_faults;
                        m_transport->discardOutput(); // Held up by flow control, it would go out at some later time.
                    }}) {
    m_clock.start();
    for (QTimer* timer : {&m_deadline, &m_reconnect, &m_idle})
        timer->setSingleShot(true);
    m_deadline.setTimerType(Qt::PreciseTimer);
    connect(&m_deadline, &QTimer::timeout, this, [this] {
        m_transactor.poll(now());
        schedule();
    });
    connect(&m_reconnect, &QTimer::timeout, m_transport.get(), &Transport::open);
    connect(&m_idle, &QTimer::timeout, this, &Link::keepAlive);
    connect(m_transport.get(), &Transport::received, this, &Link::receive);
    connect(m_transport.get(), &Transport::lost, this, &Link::goDown);
    connect(m_transport.get(), &Transport::opened, this, [this] {
        if (m_state != State::Closed)
            setState(State::Up);
    });
}

void Link::open() {
    setState(State::Opening);
    m_transport->open();
}

void Link::close() {
    m_reconnect.stop();
    m_transport->close();
    setState(State::Closed, Text::tr("The link is not connected."));
}

void Link::goDown(const Text& reason) {
    if (m_state == State::Closed)
        return;
    m_transport->close();
    m_reconnect.start(reconnectMs);
    setState(State::Down, reason);
}

void Link::setState(State state, const Text& reason) {
    if (std::exchange(m_state, state) == state)
        return;
    m_reason = reason;
    if (state != State::Up)
        m_transactor.abort({Failure::Kind::Down, reason});
    schedule();
    Q_EMIT stateChanged();
}

void Link::submit(Transactor::Job job) {
    if (m_listening)
        return job.done(failure(Failure::Kind::Invalid, Text::tr("This link only listens, and sends nothing.")));
    if (m_state != State::Up)
        return job.done(
            failure(Failure::Kind::Down, m_reason.isEmpty() ? Text::tr("The link is not connected.") : m_reason));
    if (job.raw.isEmpty() && !m_transactor.codec().supports(job.request.kind))
        return job.done(failure(Failure::Kind::Invalid, Text::tr("This protocol has no such command.")));
    if (job.request.station == allStations && !job.request.isWrite())
        return job.done(failure(Failure::Kind::Invalid,
                                Text::tr("Nobody answers a broadcast, so it cannot read. Name one station.")));
    m_transactor.submit(std::move(job), now());
    schedule();
}

void Link::whenDrained(const std::function<void()>& done) {
    const bool left = m_transport->isDrained() && now() >= m_transactor.restsUntil();
    if (left || m_state != State::Up || now() > m_transactor.overdueAt())
        done();
    else
        QTimer::singleShot(5, this, [this, done] { whenDrained(done); });
}

void Link::send(const QByteArray& bytes) {
    m_bytesMoved += bytes.size();
    m_transport->write(bytes);
    Q_EMIT traffic({QDateTime::currentMSecsSinceEpoch(), Direction::Sent, bytes});
}

void Link::receive(const QByteArray& bytes) {
    m_bytesMoved += bytes.size();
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

void Link::keepAlive() {
    submit({.request = {Request::Kind::KeepAlive},
            .done =
                [this](const Answer<Reply>& answer) {
                    if (!answer && answer.error().kind == Failure::Kind::NoAnswer)
                        QTimer::singleShot(0, this, [this, reason = answer.error().message] { goDown(reason); });
                },
            .urgency = Urgency::Ahead});
}

void Link::schedule() {
    if (const auto deadline = m_transactor.deadline())
        m_deadline.start(int(std::max<qint64>(*deadline - now() + 999, 0) / 1000));
    else
        m_deadline.stop();
    const bool keptAlive = settings().keepAliveS > 0 && settings().protocol == Protocol::MemoryLinkLan &&
                           m_state == State::Up && !m_listening;
    keptAlive ? m_idle.start(settings().keepAliveS * 1000) : m_idle.stop();
}

} // namespace rb
