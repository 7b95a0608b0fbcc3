#pragma once

#include "core/ladder/block_copying.h"
#include "core/project/project.h"

namespace rb {

/// The clipboard holds a small project under the first of these. With the second beside it, its one rung is a block of
/// cells of that size.
inline const QString ladderMimeType = "application/x-rungbench-ladder";
inline const QString cellsMimeType = "application/x-rungbench-cells";

/// What is on the clipboard: rungs, tags and blocks of ours, or an instruction list from anywhere. `known` are the tags
/// of the ladder that it is for. `doubts` gets a sentence for each warning.
Result<Ladder> ladderOnClipboard(const QList<Tag>& known, QStringList& doubts);

/// A sentence for the user.
QString renamingNote(const RenamedBlock& block);

} // namespace rb
