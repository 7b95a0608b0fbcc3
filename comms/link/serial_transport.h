#pragma once

#include "comms/link/transport.h"

#include <QDeadlineTimer>

class QSerialPort;

namespace rb {

/// A serial port, or the far end of a pseudo-terminal.
class SerialTransport : public Transport {
    Q_OBJECT

public:
    explicit SerialTransport(LinkSettings settings);

    void open() override;
    void close() override;
    void write(const QByteArray& bytes) override;
    void setLine(const LinkSettings& settings) override;
    void discardOutput() override;
    bool isDrained() const override;
    bool hasCharacterFormat() const override;

private:
    bool applyLine();
    Text openFailure() const;

    LinkSettings m_settings;
    QSerialPort* m_port;
    QDeadlineTimer m_sending; ///< Until the UART has sent what it was given.
    bool m_working = false;
};

/// The serial ports that are present now.
QStringList serialPortNames();

} // namespace rb
