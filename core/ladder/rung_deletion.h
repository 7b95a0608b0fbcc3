#pragma once

#include "core/ladder/rung_edits.h"

namespace rb {

/// An element in a path leaves a wire, so that the path stays whole. One that is alone in a branch takes the branch
/// with it, since a wire there would bypass the others. Anything else leaves nothing.
void deleteCell(Rung& rung, GridPoint at);

} // namespace rb
