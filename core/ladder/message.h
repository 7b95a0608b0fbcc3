#pragma once

#include "core/ladder/formula.h"

#include <QByteArray>

namespace rb {

/// The bytes that may wait for the UART.
constexpr int textQueueBytes = 255;

/// How SEND writes a value.
struct FieldFormat {
    int width = 0;       ///< Spaces on the left fill it up to this.
    int places = 0;      ///< Digits after the point. Only a REAL has any.
    bool isByte = false; ///< The low byte itself, and no digits.

    /// What a REAL is multiplied by, so that its digits are those of a whole number.
    int scale() const;
    /// `digits` is the value times scale().
    QByteArray text(int digits) const;
    bool operator==(const FieldFormat&) const = default;
};

/// Fixed text, and the value that follows it, if any.
struct MessagePart {
    QByteArray text;
    std::optional<Formula> value;
    FieldFormat format;

    bool operator==(const MessagePart&) const = default;
};

using Message = std::vector<MessagePart>;

/// Reads the text of a SEND, such as "Level={Level:5}".
Result<Message> readMessage(const QString& text, const TagIndex& tags);

/// With each value at its widest.
int longestLength(const Message& message);

/// Nothing if a value cannot be had.
std::optional<QByteArray> messageBytes(const Message& message, const Evaluator& values);

/// The text with each value between braces replaced by what `change` gives.
QString withFieldsReplaced(const QString& text, const TagIndex& tags,
                           const std::function<QString(const QString&)>& change);

} // namespace rb
