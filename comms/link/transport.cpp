#include "comms/link/serial_transport.h"
#include "comms/link/socket_transports.h"

namespace rb {

void Transport::report(const Result<void>& outcome) {
    QMetaObject::invokeMethod(
        this,
        [this, outcome] {
            if (outcome)
                Q_EMIT opened();
            else
                Q_EMIT lost(outcome.error());
        },
        Qt::QueuedConnection);
}

std::unique_ptr<Transport> makeTransport(const LinkSettings& settings) {
    if (settings.transport == TransportKind::Tcp)
        return std::make_unique<TcpTransport>(settings.endpoint, settings.timeoutMs);
    if (settings.transport == TransportKind::Udp)
        return std::make_unique<UdpTransport>(settings.endpoint, UdpTransport::Role::Host, settings.localPort);
    return std::make_unique<SerialTransport>(settings);
}

} // namespace rb
