#pragma once

#include "core/ladder/program.h"

namespace rb {

/// Gives a program its instances, each with a copy of its block's rungs, initial values and retained operands.
/// `bodies` are the checked blocks.
void linkInstances(Program& program, const TagIndex& tags, const std::vector<Program>& bodies);

/// The address, or for an instance's variable, which has none, its name.
QString addressOrName(const std::vector<LinkedInstance>& instances, Operand operand);

} // namespace rb
