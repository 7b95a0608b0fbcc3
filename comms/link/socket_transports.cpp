#include "comms/link/socket_transports.h"

#include "comms/protocol/link_rules.h"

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

TcpTransport::TcpTransport(QString endpoint, QTcpSocket* accepted)
    : m_endpoint(std::move(endpoint)), m_socket(accepted ? accepted : new QTcpSocket), m_connecting(this),
      m_wanted(accepted != nullptr) {
    m_socket->setParent(this);
    if (accepted)
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    else
        m_socket->setProxy(QNetworkProxy::NoProxy);
    m_connecting.setSingleShot(true);
    connect(&m_connecting, &QTimer::timeout, this, [this] { giveUp(Text::tr("no answer").toString()); });
    connect(m_socket, &QTcpSocket::readyRead, this, [this] { Q_EMIT received(m_socket->readAll()); });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] { giveUp(m_socket->errorString()); });
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_connecting.stop();
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        report({});
    });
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

bool TcpTransport::isDrained() const {
    return m_socket->bytesToWrite() == 0;
}

UdpTransport::UdpTransport(QString endpoint, bool listens)
    : m_endpoint(std::move(endpoint)), m_listens(listens), m_socket(new QUdpSocket(this)) {
    m_socket->setProxy(QNetworkProxy::NoProxy);
    connect(m_socket, &QUdpSocket::readyRead, this, &UdpTransport::readDatagrams);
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

void UdpTransport::bindFor(const QHostAddress& address, quint16 port) {
    if (!m_listens)
        std::tie(m_peer, m_peerPort) = std::pair(address, port);
    const QHostAddress any =
        address.protocol() == QAbstractSocket::IPv6Protocol ? QHostAddress::AnyIPv6 : QHostAddress::AnyIPv4;
    const bool bound = !address.isNull() && m_socket->bind(m_listens || address.isLoopback() ? address : any,
                                                           m_listens ? port : 0, QAbstractSocket::DontShareAddress);
    report(bound ? Result<void>() : fail(cannotListen(m_endpoint, m_socket->errorString())));
}

void UdpTransport::readDatagrams() {
    while (m_socket->hasPendingDatagrams()) {
        const QNetworkDatagram datagram = m_socket->receiveDatagram();
        if (!datagram.isValid())
            return;
        if (m_listens)
            std::tie(m_peer, m_peerPort) = std::pair(datagram.senderAddress(), quint16(datagram.senderPort()));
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
