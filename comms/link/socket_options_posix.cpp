#include "comms/link/socket_options.h"

#ifdef Q_OS_UNIX

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#ifdef Q_OS_LINUX
#include <linux/sockios.h>
#endif

namespace rb {

void limitRetransmission([[maybe_unused]] qintptr socket, [[maybe_unused]] int milliseconds) {
#ifdef TCP_USER_TIMEOUT
    setsockopt(int(socket), IPPROTO_TCP, TCP_USER_TIMEOUT, &milliseconds, sizeof milliseconds);
#endif
}

void resetOnClose(qintptr socket) {
    const linger none{1, 0};
    setsockopt(int(socket), SOL_SOCKET, SO_LINGER, &none, sizeof none);
}

qint64 unsentOnSocket([[maybe_unused]] qintptr socket) {
    int unsent = 0;
#ifdef SIOCOUTQNSD
    ioctl(int(socket), SIOCOUTQNSD, &unsent);
#endif
    return unsent;
}

} // namespace rb

#endif
