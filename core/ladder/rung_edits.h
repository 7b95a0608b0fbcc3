#pragma once

#include "core/ladder/rung.h"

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

/// Puts a contact in parallel: with the element at `at`, with the one above an empty cell, or else, as OR does in an
/// instruction list, with everything on the left. Returns where typing goes on.
GridPoint insertParallel(Rung& rung, GridPoint at, const Element& element);

/// An element in a path leaves a wire, so that the path stays whole. Anything else leaves nothing.
void deleteCell(Rung& rung, GridPoint at);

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
