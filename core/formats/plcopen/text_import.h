#pragma once

#include "core/formats/plcopen/expressions.h"

namespace rb::plcopen {

/// Adds the rungs that do what a body in Structured Text does. An IF becomes the power of the rungs within it.
void importText(const TextBody& text, const BodyContext& context, Logic& logic);

} // namespace rb::plcopen
