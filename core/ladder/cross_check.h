#pragma once

#include "core/ladder/program.h"

namespace rb {

/// The checks that need to see every rung. `outside` lists what else reads or writes operands. `neverWritten` keeps
/// one kind of warning between checks, as wording thousands of them anew would be most of the time of an edit.
Diagnostics crossCheck(const Program& program, const TagIndex& tags, const std::vector<Use>& outside,
                       std::map<Operand, Text>& neverWritten);

} // namespace rb
