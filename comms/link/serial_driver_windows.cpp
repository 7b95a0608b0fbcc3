#include "comms/link/serial_driver.h"

#ifdef Q_OS_WIN

#include <qt_windows.h>

namespace rb {

struct SerialDriver::State {
    HANDLE port = nullptr;
    DWORD errors = 0; ///< Asking for the queue's size also clears the port's errors, so they are kept here.

    COMSTAT status() {
        COMSTAT now{};
        DWORD found = 0;
        if (ClearCommError(port, &found, &now))
            errors |= found;
        return now;
    }
};

SerialDriver::SerialDriver(const QSerialPort& port) : m_state(std::make_unique<State>(State{port.handle()})) {}

SerialDriver::~SerialDriver() = default; // QSerialPort puts the whole DCB back.

Result<void> SerialDriver::completeSettings(const LinkSettings& settings) {
    const Direction485 direction = settings.directionInUse();
    DCB mode{};
    mode.DCBlength = sizeof mode;
    if (!GetCommState(m_state->port, &mode))
        return fail(cannotRunAt(settings));
    if (direction == Direction485::RtsLow)
        return fail(cannotSwitchDirection(settings));
    mode.fParity = settings.parity != Parity::None;
    mode.fDtrControl = DTR_CONTROL_ENABLE;
    mode.XonChar = 0x11;
    mode.XoffChar = 0x13;
    if (direction == Direction485::RtsHigh)
        mode.fRtsControl = RTS_CONTROL_TOGGLE;
    else if (settings.flowInUse() != FlowControl::Er)
        mode.fRtsControl = RTS_CONTROL_ENABLE;
    if (SetCommState(m_state->port, &mode))
        return {};
    return fail(direction == Direction485::RtsHigh ? cannotSwitchDirection(settings) : cannotRunAt(settings));
}

qint64 SerialDriver::unsentBytes() const {
    return m_state->status().cbOutQue;
}

bool SerialDriver::isClearToSend() const {
    DWORD lines = 0;
    return !GetCommModemStatus(m_state->port, &lines) || (lines & MS_CTS_ON) != 0;
}

/// Windows does not say which character it was.
QList<SerialDriver::Piece> SerialDriver::unmark(const QByteArray& read) {
    m_state->status();
    return {{read, (std::exchange(m_state->errors, 0) & (CE_RXPARITY | CE_FRAME | CE_OVERRUN | CE_RXOVER)) != 0}};
}

} // namespace rb

#endif
