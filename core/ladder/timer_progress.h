#pragma once

#include "core/ladder/element.h"
#include "core/ladder/live_values.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// How far a running timer is, in time.
struct TimerProgress {
    qint64 elapsedUs = 0; ///< Never past the preset, though the timer's ticks may count on.
    qint64 presetUs = 0;
    bool mayBeMore = false;

    /// From 0 to 1.
    double share() const { return presetUs > 0 ? double(elapsedUs) / double(presetUs) : 0; }
    QString text() const;
};

/// Nothing while a value is not known.
std::optional<TimerProgress> timerProgress(const Element& timer, const TagIndex& tags, const LiveValues& live,
                                           qint64 tickUs);

} // namespace rb
