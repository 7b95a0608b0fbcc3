#pragma once

#include "core/targets/mcs51/codegen/memory_access.h"

namespace rb::mcs51 {

/// Writes the instructions of a block. Every jump in them goes forward.
void writeBlock(const Block& block, MemoryAccess& memory);

} // namespace rb::mcs51
