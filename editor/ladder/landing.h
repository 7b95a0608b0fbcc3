#pragma once

#include "editor/ladder/ladder_sheet.h"
#include "editor/ladder/piece.h"

namespace rb {

/// Where a piece would go on the ladder.
struct Landing {
    int rung = 0;
    GridPoint at;
    Join join = Join::Before;
    int argument = -1; ///< For a tag that lands on an element: the operand that it becomes.
    QString pin;       ///< The same, on a call.
};

/// From where the pointer is within a cell: on its left or its right half, or under it. Nothing on a section's name.
std::optional<Landing> landingAt(const LadderSheet& sheet, QPoint point, const Piece& piece);
Landing landingAtCursor(const LadderSheet& sheet, const Piece& piece);

/// Puts the piece into the rung, and returns its cell. Nothing if its branch would cross another wire.
std::optional<GridPoint> land(Rung& rung, const Landing& landing, const Piece& piece, const TagIndex& tags);

/// The same for an element of the ladder, which leaves its cell if that is in this rung.
std::optional<GridPoint> landMoved(Rung& rung, const Landing& landing, const Place& from, const Element& element);

} // namespace rb
