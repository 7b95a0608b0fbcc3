#pragma once

#include "comms/link/transport.h"

#include <QHostAddress>
#include <QTimer>

class QTcpSocket;
class QUdpSocket;

namespace rb {

/// A TCP connection: to a display or a serial device server, or one that a virtual display accepted.
class TcpTransport : public Transport {
    Q_OBJECT

public:
    /// The system may go on trying to deliver what was written for `timeoutMs`.
    TcpTransport(QString endpoint, int timeoutMs);
    explicit TcpTransport(QTcpSocket* accepted);
    ~TcpTransport() override;

    void open() override;
    void close() override;
    void write(const QByteArray& bytes) override;
    void recover() override;
    void abort() override;
    bool isDrained() const override;

private:
    void followSocket();
    void giveUp(const QString& cause);

    QString m_endpoint;
    QTcpSocket* m_socket;
    QTimer m_connecting;
    int m_timeoutMs = 0;
    bool m_wanted = false;
};

/// UDP datagrams. A listening one answers whoever wrote to it last.
class UdpTransport : public Transport {
    Q_OBJECT

public:
    enum class Role { Host, Listener };

    /// A host sends from `localPort`, or with 0 from any.
    UdpTransport(QString endpoint, Role role, int localPort = 0);

    void open() override;
    void close() override;
    void write(const QByteArray& bytes) override;
    void recover() override;
    quint16 localPort() const;

private:
    QUdpSocket* makeSocket();
    Result<void> bind(const QHostAddress& address, quint16 port);
    void bindFor(const QHostAddress& address, quint16 port);
    void readDatagrams();

    QString m_endpoint;
    bool m_listens;
    quint16 m_localPort;
    QUdpSocket* m_socket;
    QHostAddress m_peer;
    quint16 m_peerPort = 0;
};

/// The address to listen on. Only "localhost" is known by name.
QHostAddress listeningAddress(const QString& host);
Text cannotListen(const QString& endpoint, const QString& cause);

} // namespace rb
