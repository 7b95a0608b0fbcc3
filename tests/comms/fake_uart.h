#pragma once

#include <QtGlobal>

#include <linux/serial.h>
#include <sys/ioctl.h>
#include <termios.h>

namespace rb::test {

/// While one exists, it answers the calls that this program and Qt make to any terminal, as a serial port's driver
/// would. The bytes still go over the terminal, unchanged.
struct FakeUart {
    FakeUart();
    ~FakeUart();
    Q_DISABLE_COPY_MOVE(FakeUart)

    termios mode{};
    int lines = TIOCM_CTS;
    int queued = 0; ///< What TIOCOUTQ says.
    int flushes = 0;
    bool hasRs485 = true;
    serial_rs485 rs485{};
};

} // namespace rb::test
