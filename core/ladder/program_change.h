#pragma once

#include "core/ladder/interpreter.h"

namespace rb {

/// Whether two programs have the same elements in the same cells, so that one can stand for the other.
bool runsAlike(const Program& a, const Program& b);

/// The state in which an edited program goes on from where `running` is. Memory and forces are kept, and so is the edge
/// memory of each element that is still there. A new element sees no edge in its first scan. Only an operand that was
/// not in use gets its initial value.
Interpreter::State stateAfterEdit(const Interpreter& running, const Program& edited);

} // namespace rb
