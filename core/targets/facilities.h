#pragma once

#include "core/ladder/program.h"
#include "core/targets/target.h"

namespace rb {

/// An error for each facility that the program needs and the target lacks, at the first place that needs it.
Diagnostics checkFacilities(const Program& program, const TagIndex& tags, const Target& target);

} // namespace rb
