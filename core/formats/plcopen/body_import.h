#pragma once

#include "core/formats/plcopen/user_blocks.h"

namespace rb::plcopen {

/// Adds the rungs that do what one program instance or one block does. `title` heads the first.
void importBodies(const BodyContext& context, const QString& title);

} // namespace rb::plcopen
