#pragma once

#include "core/ladder/duration.h"
#include "core/ladder/rung.h"
#include "core/ladder/tag.h"

#include <optional>

namespace rb {

/// A ladder program as the user drew it, finished or not.
struct Ladder {
    QList<Tag> tags;
    QList<Rung> rungs;
    std::optional<qint64> tickUs; ///< Without one, firmware that keeps no time scans back to back.

    qint64 effectiveTickUs() const { return tickUs.value_or(defaultTickUs); }
    bool operator==(const Ladder&) const = default;
};

} // namespace rb
