#pragma once

#include "core/formats/plcopen/user_blocks.h"

namespace rb::plcopen {

/// For each node, the type that the variables and pins around it give to a function such as ADD, or null. It is
/// needed where the inputs cannot tell: when they are all constants, or when a loop reads the result before them.
std::vector<const IecType*> findWireTypes(const Diagram& diagram, const BodyContext& context);

} // namespace rb::plcopen
