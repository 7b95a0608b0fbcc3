#pragma once

#include "editor/ladder/ladder_edits.h"

namespace rb {

/// One gesture of the mouse on a sheet, from press to release.
class LadderTool {
public:
    virtual ~LadderTool() = default;
    virtual void move(QPoint point) = 0;
    virtual void release(QPoint /*point*/) {}
};

/// A press on a wire's end, at the edge between two cells, draws wire. One in the margin selects rungs, and any
/// other selects cells. With no `edits`, nothing draws.
std::unique_ptr<LadderTool> startTool(LadderSheet& sheet, LadderEdits* edits, QPoint point, bool extends);

/// Whether a press here would draw wire.
bool isOnWireEnd(const LadderSheet& sheet, QPoint point);

} // namespace rb
