#include "comms/device/display_server.h"

#include "comms/link/pseudo_terminal.h"
#include "comms/link/socket_transports.h"
#include "comms/protocol/frame_text.h"
#include "core/base/log.h"
#include "core/devices/link_rules.h"

#include <QNetworkProxy>
#include <QTcpServer>

namespace rb {
namespace {

/// A binary frame has no end mark, so one that stalls this long is dropped.
constexpr int stalledFrameMs = 500;
/// After a parity error, input is dropped until the line has paused this long.
constexpr int spoiledPauseMs = 30;
constexpr size_t mostWaitingReplies = 4096;

} // namespace

/// One host's line to the displays.
class DisplayServer::Connection : public QObject {
public:
    Connection(DisplayServer& server, std::unique_ptr<Transport> transport)
        : QObject(&server), m_server(server), m_transport(std::move(transport)) {
        m_sending.setSingleShot(true);
        m_sending.setTimerType(Qt::PreciseTimer);
        connect(&m_sending, &QTimer::timeout, this, &Connection::sendDue);
        connect(&m_idle, &QTimer::timeout, this, &Connection::demandKeepAlive);
        connect(m_transport.get(), &Transport::received, this, &Connection::receive);
        connect(m_transport.get(), &Transport::spoiled, this, &Connection::dropFrame);
        connect(m_transport.get(), &Transport::lost, this, &Connection::hangUp);
        if (server.m_keepAliveMs > 0)
            m_idle.start(server.m_keepAliveMs);
    }

    void send(const QByteArray& bytes, qint64 delayUs = 0) {
        if (m_waiting.size() > mostWaitingReplies)
            return;
        logBytes("sends", bytes);
        m_freeAt = std::max(m_freeAt, std::max(now(), m_heardUntil) + delayUs);
        // A paced reply goes in pieces, each when its last byte would arrive.
        const qsizetype piece = m_server.m_misbehaviour.paced ? 32 : bytes.size();
        for (qsizetype at = 0; at < bytes.size(); at += piece)
            m_waiting.emplace_back(m_freeAt += lineUs(bytes.mid(at, piece).size()), bytes.mid(at, piece));
        sendDue();
    }

private:
    qint64 now() const { return m_server.m_clock.nowUs(); }
    qint64 lineUs(qsizetype bytes) const {
        return m_server.m_misbehaviour.paced ? qint64(double(bytes) * m_server.settings().characterUs()) : 0;
    }

    void dropFrame() {
        m_buffer.clear();
        m_deafUntil = now() + qint64(spoiledPauseMs) * 1000 + qint64(4 * m_server.settings().characterUs());
    }

    /// On a virtual cable, the host has logged them already.
    void logBytes(const char* verb, const QByteArray& bytes) const {
        if (!dynamic_cast<const CableEnd*>(m_transport.get()))
            qCDebug(trafficLog) << "the display" << verb << bytes.toHex(' ').constData();
    }

    void receive(const QByteArray& bytes) {
        logBytes("hears", bytes);
        if (now() < m_deafUntil)
            return dropFrame();
        if (infoOf(m_server.settings().protocol).binary && now() - m_heardUntil > qint64(stalledFrameMs) * 1000)
            m_buffer.clear();
        m_heardUntil = std::max(now(), m_heardUntil) + lineUs(bytes.size());
        m_buffer += bytes;
        m_demanded = false;
        if (m_idle.isActive())
            m_idle.start(m_server.m_keepAliveMs);
        const qint64 delayUs = qint64(m_server.m_misbehaviour.delayMs + m_server.settings().waitMs) * 1000;
        for (const QByteArray& reply : m_server.m_bank.answer(m_buffer))
            send(m_server.spoiled(reply), delayUs);
    }

    void sendDue() {
        for (; !m_waiting.empty() && m_waiting.front().first <= now() + 300; m_waiting.pop_front())
            m_transport->write(m_waiting.front().second);
        // The next may have come due since, and Qt never starts a timer whose time is negative.
        if (!m_waiting.empty())
            m_sending.start(int(std::max<qint64>(m_waiting.front().first - now(), 0) / 1000));
    }

    void demandKeepAlive() {
        const bool unanswered = std::exchange(m_demanded, true);
        m_transport->write(m_server.m_bank.codec().encode(
            unanswered ? Reply{.kind = Reply::Kind::Notice, .notice = "Error Alive time out"}
                       : Reply{Reply::Kind::KeepAliveDemand}));
        if (unanswered)
            hangUp();
    }

