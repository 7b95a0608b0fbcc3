#pragma once

#include "core/ladder/network.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// Fills in what is valid of an element's arguments, and returns what is wrong with the others.
QList<Text> resolveStep(Step& step, const Element& element, const TagIndex& tags);

/// What a word instruction does. Nothing for any other, and for CALC.
std::optional<Arithmetic> arithmeticOf(Op op);

} // namespace rb
