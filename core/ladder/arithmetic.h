#pragma once

#include "core/ladder/instruction.h"

#include <optional>

namespace rb {

/// What a word instruction gives: the value to store, if any, and whether it sets MATH_ERROR.
struct Calculation {
    std::optional<int> value;
    bool error = false;
};

/// The meaning of the word instructions, for the interpreter and for the compiler's constant folding.
Calculation calculate(Op op, int a, int b);

/// The meaning of the compares.
bool holds(Op op, int a, int b);

} // namespace rb
