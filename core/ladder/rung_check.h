#pragma once

#include "core/ladder/program.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// Traces a rung, resolves its operands and lists what is wrong with it.
CheckedRung checkRung(const Rung& rung, const TagIndex& tags);

/// The first thing that is wrong with an element's arguments.
Result<void> checkElement(const Element& element, const TagIndex& tags);

/// The hash by which CheckedRung::names knows a name.
size_t hashOfName(const QString& name);

} // namespace rb
