#include "runtime/history/trace.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rb {

void Trace::add(qint64 timeMs, std::optional<double> value, size_t limit) {
    m_lastMs = std::max(m_lastMs, timeMs);
    if (value == valueAt(m_lastMs))
        return;
    if (m_points.size() >= limit) {
        const std::vector<Point> all = std::exchange(m_points, {});
        m_levels.clear();
        for (size_t i = all.size() / 2; i < all.size(); ++i)
            append(all[i]);
    }
    append({m_lastMs, value.value_or(NAN)});
}

void Trace::append(Point point) {
    m_points.push_back(point);
    for (size_t level = 0, size = m_points.size(); size % fan == 0; size /= fan, ++level) {
        Summary summary;
        for (size_t i = size - fan; i < size; ++i)
            take(summary, level, i);
        m_levels.resize(std::max(m_levels.size(), level + 1));
        m_levels[level].push_back(summary);
    }
}

void Trace::take(Summary& into, size_t level, size_t index) const {
    const double value = level == 0 ? m_points[index].value : 0;
    const Summary part = level > 0           ? m_levels[level - 1][index]
                         : std::isnan(value) ? Summary{.gap = true}
                                             : Summary{value, value};
    into = {std::min(into.lowest, part.lowest), std::max(into.highest, part.highest), into.gap || part.gap};
}

Trace::Summary Trace::summarise(size_t first, size_t end) const {
    Summary summary;
    for (size_t level = 0; first < end; ++level, first /= fan, end /= fan) {
        while (first < end && first % fan != 0)
            take(summary, level, first++);
        while (first < end && end % fan != 0)
            take(summary, level, --end);
    }
    return summary;
}

size_t Trace::countUpTo(qint64 timeMs, size_t from) const {
    if (m_points.empty() || m_points.back().timeMs <= timeMs)
        return m_points.size();
    return std::partition_point(m_points.begin() + qsizetype(from), m_points.end(),
                                [&](const Point& each) { return each.timeMs <= timeMs; }) -
           m_points.begin();
}

std::optional<double> Trace::valueAt(qint64 timeMs) const {
    const size_t count = timeMs > m_lastMs ? 0 : countUpTo(timeMs);
    return count == 0 || std::isnan(m_points[count - 1].value) ? std::nullopt
                                                               : std::optional(m_points[count - 1].value);
}

std::vector<Trace::Point> Trace::outline(qint64 fromMs, qint64 toMs, int columns) const {
    if (fromMs > m_lastMs)
        return {};
    std::vector<Point> line = {{fromMs, valueAt(fromMs).value_or(NAN)}};
    size_t first = countUpTo(fromMs);
    for (int column = 1; column <= columns; ++column) {
        const size_t end = countUpTo(fromMs + (toMs - fromMs) * column / columns, first);
        if (end == first)
            continue;
        const qint64 time = m_points[first].timeMs;
        const double before = line.back().value, after = m_points[end - 1].value;
        const Summary summary = summarise(first, end);
        line.push_back({time, before});
        // Going first to the nearer extreme draws each pixel about once.
        const bool lowFirst = before - summary.lowest < summary.highest - before;
        if (end > first + 1 && summary.lowest <= summary.highest)
            line.insert(line.end(), {{time, lowFirst ? summary.lowest : summary.highest},
                                     {time, lowFirst ? summary.highest : summary.lowest}});
        if (summary.gap)
            line.push_back({time, NAN});
        line.push_back({summary.gap ? m_points[end - 1].timeMs : time, after});
        first = end;
    }
    line.push_back({std::min(toMs, m_lastMs), line.back().value});
    return line;
}

} // namespace rb
