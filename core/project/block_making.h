#pragma once

#include "core/project/project.h"

namespace rb {

/// Moves the rungs from `first` to `last` into a new block, and puts one call in their place, which behaves the same.
/// What they only read becomes an input, what others can see of their work an output, and the rest is local.
/// Gives the name of the instance. If it fails, the project is as it was.
Result<QString> makeBlock(Project& project, int first, int last, const QString& name);

/// Whether a block may be given this name. `own` is its position, if it is in the ladder already.
Result<void> checkBlockName(const QString& name, const Ladder& ladder, int own = -1);

} // namespace rb
