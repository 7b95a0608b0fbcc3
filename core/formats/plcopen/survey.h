#pragma once

#include "core/formats/plcopen/user_blocks.h"

namespace rb::plcopen {

/// Notes how a POU's bodies use the variables, and makes the blocks that they call. It comes before the tags.
void surveyBodies(const BodyContext& context);

/// The text of a diagram's box as an expression, if it is more than a name or a constant.
std::optional<Expression> formulaIn(const QString& text, const BodyContext& context);

/// The names of the variables that a box of a diagram reads or writes. One that it can write comes first.
QStringList namesIn(const QString& text, const BodyContext& context);

} // namespace rb::plcopen
