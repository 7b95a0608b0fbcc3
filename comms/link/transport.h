#pragma once

#include "core/devices/link_settings.h"

#include <QObject>

#include <memory>

namespace rb {

/// A byte stream to a device. No call blocks, and no signal is emitted from inside a call.
class Transport : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Ends in opened() or lost().
    virtual void open() = 0;
    /// Drops what has not been sent.
    virtual void close() = 0;
    virtual void write(const QByteArray& bytes) = 0;
    /// Changes the speed and the character format, where there are such things.
    virtual void setLine(const LinkSettings& /*settings*/) {}
    /// After a fault. It stays open, drops what has not left, and if it can, shuts out what was meant for before.
    virtual void recover() {}
    /// Closes so that nothing more is delivered, not even what is on its way.
    virtual void abort() { close(); }
    /// Whether everything written has left the computer.
    virtual bool isDrained() const { return true; }
    /// False where parity and data bits cannot be set.
    virtual bool hasCharacterFormat() const { return true; }

Q_SIGNALS:
    void opened();
    void received(const QByteArray& bytes);
    /// The next byte to be received had a parity or framing error.
    void spoiled();
    /// It could not be opened, or has gone. The reason says what to try.
    void lost(const rb::Text& reason);

protected:
    /// Emits opened() or lost() from the event loop.
    void report(const Result<void>& outcome);
};

/// The host's end of a serial, TCP or UDP link.
std::unique_ptr<Transport> makeTransport(const LinkSettings& settings);

} // namespace rb
