#pragma once

#include "comms/link/transactor.h"
#include "comms/link/transport.h"
#include "comms/protocol/line_analyzer.h"
#include "core/base/steady_clock.h"
#include "core/devices/link_profile.h"

#include <QTimer>

namespace rb {

/// A host's link to its displays: a transactor on a transport, with a clock. It reconnects by itself and answers
/// keep-alives. While it is down, requests fail at once and are never sent later.
class Link : public QObject {
    Q_OBJECT

public:
    enum class State { Closed, Opening, Up, Down };

    Link(const LinkSettings& settings, std::unique_ptr<Transport> transport,
         const SteadyClock& clock = computerClock());
    ~Link() override;

    void open();
    void close();
    /// A link that listens sends nothing at all.
    void setListening(bool listening) { m_listening = listening; }
    /// `done` is called exactly once, and may be called before this returns.
    void submit(Transactor::Job job);
    /// Calls back once the rest after the last frame is over, or the link has gone.
    void whenRested(const std::function<void()>& done);

    /// Starts a write's time. `askedAt` is by clock(), for a write that was asked for on another thread.
    WriteTickets::Ticket admitWrite(int station, std::optional<qint64> askedAt = std::nullopt);
    /// For a write that fails elsewhere than on the line.
    void failWrite(const WriteTickets::Ticket& ticket, Failure::Kind cause);
    /// No write that is waiting now will be sent.
    void dropWaitingWrites(const Failure& reason);
    bool isWriting() { return m_transactor.gate().isWriting(); }
    qint64 writesAdmitted() { return m_transactor.gate().admitted(); }
    void setPolled(int station, bool polled) { m_transactor.setPolled(station, polled); }

    State state() const { return m_state; }
    const Text& reason() const { return m_reason; }
    const LinkSettings& settings() const { return m_profile->settings(); }
    const LinkProfile& profile() const { return *m_profile; }
    const Transactor& transactor() const { return m_transactor; }
    const SteadyClock& clock() const { return m_clock; }
    /// Time-outs and damaged frames so far.
    qint64 faults() const { return m_faults; }
    /// Bytes sent and received so far.
    qint64 bytesMoved() const { return m_bytesMoved; }

Q_SIGNALS:
    void stateChanged();
    /// The port or the connection has gone, so whatever answers next may be another device.
    void deviceLost();
    /// A station has let a time-out pass, or with no reason is back.
    void silenceChanged(int station, const rb::Text& reason);
    void interrupted(int station, const rb::Interrupt& interrupt);
    void traffic(const rb::TrafficChunk& chunk);

private:
    qint64 now() const { return m_clock.nowUs(); }
    Transactor::Hooks hooks();
    std::optional<Failure> refusalOf(const Transactor::Job& job) const;
    void setState(State state, const Text& reason = {});
    void send(const QByteArray& bytes);
    void receive(const QByteArray& bytes);
    void noteFault();
    void takeUnasked(const Reply& reply);
    void noteOpened();
    void noteLost(const Text& reason);
    void hangUp();
    void abortIfSilent();
    void goDown(const Text& reason);
    void keepAlive();
    void schedule();

    std::shared_ptr<const LinkProfile> m_profile;
    const SteadyClock& m_clock;
    std::unique_ptr<Transport> m_transport;
    QString m_place;
    Transactor m_transactor;
    QTimer m_deadline, m_reconnect, m_idle, m_hangingUp;
    State m_state = State::Closed;
    Text m_reason;
    bool m_listening = false;
    bool m_reached = false; ///< It has opened, and not been lost since.
    bool m_heard = false;   ///< Something has come since the last frame was sent.
    qint64 m_faults = 0, m_bytesMoved = 0;
};

} // namespace rb
