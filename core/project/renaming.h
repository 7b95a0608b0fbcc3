#pragma once

#include "core/project/project.h"

namespace rb {

/// Gives a tag a new name, there and wherever it is used.
void renameTag(Project& project, int tag, const QString& name);

/// Replaces a whole name or address, in any spelling, wherever it is used. Returns how often.
int replaceName(Project& project, const QString& from, const QString& to);
/// `tags` are the names that the project's texts were written with.
int replaceName(Project& project, const QString& from, const QString& to, const TagIndex& tags);

/// Gives a block a new name, there and in each call.
void renameBlock(Project& project, int block, const QString& name);

/// Gives a block's variable a new name: in its body, on the pins of its calls, and after each instance's dot.
void renameVariable(Project& project, int block, int variable, const QString& name);

} // namespace rb
