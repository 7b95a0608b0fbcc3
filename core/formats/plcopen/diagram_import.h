#pragma once

#include "core/formats/plcopen/logic.h"
#include "core/formats/plcopen/user_blocks.h"

namespace rb::plcopen {

/// The most elements that may lie one behind another on a path of a diagram.
constexpr int maxPathLength = 200;

/// Adds the rungs that do what a body in LD or FBD does.
void importDiagram(const Diagram& diagram, const BodyContext& context, Logic& logic);

} // namespace rb::plcopen
