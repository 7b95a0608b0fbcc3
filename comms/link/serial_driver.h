#pragma once

#include "core/devices/link_settings.h"

#include <QSerialPort>

#include <memory>

namespace rb {

/// What a serial port needs and QSerialPort does not do. Each system has its own file for it.
///
/// On Linux, QSerialPort has the parity bit sent but not checked (INPCK off, IGNPAR on), lets any character end an
/// XOFF (IXANY), knows nothing of RS-485, counts bytes as written once the driver has them, and on closing puts the
/// port's old speed back at once.
class SerialDriver {
public:
    /// The port must be open, and must stay so for as long as this exists.
    explicit SerialDriver(const QSerialPort& port);
    /// Gives the port its earlier direction control back.
    ~SerialDriver();
    Q_DISABLE_COPY_MOVE(SerialDriver)

    /// Call it after QSerialPort's setters, each of which undoes some of it. RTS is on unless flow control or the
    /// direction control has it, and DTR is on.
    Result<void> completeSettings(const LinkSettings& settings);

    /// The bytes that the driver still holds, counting at least one while the UART is sending.
    qint64 unsentBytes() const;
    /// True also where the port has no CTS line.
    bool isClearToSend() const;

    /// A run of received bytes.
    struct Piece {
        QByteArray bytes;
        bool afterError = false; ///< Its first character, or one near it, had a parity or framing error.
    };
    /// Takes the driver's marks of damaged characters out of what was read.
    QList<Piece> unmark(const QByteArray& read);

private:
    struct State;

    std::unique_ptr<State> m_state;
};

Text cannotRunAt(const LinkSettings& settings);
Text cannotSwitchDirection(const LinkSettings& settings);

} // namespace rb
