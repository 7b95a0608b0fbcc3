#pragma once

#include "core/targets/mcs51/assembly/code.h"

namespace rb::mcs51 {

// These take generated code: its jumps go forward, and its own labels are those of Code::newLabel().

/// Threads jumps to jumps, and removes needless jumps, unreachable code and unused labels.
void tidyJumps(Lines& lines);

/// Removes loads of what the accumulator, the carry or the data pointer already holds.
void reuseRegisters(Lines& lines);

/// Gives each jump its short form where that reaches, and its long form elsewhere. Works on any code.
void fitJumps(Code& code);

} // namespace rb::mcs51
