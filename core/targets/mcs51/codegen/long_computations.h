#pragma once

#include "core/targets/mcs51/codegen/memory_access.h"

namespace rb::mcs51 {

/// The routine for 32 bits that a computation needs. There is none if it is written out, or if its operands are so
/// small that the code for 16 bits gives the same result.
QString longRoutineFor(const Statement& s, const IrProgram& program);

/// Writes a computation as a call of that routine.
void writeLongComputation(const Statement& s, const QString& routine, MemoryAccess& memory);

} // namespace rb::mcs51
