#pragma once

#include <optional>

namespace rb {

/// What a word instruction gives: the value to store, if any, and whether it sets MATH_ERROR.
struct Calculation {
    std::optional<int> value;
    bool error = false;
};

/// The meaning of the word instructions, for the interpreter and for the compiler's constant folding.
namespace arithmetic {

Calculation add(int a, int b);
Calculation subtract(int a, int b);
Calculation multiply(int a, int b);
Calculation divide(int a, int b);
Calculation modulo(int a, int b);
Calculation shiftLeft(int a, int by);
Calculation shiftRight(int a, int by);
Calculation toBcd(int a);
Calculation fromBcd(int a);
/// The low 16 bits as a word. It is never an error.
Calculation bitPattern(int bits);

} // namespace arithmetic

} // namespace rb
