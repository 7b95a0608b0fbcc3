#include "comms/link/serial_transport.h"

#include "comms/link/pseudo_terminal.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace rb {

SerialTransport::SerialTransport(LinkSettings settings)
    : m_settings(std::move(settings)), m_port(new QSerialPort(this)) {
    connect(m_port, &QSerialPort::readyRead, this, [this] { Q_EMIT received(m_port->readAll()); });
    connect(m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        const bool fatal =
            error == QSerialPort::ResourceError || error == QSerialPort::ReadError || error == QSerialPort::WriteError;
        if (fatal && std::exchange(m_working, false))
            report(fail(Text::tr("The port %1 has gone. Plug the adapter in again.").arg(m_settings.endpoint)));
    });
}

void SerialTransport::open() {
    close();
    const QFileInfo file(m_settings.endpoint);
    m_port->setPortName(file.exists() ? file.absoluteFilePath() : m_settings.endpoint);
    if (!m_port->open(QIODevice::ReadWrite))
        return report(fail(openFailure()));
    if (!applyLine()) {
        m_port->close();
        return report(fail(Text::tr("The port %1 cannot run at %2 with this flow control. Choose other settings.")
                               .arg(m_settings.endpoint)
                               .arg(m_settings.lineSummary())));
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

bool SerialTransport::applyLine() {
    constexpr std::array parities = {QSerialPort::NoParity, QSerialPort::EvenParity, QSerialPort::OddParity};
    constexpr std::array flows = {QSerialPort::NoFlowControl, QSerialPort::HardwareControl,
                                  QSerialPort::SoftwareControl};
    const bool speedTaken = m_port->setBaudRate(m_settings.baud);
    if (!hasCharacterFormat())
        return true;
    m_port->setDataTerminalReady(true);
    return speedTaken && m_port->setDataBits(QSerialPort::DataBits(m_settings.dataBits)) &&
           m_port->setParity(parities.at(size_t(m_settings.parity))) &&
           m_port->setStopBits(QSerialPort::StopBits(m_settings.stopBits)) &&
           m_port->setFlowControl(flows.at(size_t(m_settings.flow)));
}

void SerialTransport::setLine(const LinkSettings& settings) {
    const QString endpoint = m_settings.endpoint;
    m_settings = settings;
    m_settings.endpoint = endpoint;
    if (m_port->isOpen())
        applyLine();
}

void SerialTransport::close() {
    m_working = false;
    if (m_port->isOpen())
        m_port->close();
}

void SerialTransport::write(const QByteArray& bytes) {
    if (!m_working)
        return;
    m_port->write(bytes);
    m_port->flush();
    const auto lineNs = qint64(double(bytes.size()) * m_settings.characterUs() * 1000);
    m_sending.setPreciseRemainingTime(0, m_sending.remainingTimeNSecs() + lineNs, Qt::PreciseTimer);
}

void SerialTransport::discardOutput() {
    if (m_working && m_settings.flow != FlowControl::None)
        m_port->clear(QSerialPort::Output);
}

bool SerialTransport::isDrained() const {
    // Closing the port puts its old speed back at once, which would garble whatever is still in the UART.
    return m_port->bytesToWrite() == 0 && (m_sending.hasExpired() || !hasCharacterFormat());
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
