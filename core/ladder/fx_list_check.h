#pragma once

#include "core/ladder/il_rung.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// Some things are spelled as ours are, and mean something else on an FX. In a list that has any FX spelling, this
/// finds those that cannot be taken, as errors, and those that may behave differently, as warnings. `endLine` is that
/// of the first END, or 0.
Diagnostics checkFxList(std::span<const IlInstruction> list, const TagIndex& tags, int endLine);

} // namespace rb
