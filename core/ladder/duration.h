#pragma once

#include "core/base/text.h"

namespace rb {

constexpr qint64 defaultTickUs = 10'000;
constexpr qint64 maxDurationUs = qint64(24) * 3600 * 1'000'000;

/// Reads "500ms", "1.5s", "10min" or "2h" as microseconds, up to 24 hours.
Result<qint64> parseDuration(const QString& text);

/// Reads a duration that may be a tick: 1 ms to 1 s.
Result<qint64> parseTick(const QString& text);

/// The shortest text that parseDuration() reads back exactly.
QString formatDuration(qint64 microseconds);

/// A time that is running, as a stopwatch shows it: "3.64 s", "12:05" or "1:59:59".
QString formatElapsed(qint64 microseconds);

/// A duration in whole ticks, rounded up.
constexpr qint64 ticksIn(qint64 microseconds, qint64 tickUs) {
    return (microseconds + tickUs - 1) / tickUs;
}

} // namespace rb
