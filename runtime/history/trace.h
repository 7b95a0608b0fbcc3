#pragma once

#include <QtGlobal>

#include <limits>
#include <optional>
#include <vector>

namespace rb {

/// A longer time in which nobody looked, as when the computer slept, is a gap.
constexpr qint64 longestUnseenMs = 3000;

/// The history of one value, as steps. It keeps summaries, so that drawing costs pixels and not points.
class Trace {
public:
    static constexpr size_t mostPoints = 2'000'000;

    /// A value that is not a number starts a gap.
    struct Point {
        qint64 timeMs = 0;
        double value = 0;
    };

    /// Time does not go back. Past `limit` points, the older half is dropped.
    void add(qint64 timeMs, std::optional<double> value, size_t limit = mostPoints);
    std::optional<double> valueAt(qint64 timeMs) const;
    /// The line to draw across so many columns of pixels. It misses no extreme and no gap.
    std::vector<Point> outline(qint64 fromMs, qint64 toMs, int columns) const;

    const std::vector<Point>& points() const { return m_points; }
    qint64 lastMs() const { return m_lastMs; }

private:
    struct Summary {
        double lowest = std::numeric_limits<double>::infinity(), highest = -std::numeric_limits<double>::infinity();
        bool gap = false;
    };
    static constexpr size_t fan = 8;

    void append(Point point);
    void take(Summary& into, size_t level, size_t index) const;
    Summary summarise(size_t first, size_t end) const;
    size_t countUpTo(qint64 timeMs, size_t from = 0) const;

    std::vector<Point> m_points;
    std::vector<std::vector<Summary>> m_levels; ///< Each summary is of `fan` entries of the level below.
    qint64 m_lastMs = 0;
};

} // namespace rb
