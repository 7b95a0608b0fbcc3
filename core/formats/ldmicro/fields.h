#pragma once

#include <QStringList>

#include <optional>

namespace rb::ldmicro {

/// Splits a line at spaces, but keeps the character constant ' ' whole.
QStringList splitFields(QString text);

struct Number {
    qint64 value = 0;
    bool isPattern = false;  ///< Spelled in hex or binary, so that its top bit may be meant as the sign.
    bool isCutShort = false; ///< Something that is no digit follows, and LDmicro ignores it.
};

/// A number of up to 32 bits: decimal, hex, binary, octal or a character. Only new files take 010 for eight.
std::optional<Number> readNumber(const QString& field, bool isNewFormat);

/// Whether the field can be the name of a variable.
bool isName(const QString& field);

/// The character that a backslash and this letter stand for.
std::optional<char16_t> escapedBy(QChar letter);

/// The size of the smallest variable that holds the number.
int bytesFor(qint64 number);
/// The low bytes of a number, as a signed number.
qint64 wrappedTo(int bytes, qint64 number);

constexpr qint64 maskOf(int bytes) {
    return (qint64(1) << (8 * bytes)) - 1;
}

} // namespace rb::ldmicro