    void hangUp() {
        m_idle.stop();
        m_server.m_connections.removeAll(this);
        deleteLater();
    }

    DisplayServer& m_server;
    std::unique_ptr<Transport> m_transport;
    QByteArray m_buffer;
    std::deque<std::pair<qint64, QByteArray>> m_waiting;
    QTimer m_sending, m_idle;
    qint64 m_heardUntil = 0, m_freeAt = 0, m_deafUntil = 0;
    bool m_demanded = false;
};

DisplayServer::DisplayServer(const LinkSettings& settings, QObject* parent, const SteadyClock& clock)
    : QObject(parent), m_clock(clock), m_bank(settings),
      m_keepAliveMs(settingApplies("keep-alive", settings) ? settings.keepAliveS * 1000 : 0) {
    for (const auto& display : m_bank.displays())
        display->onInterrupt = [this](const Reply& interrupt) {
            for (Connection* connection : std::as_const(m_connections))
                connection->send(m_bank.codec().encode(interrupt));
        };
}

void DisplayServer::setMisbehaviour(const Misbehaviour& misbehaviour) {
    m_misbehaviour = misbehaviour;
    for (const auto& display : m_bank.displays())
        display->setBusy(misbehaviour.busyWrites);
}

QByteArray DisplayServer::spoiled(QByteArray reply) {
    if (m_dice.bounded(100) >= m_misbehaviour.noisePercent)
        return reply;
    const int at = m_dice.bounded(int(reply.size()));
    if (m_dice.bounded(2) == 0)
        reply[at] = char(reply[at] ^ 1 << m_dice.bounded(8));
    else
        reply.truncate(at);
    return reply;
}

void DisplayServer::serve(std::unique_ptr<Transport> transport) {
    m_connections << new Connection(*this, std::move(transport));
}

std::unique_ptr<CableEnd> DisplayServer::plugIn() {
    auto [host, display] = CableEnd::makePair();
    display->setLine(settings());
    display->open();
    serve(std::move(display));
    return std::move(host);
}

void DisplayServer::serveAndReport(std::unique_ptr<Transport> transport, const std::function<QString()>& where) {
    connect(transport.get(), &Transport::opened, this, [this, where] { Q_EMIT ready(where()); });
    connect(transport.get(), &Transport::lost, this, &DisplayServer::failed);
    transport->open();
    serve(std::move(transport));
}

void DisplayServer::listenOnPseudoTerminal() {
    auto terminal = std::make_unique<PseudoTerminal>();
    const auto name = [raw = terminal.get()] { return raw->deviceName(); };
    serveAndReport(std::move(terminal), name);
}

void DisplayServer::listen() {
    if (settings().transport == TransportKind::Tcp)
        return listenOnTcp();
    if (settings().transport != TransportKind::Udp)
        return serveAndReport(makeTransport(settings()), [] { return QString(); });
    auto socket = std::make_unique<UdpTransport>(settings().endpoint, UdpTransport::Role::Listener);
    const NetworkAddress asked = parseNetworkAddress(settings().endpoint).value_or(NetworkAddress());
    const auto where = [raw = socket.get(), asked] {
        return asked.port == 0 ? asked.host + ':' + QString::number(raw->localPort()) : QString();
    };
    serveAndReport(std::move(socket), where);
}

void DisplayServer::listenOnTcp() {
    auto* listener = new QTcpServer(this);
    listener->setProxy(QNetworkProxy::NoProxy);
    connect(listener, &QTcpServer::newConnection, this, [this, listener] {
        while (QTcpSocket* socket = listener->nextPendingConnection())
            serve(std::make_unique<TcpTransport>(socket));
    });
    const NetworkAddress asked = parseNetworkAddress(settings().endpoint).value_or(NetworkAddress());
    const QHostAddress address = listeningAddress(asked.host);
    const bool listening = !address.isNull() && listener->listen(address, asked.port);
    QMetaObject::invokeMethod(
        this,
        [this, listener, asked, listening] {
            if (listening)
                Q_EMIT ready(asked.port == 0 ? asked.host + ':' + QString::number(listener->serverPort()) : QString());
            else
                Q_EMIT failed(cannotListen(settings().endpoint, listener->errorString()));
            if (!listening)
                listener->deleteLater();
        },
        Qt::QueuedConnection);
}

} // namespace rb
