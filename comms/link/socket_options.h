#pragma once

#include <QtGlobal>

/// What a TCP socket needs so that nothing is sent late, and QTcpSocket does not do. Left alone, the system goes on
/// trying to deliver for minutes, even after the socket is closed. Each system has its own file for it.
namespace rb {

/// Ends the connection if sent bytes stay unacknowledged for this long.
void limitRetransmission(qintptr socket, int milliseconds);
/// Makes closing drop what has not been delivered, and reset the connection.
void resetOnClose(qintptr socket);
/// The bytes that the system has not yet sent even once; 0 where it does not say.
qint64 unsentOnSocket(qintptr socket);

} // namespace rb
