#pragma once

#include "core/ladder/rung.h"

namespace rb {

/// A rung of the old ladder beside its counterpart in the new one. A missing side is -1.
struct RungPair {
    int before = -1;
    int after = -1;
    bool same = false;
};

/// Lines two ladders up, so that a rung that was only shifted counts as the same.
QList<RungPair> alignRungs(const QList<Rung>& before, const QList<Rung>& after);

/// For each cell of `rung`, row by row, whether it is something that `other` does not have.
/// An element that only moved along with its neighbours is not marked.
QList<bool> changedCells(const Rung& rung, const Rung& other);

} // namespace rb
