#pragma once

#include "editor/ladder/ladder_edits.h"

#include <memory>

namespace rb {

/// One gesture of the mouse on a sheet, from press to release.
class LadderTool {
public:
    virtual ~LadderTool() = default;

    virtual void move(QPoint point) = 0;
    virtual void release(QPoint /*point*/) {}
};

/// A press on a wire's end, at the edge between two cells, draws wire. One on an element moves it, or with Ctrl copies
/// it. One in the margin selects rungs, and any other selects cells. With no `edits`, it only selects.
std::unique_ptr<LadderTool> startTool(LadderSheet& sheet, LadderEdits* edits, QPoint point, Qt::KeyboardModifiers held);

/// Whether a press here would draw wire.
bool isOnWireEnd(const LadderSheet& sheet, QPoint point);

/// Whether the pointer has left the place where it was pressed, so that this is no click.
bool isDrag(QPoint pressed, QPoint now);

} // namespace rb
