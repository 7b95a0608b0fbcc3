#pragma once

#include "core/formats/plcopen/sheet.h"
#include "core/ladder/number.h"

namespace rb::plcopen {

/// A number of one type, as the function that gives it. That function is not drawn yet, so the last one of an element
/// can still get the power on its EN. A number that is at hand is a MOVE, which is drawn only to store it.
struct Term {
    NumberType type = NumberType::Int;
    QString function;
    std::vector<Feed> inputs;
    double low = 0, high = 0; ///< A whole number is never outside these.
    std::optional<Number> constant;
    bool mayFail = false; ///< The function must not run unless its inputs have passed a test.

    static Term of(const Feed& feed, NumberType type);
    static Term of(Number number);
    /// `value` must fit the type, which may also be REAL.
    static Term number(double value, NumberType type);
    static Term call(const QString& function, std::vector<Feed> inputs, NumberType type);

    bool isAtHand() const { return function == "MOVE"; }
    bool isReal() const { return type == NumberType::Real; }
    bool mayBe(double value) const { return low <= value && value <= high; }
    /// Whether every value that it can have is one of that whole-number type.
    bool fits(NumberType other) const;
    /// The same, known to be in this range as well as in that of its type.
    Term between(double lowest, double highest) const;
};

/// The type in which the numbers can be compared or combined by value.
NumberType commonType(const std::vector<Term>& terms);

/// A constant in a form that says its type. An INT needs no prefix.
Feed literalFeed(double value, NumberType type);
/// A REAL has a point, as the standard asks.
QString iecNumberText(Number number);

/// "WORD" or "DWORD": what the bit functions take for a number of this type.
QString patternType(NumberType type);
Feed patternFeed(qint64 bits, NumberType type);

} // namespace rb::plcopen
