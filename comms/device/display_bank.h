#pragma once

#include "comms/device/virtual_display.h"
#include "comms/protocol/codec.h"

namespace rb {

/// The virtual displays of one line, from bytes in to bytes out. It does no I/O.
class DisplayBank {
public:
    explicit DisplayBank(const LinkSettings& settings);

    /// Takes the whole frames off the front of `buffer`, and gives the bytes of each reply.
    QList<QByteArray> answer(QByteArray& buffer);

    const Codec& codec() const { return *m_codec; }
    const std::vector<std::unique_ptr<VirtualDisplay>>& displays() const { return m_displays; }
    /// Null if the line has no such station.
    VirtualDisplay* display(int station) const;

private:
    QByteArray answer(const Decoded<Request>& decoded);

    std::unique_ptr<Codec> m_codec;
    std::vector<std::unique_ptr<VirtualDisplay>> m_displays;
};

} // namespace rb
