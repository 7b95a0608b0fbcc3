#pragma once

#include <QByteArray>

#include <optional>

namespace rb {

/// The simulator's UART in the role of text, with the terminal at its other end.
struct TextLine {
    QByteArray queued; ///< Waiting to go out.
    QByteArray sent;   ///< The last that went out.
    qint64 sentInAll = 0;
    QByteArray arriving;         ///< Typed at the terminal.
    std::optional<int> received; ///< The byte that GETC can take.

    /// What happens between two scans. A byte takes a millisecond, as at 9600 bit/s.
    void advance(qint64 tickUs);
    /// A byte that was typed comes in, if the one before has been taken.
    void receive();
};

} // namespace rb
