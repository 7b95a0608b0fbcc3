#pragma once

#include "core/base/diagnostic.h"
#include "core/ladder/duration.h"
#include "core/ladder/function_block.h"
#include "core/ladder/rung.h"
#include "core/ladder/tag.h"

#include <optional>

namespace rb {

/// A ladder program as the user drew it, finished or not.
struct Ladder {
    QList<Tag> tags;
    QList<Rung> rungs;
    std::optional<qint64> tickUs; ///< Without one, firmware that keeps no time scans back to back.
    QList<FunctionBlock> blocks;
    int bodyOf = -1; ///< For what body() gives: the block whose variables and rungs these are.

    /// The rungs that a place's number counts in.
    const QList<Rung>& rungsAround(const Place& place) const {
        return place.block >= 0 && place.block < blocks.size() ? blocks[place.block].rungs : rungs;
    }
    /// One block as a ladder of its own, for the checker and the editor.
    Ladder body(int block) const { return {blocks[block].variables, blocks[block].rungs, tickUs, blocks, block}; }

    qint64 effectiveTickUs() const { return tickUs.value_or(defaultTickUs); }
    bool operator==(const Ladder&) const = default;
};

} // namespace rb
