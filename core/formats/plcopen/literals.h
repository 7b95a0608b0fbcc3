#pragma once

#include "core/base/text.h"
#include "core/formats/plcopen/iec_types.h"

#include <optional>

/// The constants of IEC 61131-3.
namespace rb::plcopen {

constexpr qint64 secondUs = 1'000'000; ///< The unit in which matiec converts between times and numbers.

/// TRUE, FALSE or BOOL#1.
std::optional<bool> parseBoolLiteral(const QString& text);

struct NumberLiteral {
    double value = 0;
    const IecType* type = nullptr; ///< Null for a whole number that does not name one.
    bool isPattern = false;        ///< It has a base, so it may be meant for its bits and not for its value.
};

/// 12, -5, 1_000, INT#7, 16#FF or 1.5E3, if 32 bits hold it.
std::optional<NumberLiteral> parseNumberLiteral(const QString& text);

/// A value as our tags and constants spell it. A whole number beyond a DINT keeps its bits.
QString numberSpelling(double value, const IecType* type);

/// T#1m30s or TIME#1.5s, in microseconds.
std::optional<qint64> parseTimeLiteral(const QString& text);
QString timeLiteral(qint64 microseconds);

bool isIntegerType(const QString& type);

/// Says how `subject` differs from the source for being of this type. Nothing if it does not.
std::optional<Text> typeNote(const QString& subject, const IecType& type);

} // namespace rb::plcopen
