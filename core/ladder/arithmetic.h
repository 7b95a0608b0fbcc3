#pragma once

#include "core/ladder/number.h"

#include <compare>

namespace rb {

/// What a word instruction gives: the value to store, if any, and whether it sets MATH_ERROR.
struct Calculation {
    std::optional<int> value;
    bool error = false;
};

/// From Modulo on they take no REAL. Move, ToBcd and FromBcd have one source.
enum class Arithmetic {
    Move,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    ToBcd,
    FromBcd
};

/// The meaning of the word instructions, for the interpreter and for the compiler's constant folding.
Calculation calculate(Arithmetic arithmetic, Number a, Number b, NumberType destination);

inline Calculation convert(Number a, NumberType destination) {
    return calculate(Arithmetic::Move, a, {}, destination);
}

/// For one word.
inline Calculation toBcd(int a) {
    return calculate(Arithmetic::ToBcd, {a}, {}, NumberType::Int);
}
inline Calculation fromBcd(int a) {
    return calculate(Arithmetic::FromBcd, {a}, {}, NumberType::Int);
}

/// By value, in REAL if either is one. A REAL that is not finite has no order.
std::partial_ordering compare(Number a, Number b);

/// The highest number that BCD can convert for this destination.
constexpr int highestBcd(NumberType destination) {
    return wordsOf(destination) == 1 ? 9999 : 99'999'999;
}

} // namespace rb
