#pragma once

#include "comms/link/transport.h"

#include <QPointer>

namespace rb {

/// One end of a serial cable within the process. If both ends have a line setting and they differ, the other end
/// gets what a real UART would make of the bits.
class CableEnd : public Transport {
    Q_OBJECT

public:
    static std::pair<std::unique_ptr<CableEnd>, std::unique_ptr<CableEnd>> makePair();

    CableEnd() = default;
    ~CableEnd() override;

    void open() override;
    void close() override { m_open = false; }
    void write(const QByteArray& bytes) override;
    void setLine(const LinkSettings& settings) override { m_line = settings; }

    /// Pulls the plug at this end, or puts it back.
    void setPlugged(bool plugged);

private:
    QPointer<CableEnd> m_other;
    std::optional<LinkSettings> m_line;
    bool m_open = false;
    bool m_plugged = true;
};

/// What a receiver set to `to` makes of bytes sent as `from`. A character with a parity or framing error reads as zero.
QByteArray heardAs(const QByteArray& bytes, const LinkSettings& from, const LinkSettings& to);

} // namespace rb
