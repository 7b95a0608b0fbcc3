#pragma once

#include "comms/device/display_bank.h"
#include "comms/link/virtual_cable.h"
#include "core/base/steady_clock.h"

#include <QRandomGenerator>

namespace rb {

/// How a virtual display falls short of a perfect one.
struct Misbehaviour {
    bool paced = false;   ///< Bytes take as long as on the real line.
    int delayMs = 0;      ///< Before each reply.
    int busyWrites = 0;   ///< How often each write to a GV finds it busy.
    int noisePercent = 0; ///< How many replies are damaged, cut or lost.

    bool operator==(const Misbehaviour&) const = default;
};

/// Serves the virtual displays of a line on any number of connections.
class DisplayServer : public QObject {
    Q_OBJECT

public:
    explicit DisplayServer(const LinkSettings& settings, QObject* parent = nullptr,
                           const SteadyClock& clock = computerClock());

    /// Listens where the settings say. Ends in ready() or failed().
    void listen();
    void listenOnPseudoTerminal();
    /// Serves a transport until it is lost.
    void serve(std::unique_ptr<Transport> transport);
    /// The host's end of a new cable to the displays.
    std::unique_ptr<CableEnd> plugIn();

    void setMisbehaviour(const Misbehaviour& misbehaviour);
    /// For tests, which cannot wait ten seconds.
    void setKeepAliveMs(int milliseconds) { m_keepAliveMs = milliseconds; }
    /// Whether a port is open or a host has connected.
    bool hasLine() const { return !m_connections.isEmpty(); }
    DisplayBank& bank() { return m_bank; }
    const LinkSettings& settings() const { return m_bank.codec().settings(); }

Q_SIGNALS:
    /// `where` is the pseudo-terminal, or the address if the system chose the port; else it is empty.
    void ready(const QString& where);
    void failed(const rb::Text& reason);

private:
    class Connection;

    void listenOnTcp();
    void serveAndReport(std::unique_ptr<Transport> transport, const std::function<QString()>& where);
    QByteArray spoiled(QByteArray reply);

    const SteadyClock& m_clock;
    DisplayBank m_bank;
    Misbehaviour m_misbehaviour;
    QRandomGenerator m_dice{1};
    int m_keepAliveMs;
    QList<Connection*> m_connections;
};

} // namespace rb
