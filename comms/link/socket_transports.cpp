#include "comms/link/socket_transports.h"

#include "comms/link/socket_options.h"
#include "core/devices/link_rules.h"

#include <QHostInfo>
#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QUdpSocket>

namespace rb {
namespace {

constexpr int connectTimeoutMs = 4000;
constexpr qint64 mostUnsentBytes = 1 << 20;

Text noConnection(const QString& endpoint, const QString& cause) {
    return Text::tr("There is no connection to %1 (%2). Check the address, the port, the cable and the power.")
        .arg(endpoint)
        .arg(cause);
}

} // namespace

QHostAddress listeningAddress(const QString& host) {
    return host.compare("localhost", Qt::CaseInsensitive) == 0 ? QHostAddress::LocalHost : QHostAddress(host);
}

Text cannotListen(const QString& endpoint, const QString& cause) {
    return Text::tr("Cannot listen on %1 (%2). Use an address of this computer and a free port.")
        .arg(endpoint)
        .arg(cause);
}

TcpTransport::TcpTransport(QString endpoint, int timeoutMs)
    : m_endpoint(std::move(endpoint)), m_socket(new QTcpSocket(this)), m_connecting(this), m_timeoutMs(timeoutMs) {
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_connecting.setSingleShot(true);
    connect(&m_connecting, &QTimer::timeout, this, [this] { giveUp(Text::tr("no answer").toString()); });
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_connecting.stop();
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        limitRetransmission(m_socket->socketDescriptor(), m_timeoutMs);
        report({});
    });
    followSocket();
}

TcpTransport::TcpTransport(QTcpSocket* accepted) : m_socket(accepted), m_connecting(this), m_wanted(true) {
    m_socket->setParent(this);
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    followSocket();
}

void TcpTransport::followSocket() {
    connect(m_socket, &QTcpSocket::readyRead, this, [this] { Q_EMIT received(m_socket->readAll()); });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] { giveUp(m_socket->errorString()); });
}

TcpTransport::~TcpTransport() {
    m_socket->disconnect(this);
}

void TcpTransport::open() {
    close();
    const auto address = parseNetworkAddress(m_endpoint);
    if (!address)
        return report(fail(address.error()));
    m_wanted = true;
    m_connecting.start(connectTimeoutMs);
    m_socket->connectToHost(address->host, address->port);
}

void TcpTransport::giveUp(const QString& cause) {
    m_connecting.stop();
    if (std::exchange(m_wanted, false))
        report(fail(noConnection(m_endpoint, cause)));
}

void TcpTransport::close() {
    m_wanted = false;
    m_connecting.stop();
    m_socket->abort();
}

void TcpTransport::write(const QByteArray& bytes) {
    if (m_socket->state() != QAbstractSocket::ConnectedState || m_socket->bytesToWrite() > mostUnsentBytes)
        return;
    m_socket->write(bytes);
    m_socket->flush();
}

/// Bytes cannot be taken back out of a connection, so it has to go with them.
void TcpTransport::recover() {
    if (isDrained())
        return;
    giveUp(Text::tr("no answer").toString());
    abort();
}

void TcpTransport::abort() {
    if (m_socket->state() == QAbstractSocket::ConnectedState)
        resetOnClose(m_socket->socketDescriptor());
    close();
}

bool TcpTransport::isDrained() const {
    return m_socket->state() == QAbstractSocket::ConnectedState && m_socket->bytesToWrite() == 0 &&
           unsentOnSocket(m_socket->socketDescriptor()) == 0;
}

UdpTransport::UdpTransport(QString endpoint, Role role, int localPort)
    : m_endpoint(std::move(endpoint)), m_listens(role == Role::Listener), m_localPort(quint16(localPort)),
      m_socket(makeSocket()) {}

QUdpSocket* UdpTransport::makeSocket() {
    auto* socket = new QUdpSocket(this);
    socket->setProxy(QNetworkProxy::NoProxy);
    connect(socket, &QUdpSocket::readyRead, this, &UdpTransport::readDatagrams);
    return socket;
}

void UdpTransport::open() {
    close();
    const auto address = parseNetworkAddress(m_endpoint);
    if (!address)
        return report(fail(address.error()));
    if (const QHostAddress known = listeningAddress(address->host); m_listens || !known.isNull())
        return bindFor(known, address->port);
    QHostInfo::lookupHost(address->host, this, [this, port = address->port](const QHostInfo& found) {
        if (found.addresses().isEmpty())
            report(fail(noConnection(m_endpoint, found.errorString())));
        else
            bindFor(found.addresses().first(), port);
    });
}

Result<void> UdpTransport::bind(const QHostAddress& address, quint16 port) {
    const QHostAddress any =
        address.protocol() == QAbstractSocket::IPv6Protocol ? QHostAddress::AnyIPv6 : QHostAddress::AnyIPv4;
    if (!address.isNull() &&
        m_socket->bind(m_listens || address.isLoopback() ? address : any, port, QAbstractSocket::DontShareAddress))
        return {};
    return fail(cannotListen(m_listens ? m_endpoint : "UDP " + QString::number(port), m_socket->errorString()));
}

void UdpTransport::bindFor(const QHostAddress& address, quint16 port) {
    if (!m_listens) {
        m_peer = address;
        m_peerPort = port;
    }
    report(bind(address, m_listens ? port : m_localPort));
}

/// Datagrams keep no order. With a new port, replies to earlier requests cannot arrive at all.
void UdpTransport::recover() {
    if (m_listens || m_localPort != 0 || m_socket->state() != QAbstractSocket::BoundState)
        return;
    // The old socket keeps its port until the new one has another, and may be the one that is calling.
    QUdpSocket* old = std::exchange(m_socket, makeSocket());
    old->disconnect(this);
    old->deleteLater();
    if (const auto bound = bind(m_peer, 0); !bound)
        report(bound);
}

void UdpTransport::readDatagrams() {
    while (m_socket->hasPendingDatagrams()) {
        const QNetworkDatagram datagram = m_socket->receiveDatagram();
        if (!datagram.isValid())
            return;
        if (m_listens) {
            m_peer = datagram.senderAddress();
            m_peerPort = quint16(datagram.senderPort());
        }
        if (datagram.senderAddress().isEqual(m_peer) && !datagram.data().isEmpty())
            Q_EMIT received(datagram.data());
    }
}

void UdpTransport::close() {
    m_socket->abort();
}

void UdpTransport::write(const QByteArray& bytes) {
    if (m_peerPort != 0)
        m_socket->writeDatagram(bytes, m_peer, m_peerPort);
}

quint16 UdpTransport::localPort() const {
    return m_socket->localPort();
}

} // namespace rb
