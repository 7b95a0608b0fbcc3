#include "comms/link/pseudo_terminal.h"

#include <QFileInfo>
#include <QSocketNotifier>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace rb {

PseudoTerminal::PseudoTerminal() = default;

PseudoTerminal::~PseudoTerminal() {
    release();
}

bool PseudoTerminal::isOne(const QString& path) {
    return QFileInfo(path).canonicalFilePath().startsWith("/dev/pts/");
}

#ifdef Q_OS_UNIX

void PseudoTerminal::open() {
    release();
    m_master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const char* name = m_master >= 0 && grantpt(m_master) == 0 && unlockpt(m_master) == 0 ? ptsname(m_master) : nullptr;
    // Holding the other end open keeps this one alive between hosts.
    m_slave = name ? ::open(name, O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
    termios mode{};
    if (m_slave < 0 || tcgetattr(m_slave, &mode) != 0)
        return report(fail(Text::tr("No pseudo-terminal could be made. Use --tcp or a serial port.")));
    cfmakeraw(&mode);
    tcsetattr(m_slave, TCSANOW, &mode);
    m_name = name;
    m_readable = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Read);
    m_writable = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Write);
    m_writable->setEnabled(false);
    connect(m_readable.get(), &QSocketNotifier::activated, this, &PseudoTerminal::readMaster);
    connect(m_writable.get(), &QSocketNotifier::activated, this, &PseudoTerminal::writeMaster);
    report({});
}

void PseudoTerminal::release() {
    m_readable.reset();
    m_writable.reset();
    for (int* descriptor : {&m_master, &m_slave})
        if (*descriptor >= 0)
            ::close(std::exchange(*descriptor, -1));
    m_unsent.clear();
}

void PseudoTerminal::readMaster() {
    std::array<char, 4096> bytes{};
    if (const ssize_t count = ::read(m_master, bytes.data(), bytes.size()); count > 0)
        Q_EMIT received(QByteArray(bytes.data(), count));
}

void PseudoTerminal::writeMaster() {
    m_unsent.remove(0, std::max<ssize_t>(::write(m_master, m_unsent.data(), m_unsent.size()), 0));
    m_writable->setEnabled(!m_unsent.isEmpty());
}

#else

void PseudoTerminal::open() {
    report(fail(Text::tr("No pseudo-terminal could be made. Use --tcp or a serial port.")));
}
void PseudoTerminal::release() {}
void PseudoTerminal::writeMaster() {}

#endif

void PseudoTerminal::write(const QByteArray& bytes) {
    // As on a wire, what nobody takes is lost.
    constexpr qsizetype mostUnsent = 65536;
    if (m_master < 0 || m_unsent.size() > mostUnsent)
        return;
    m_unsent += bytes;
    writeMaster();
}

} // namespace rb
