#pragma once

#include "core/ladder/rung.h"

#include <optional>

/// What the editor's gestures do to a rung.
namespace rb {

struct GridPoint {
    int row = 0;
    int column = 0;

    bool operator==(const GridPoint&) const = default;
};

/// Puts an element in without losing another, and wires it to what lies on its left. An output goes to the right
/// rail if nothing is in the way; on another output it becomes a parallel one. Returns where it went.
GridPoint insertElement(Rung& rung, GridPoint at, const Element& element);

/// The same for an element that must not change the power that goes on, such as an FX's timer coil. It ends a branch of
/// its own. Nothing if that would cross another wire.
std::optional<GridPoint> insertOnBranch(Rung& rung, GridPoint at, const Element& element);

/// How a new element meets a cell.
enum class Join {
    Before,
    After,    ///< In series, and within the same branch.
    Under,    ///< In parallel with an element. Else it starts a branch there.
    UnderAll, ///< In parallel with everything on the cell's left.
};

/// These two return where the element went. A branch that would have to cross another wire would join it, and so change
/// the logic: they then return nothing, and leave the rung as it was.
std::optional<GridPoint> placeElement(Rung& rung, GridPoint at, Join join, const Element& element);
std::optional<GridPoint> moveElement(Rung& rung, GridPoint from, GridPoint to, Join join);

/// Puts a contact in parallel: with the element at `at`, with the one above an empty cell, or else, as OR does in an
/// instruction list, with everything on the left. Returns where typing goes on.
GridPoint insertParallel(Rung& rung, GridPoint at, const Element& element);

/// Draws wire along the row of `from` to the column of `to`, or a vertical link at `from`'s left edge to the row of
/// `to`; here columns count the edges between cells.
void drawWire(Rung& rung, GridPoint from, GridPoint to);
void toggleWire(Rung& rung, GridPoint at);
/// The link at the left edge of `at`, to the row below.
void toggleLink(Rung& rung, GridPoint at);

/// Drops empty rows at the bottom, and in a wide rung, columns that hold only wire.
void tidyRung(Rung& rung, int keepRows);

bool fitsLimits(const Rung& rung);

} // namespace rb
