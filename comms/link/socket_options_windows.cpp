#include "comms/link/socket_options.h"

#ifdef Q_OS_WIN

#include <winsock2.h>
#include <ws2tcpip.h>

namespace rb {

void limitRetransmission(qintptr socket, int milliseconds) {
    constexpr int maxRt = 5; // TCP_MAXRT, which older headers lack.
    const DWORD seconds = (milliseconds + 999) / 1000;
    setsockopt(SOCKET(socket), IPPROTO_TCP, maxRt, reinterpret_cast<const char*>(&seconds), sizeof seconds);
}

void resetOnClose(qintptr socket) {
    const linger none{1, 0};
    setsockopt(SOCKET(socket), SOL_SOCKET, SO_LINGER, reinterpret_cast<const char*>(&none), sizeof none);
}

qint64 unsentOnSocket(qintptr /*socket*/) {
    return 0;
}

} // namespace rb

#endif
