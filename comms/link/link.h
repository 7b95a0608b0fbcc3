#pragma once

#include "comms/link/transactor.h"
#include "comms/link/transport.h"
#include "comms/protocol/line_analyzer.h"
#include "core/project/profile.h"

#include <QElapsedTimer>
#include <QTimer>

namespace rb {

/// A host's link to its displays: a transactor on a transport, with a clock. It reconnects by itself and answers
/// keep-alives. While it is down, requests fail at once and are never sent later.
class Link : public QObject {
    Q_OBJECT

public:
    enum class State { Closed, Opening, Up, Down };

    Link(const LinkSettings& settings, std::unique_ptr<Transport> transport, QObject* parent = nullptr);

    void open();
    void close();
    /// A link that listens sends nothing at all.
    void setListening(bool listening) { m_listening = listening; }
    /// `done` is called exactly once, and may be called before this returns.
    void submit(Transactor::Job job);
    /// Calls back once all that was sent has had time to leave, or the link has gone.
    void whenDrained(const std::function<void()>& done);

    State state() const { return m_state; }
    const Text& reason() const { return m_reason; }
    const LinkSettings& settings() const { return m_profile.settings(); }
    const Profile& profile() const { return m_profile; }
    const Transactor& transactor() const { return m_transactor; }
    Transport& transport() { return *m_transport; }
    /// Time-outs and damaged frames so far.
    qint64 faults() const { return m_faults; }
    /// Bytes sent and received so far.
    qint64 bytesMoved() const { return m_bytesMoved; }

Q_SIGNALS:
    void stateChanged();
    void interrupted(int station, const rb::Interrupt& interrupt);
    void traffic(const rb::TrafficChunk& chunk);

private:
    qint64 now() const { return m_clock.nsecsElapsed() / 1000; }
    void setState(State state, const Text& reason = {});
    void send(const QByteArray& bytes);
    void receive(const QByteArray& bytes);
    void takeUnasked(const Reply& reply);
    void goDown(const Text& reason);
    void keepAlive();
    void schedule();

    Profile m_profile;
    std::unique_ptr<Transport> m_transport;
    Transactor m_transactor;
    QElapsedTimer m_clock;
    QTimer m_deadline, m_reconnect, m_idle;
    State m_state = State::Closed;
    Text m_reason;
    bool m_listening = false;
    qint64 m_faults = 0, m_bytesMoved = 0;
};

} // namespace rb
