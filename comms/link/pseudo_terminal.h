#pragma once

#include "comms/link/transport.h"

class QSocketNotifier;

namespace rb {

/// The device's end of a new pseudo-terminal. A host opens deviceName() as a serial port, any number of times.
/// This is the only code that is not portable Qt; without POSIX it reports that it cannot open.
class PseudoTerminal : public Transport {
    Q_OBJECT

public:
    PseudoTerminal();
    ~PseudoTerminal() override;

    void open() override;
    void close() override { release(); }
    void write(const QByteArray& bytes) override;
    bool hasCharacterFormat() const override { return false; }

    /// Known as soon as open() returns.
    QString deviceName() const { return m_name; }
    static bool isOne(const QString& path);

private:
    void release();
    void readMaster();
    void writeMaster();

    int m_master = -1;
    int m_slave = -1;
    QString m_name;
    QByteArray m_unsent;
    std::unique_ptr<QSocketNotifier> m_readable, m_writable;
};

} // namespace rb
