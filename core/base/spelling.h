#pragma once

#include <QString>

#include <optional>

namespace rb {

/// Turns full-width forms and the digits of any script into ASCII.
QString plainSpelling(const QString& text);

/// The form in which names are compared: plain spelling, without letter case.
QString nameKey(const QString& name);

/// A whole number in decimal or 0x hex, with an optional sign, in any locale. A leading zero is not octal.
std::optional<qint64> parseInteger(const QString& text);

/// Upper-case hex digits, padded with zeros.
QString hexDigits(qint64 value, int width);

} // namespace rb
