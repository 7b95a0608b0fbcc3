#include "comms/link/serial_transport.h"

#include "comms/link/pseudo_terminal.h"
#include "comms/link/serial_driver.h"

#include <QFileInfo>
#include <QSerialPortInfo>

namespace rb {
namespace {

constexpr int ctsLookMs = 2;

} // namespace

Text cannotRunAt(const LinkSettings& settings) {
    return Text::tr("The port %1 cannot run at %2 with this flow control. Choose other settings.")
        .arg(settings.endpoint)
        .arg(settings.lineSummary());
}

Text cannotSwitchDirection(const LinkSettings& settings) {
    return Text::
        tr("The driver of %1 cannot switch the direction with RTS at this level. Use an adapter that switches by itself, and set the direction to automatic.")
            .arg(settings.endpoint);
}

SerialTransport::SerialTransport(LinkSettings settings)
    : m_settings(std::move(settings)), m_port(new QSerialPort(this)), m_lookingAtCts(this) {
    m_lookingAtCts.setTimerType(Qt::PreciseTimer);
    connect(&m_lookingAtCts, &QTimer::timeout, this, &SerialTransport::sendHeld);
    connect(m_port, &QSerialPort::readyRead, this, &SerialTransport::readPort);
    connect(m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        const bool fatal =
            error == QSerialPort::ResourceError || error == QSerialPort::ReadError || error == QSerialPort::WriteError;
        if (fatal && std::exchange(m_working, false))
            report(fail(Text::tr("The port %1 has gone. Plug the adapter in again.").arg(m_settings.endpoint)));
    });
}

SerialTransport::~SerialTransport() {
    SerialTransport::close();
}

void SerialTransport::open() {
    close();
    const QFileInfo file(m_settings.endpoint);
    m_port->setPortName(file.exists() ? file.absoluteFilePath() : m_settings.endpoint);
    if (!m_port->open(QIODevice::ReadWrite))
        return report(fail(openFailure()));
    m_driver = std::make_unique<SerialDriver>(*m_port);
    m_isPseudoTerminal = !hasCharacterFormat();
    if (const auto applied = applyLine(); !applied) {
        close();
        return report(applied);
    }
    m_port->clear(QSerialPort::Input); // What came before is no reply to us.
    m_working = true;
    report({});
}

Text SerialTransport::openFailure() const {
    const QString& name = m_settings.endpoint;
    if (m_port->error() == QSerialPort::DeviceNotFoundError) {
        const QStringList present = serialPortNames();
        if (present.isEmpty())
            return Text::tr("There is no port %1, and no other was found. Plug the adapter in, and check its driver.")
                .arg(name);
        return Text::tr("There is no port %1. Plug the adapter in, or choose one of: %2")
            .arg(name)
            .arg(present.join(", "));
    }
    const QFileInfo file(name);
    if (file.exists() && (!file.isReadable() || !file.isWritable()))
        return Text::
            tr("You have no permission to use %1. Join the group \"%2\" (sudo adduser $USER %2), then log in again.")
                .arg(name)
                .arg(file.group());
    if (m_port->error() == QSerialPort::PermissionError)
        return Text::tr("The port %1 is in use. Close the other program or link that has it.").arg(name);
    return Text::tr("%1 cannot be opened as a serial port (%2). Check the name.").arg(name).arg(m_port->errorString());
}

Result<void> SerialTransport::applyLine() {
    constexpr std::array parities = {QSerialPort::NoParity, QSerialPort::EvenParity, QSerialPort::OddParity};
    constexpr std::array flows = {QSerialPort::NoFlowControl, QSerialPort::HardwareControl,
                                  QSerialPort::SoftwareControl};
    const bool speedTaken = m_port->setBaudRate(m_settings.baud);
    // A pseudo-terminal has no speed, and refuses parity and 7 data bits.
    const bool formatTaken =
        m_isPseudoTerminal || (speedTaken && m_port->setDataBits(QSerialPort::DataBits(m_settings.dataBits)) &&
                               m_port->setParity(parities.at(size_t(m_settings.parity))));
    if (!formatTaken || !m_port->setStopBits(QSerialPort::StopBits(m_settings.stopBits)) ||
        !m_port->setFlowControl(flows.at(size_t(m_settings.flowInUse()))))
        return fail(cannotRunAt(m_settings));
    return m_driver->completeSettings(m_settings);
}

void SerialTransport::setLine(const LinkSettings& settings) {
    const QString endpoint = m_settings.endpoint;
    m_settings = settings;
    m_settings.endpoint = endpoint;
    if (m_port->isOpen())
        applyLine();
}

void SerialTransport::close() {
    discardOutput(); // Else closing would wait for it, for half a minute on Linux.
    m_working = false;
    m_driver.reset();
    if (m_port->isOpen())
        m_port->close();
}

void SerialTransport::readPort() {
    const QByteArray read = m_port->readAll();
    for (const SerialDriver::Piece& piece : m_driver ? m_driver->unmark(read) : QList<SerialDriver::Piece>()) {
        if (piece.afterError)
            Q_EMIT spoiled();
        if (!piece.bytes.isEmpty())
            Q_EMIT received(piece.bytes);
    }
}

void SerialTransport::write(const QByteArray& bytes) {
    if (!m_working)
        return;
    m_held += bytes;
    sendHeld();
}

/// What a USB adapter has taken cannot be called back, so it gets nothing while CTS would make it wait.
void SerialTransport::sendHeld() {
    const FlowControl flow = m_settings.flowInUse();
    if (flow == FlowControl::Er && !m_driver->isClearToSend())
        return m_lookingAtCts.start(ctsLookMs);
    m_lookingAtCts.stop();
    expectToSend(m_held.size());
    const bool waiting = m_port->bytesToWrite() > 0;
    m_port->write(std::exchange(m_held, {}));
    // QSerialPort takes a port that has no room for one that has gone. Unflushed, it waits until there is room.
    if (flow == FlowControl::None && !waiting)
        m_port->flush();
}

void SerialTransport::expectToSend(qint64 bytes) const {
    const auto lineNs = qint64(double(bytes) * m_settings.characterUs() * 1000);
    m_sending.setPreciseRemainingTime(0, lineNs, Qt::PreciseTimer);
}

void SerialTransport::discardOutput() {
    m_held.clear();
    m_lookingAtCts.stop();
    if (m_working && (m_port->bytesToWrite() > 0 || m_driver->unsentBytes() > 0))
        m_port->clear(QSerialPort::Output);
}

bool SerialTransport::isDrained() const {
    if (!m_working || !m_held.isEmpty() || m_port->bytesToWrite() > 0)
        return false;
    // A USB adapter has a buffer that the driver does not count, so what it took last needs its own time.
    const qint64 unsent = m_driver->unsentBytes();
    const auto unsentNs = qint64(double(unsent) * m_settings.characterUs() * 1000);
    if (unsentNs > m_sending.remainingTimeNSecs())
        m_sending.setPreciseRemainingTime(0, unsentNs, Qt::PreciseTimer);
    return unsent == 0 && (m_sending.hasExpired() || m_isPseudoTerminal);
}

bool SerialTransport::hasCharacterFormat() const {
    return !PseudoTerminal::isOne(m_settings.endpoint);
}

QStringList serialPortNames() {
    QStringList names;
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts())
        names << port.systemLocation().remove(R"(\\.\)");
    names.sort();
    return names;
}

} // namespace rb
