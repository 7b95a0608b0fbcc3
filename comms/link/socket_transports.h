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
    explicit TcpTransport(QString endpoint, QTcpSocket* accepted = nullptr);
    ~TcpTransport() override;

    void open() override;
    void close() override;
    void write(const QByteArray& bytes) override;
    bool isDrained() const override;

private:
    void giveUp(const QString& cause);

    QString m_endpoint;
    QTcpSocket* m_socket;
    QTimer m_connecting;
    bool m_wanted;
};

/// UDP datagrams. A listening one answers whoever wrote to it last.
class UdpTransport : public Transport {
    Q_OBJECT

public:
    UdpTransport(QString endpoint, bool listens);

    void open() override;
    void close() override;
    void write(const QByteArray& bytes) override;
    quint16 localPort() const;

private:
    void bindFor(const QHostAddress& address, quint16 port);
    void readDatagrams();

    QString m_endpoint;
    bool m_listens;
    QUdpSocket* m_socket;
    QHostAddress m_peer;
    quint16 m_peerPort = 0;
};

/// The address to listen on. Only "localhost" is known by name.
QHostAddress listeningAddress(const QString& host);
Text cannotListen(const QString& endpoint, const QString& cause);

} // namespace rb
