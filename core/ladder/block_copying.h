#pragma once

#include "core/ladder/ladder.h"

namespace rb {

/// The blocks that these rungs call, at any depth, in the ladder's order.
QList<FunctionBlock> blocksCalledBy(const QList<Rung>& rungs, const QList<FunctionBlock>& blocks);

/// A block, and after it those that it needs.
QList<FunctionBlock> blockWithCallees(const QList<FunctionBlock>& blocks, int block);

/// A block that came under another name, because its own was taken by a different one.
struct RenamedBlock {
    QString from, to;
};

/// Adds those of `incoming` that `blocks` does not have yet. Comments do not make a block different. The calls in
/// `rungs`, which come with them, follow any change of name.
QList<RenamedBlock> addBlocks(QList<FunctionBlock>& blocks, QList<FunctionBlock> incoming, QList<Rung>& rungs);

/// Changes the calls of one block into calls of another.
void redirectCalls(QList<Rung>& rungs, const QString& from, const QString& to);

/// Gives each call in `rungs` whose instance `ladder` already has another, and so memory of its own.
void separateInstances(QList<Rung>& rungs, const Ladder& ladder);

} // namespace rb
