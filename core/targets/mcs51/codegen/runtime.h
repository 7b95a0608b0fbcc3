#pragma once

#include "core/targets/mcs51/assembly/code.h"

namespace rb::mcs51 {

/// Appends the arithmetic routines that the code calls, and no others.
void addArithmeticRoutines(Code& code);

/// The most cycles that any of them takes.
constexpr int longestRoutineCycles = 400;

} // namespace rb::mcs51
