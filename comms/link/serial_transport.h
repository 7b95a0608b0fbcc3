#pragma once

#include "comms/link/transport.h"

#include <QDeadlineTimer>
#include <QTimer>

class QSerialPort;

namespace rb {

class SerialDriver;

/// A serial port, or the far end of a pseudo-terminal.
class SerialTransport : public Transport {
    Q_OBJECT

public:
    explicit SerialTransport(LinkSettings settings);
    ~SerialTransport() override;

    void open() override;
    void close() override;
    void write(const QByteArray& bytes) override;
    void setLine(const LinkSettings& settings) override;
    void recover() override { discardOutput(); }
    bool isDrained() const override;
    bool hasCharacterFormat() const override;

private:
    Result<void> applyLine();
    Text openFailure() const;
    void readPort();
    void sendHeld();
    void discardOutput();
    void expectToSend(qint64 bytes) const;

    LinkSettings m_settings;
    QSerialPort* m_port;
    std::unique_ptr<SerialDriver> m_driver; ///< While the port is open.
    QByteArray m_held;                      ///< Until the display is ready for it.
    QTimer m_lookingAtCts;
    mutable QDeadlineTimer m_sending; ///< Until the adapter has sent what the driver gave it.
    bool m_isPseudoTerminal = false;
    bool m_working = false;
};

/// The serial ports that are present now.
QStringList serialPortNames();

} // namespace rb
