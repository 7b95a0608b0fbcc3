#include "comms/link/serial_driver.h"

#ifdef Q_OS_UNIX

#include <sys/ioctl.h>
#include <termios.h>
#ifdef Q_OS_LINUX
#include <linux/serial.h>
#endif

namespace rb {

struct SerialDriver::State {
    int port = -1;
    QByteArray unfinishedMark;
#ifdef Q_OS_LINUX
    std::optional<serial_rs485> earlierDirection;
#endif

    bool switchDirection(Direction485 direction);
};

bool SerialDriver::State::switchDirection([[maybe_unused]] Direction485 direction) {
#ifdef Q_OS_LINUX
    serial_rs485 mode{};
    if (ioctl(port, TIOCGRS485, &mode) != 0)
        return false;
    earlierDirection = earlierDirection.value_or(mode);
    constexpr __u32 levels = SER_RS485_RTS_ON_SEND | SER_RS485_RTS_AFTER_SEND;
    const __u32 wanted =
        SER_RS485_ENABLED | (direction == Direction485::RtsHigh ? SER_RS485_RTS_ON_SEND : SER_RS485_RTS_AFTER_SEND);
    mode.flags = (mode.flags & ~levels) | wanted;
    // The driver drops what it cannot do, and says in `mode` what it has set.
    return ioctl(port, TIOCSRS485, &mode) == 0 && (mode.flags & (levels | SER_RS485_ENABLED)) == wanted;
#else
    return false;
#endif
}

SerialDriver::SerialDriver(const QSerialPort& port) : m_state(std::make_unique<State>(State{port.handle()})) {}

SerialDriver::~SerialDriver() {
#ifdef Q_OS_LINUX
    if (m_state->earlierDirection)
        ioctl(m_state->port, TIOCSRS485, &*m_state->earlierDirection);
#endif
}

Result<void> SerialDriver::completeSettings(const LinkSettings& settings) {
    termios mode{};
    const bool known = tcgetattr(m_state->port, &mode) == 0;
    // Without PARMRK a damaged character would read as zero, which in a binary frame is a value like any other.
    mode.c_iflag = (mode.c_iflag | INPCK | PARMRK) & ~tcflag_t(IGNPAR | ISTRIP | IXANY);
    mode.c_cc[VSTART] = 0x11;
    mode.c_cc[VSTOP] = 0x13;
#ifdef CMSPAR
    mode.c_cflag &= ~tcflag_t(CMSPAR); // Left on by another program, it would turn even parity into space parity.
#endif
    if (!known || tcsetattr(m_state->port, TCSANOW, &mode) != 0)
        return fail(cannotRunAt(settings));

    const bool switches = settings.directionInUse() != Direction485::Automatic;
    if (switches && !m_state->switchDirection(settings.direction))
        return fail(cannotSwitchDirection(settings));
    // Many adapters have no such lines, which is no fault.
    const int lines = TIOCM_DTR | (switches || settings.flowInUse() == FlowControl::Er ? 0 : TIOCM_RTS);
    ioctl(m_state->port, TIOCMBIS, &lines);
    return {};
}

qint64 SerialDriver::unsentBytes() const {
    int queued = 0;
    if (ioctl(m_state->port, TIOCOUTQ, &queued) == 0 && queued > 0)
        return queued;
#ifdef TIOCSERGETLSR
    if (unsigned status = 0; ioctl(m_state->port, TIOCSERGETLSR, &status) == 0 && (status & TIOCSER_TEMT) == 0)
        return 1;
#endif
    return 0;
}

bool SerialDriver::isClearToSend() const {
    int lines = 0;
    return ioctl(m_state->port, TIOCMGET, &lines) != 0 || (lines & TIOCM_CTS) != 0;
}

/// The driver gives FF 00 before a damaged character, and a true FF twice.
QList<SerialDriver::Piece> SerialDriver::unmark(const QByteArray& read) {
    constexpr char mark = '\xFF';
    const QByteArray bytes = std::exchange(m_state->unfinishedMark, {}) + read;
    QList<Piece> pieces(1);
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        if (bytes[at] == mark) {
            const bool damaged = at + 1 < bytes.size() && bytes[at + 1] != mark;
            const qsizetype character = at + (damaged ? 2 : 1);
            if (character >= bytes.size()) {
                m_state->unfinishedMark = bytes.mid(at);
                break;
            }
            if (damaged)
                pieces << Piece{{}, true};
            at = character;
        }
        pieces.last().bytes += bytes[at];
    }
    return pieces;
}

} // namespace rb

#endif
