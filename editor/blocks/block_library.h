#pragma once

#include "core/ladder/function_block.h"

namespace rb {

/// Each entry is a block of the built-in library, and after it those that it needs. Its remarks are in the interface's
/// language.
const QList<QList<FunctionBlock>>& blockLibrary();

/// The entry whose block has this name. Empty if there is none.
QList<FunctionBlock> libraryEntry(const QString& name);

/// The blocks, with those of the library that these rungs call and that are not among them yet.
QList<FunctionBlock> withLibraryBlocks(QList<FunctionBlock> blocks, const QList<Rung>& rungs);

} // namespace rb
