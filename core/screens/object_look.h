#pragma once

#include "core/screens/alarm_log.h"

#include <QPointF>

namespace rb {

/// All that is drawn of an object which does not stand in the project.
struct ObjectLook {
    static constexpr double gap = std::numeric_limits<double>::max();

    bool stale = false, hidden = false, disabled = false, coloured = false, pressed = false;
    bool pending = false;       ///< What the operator asked for is on its way.
    std::optional<quint16> raw; ///< The bit, or the first word.
    bool isWide = false;        ///< The value has a second word.
    std::optional<double> number;
    QString text;
    /// A trend's two pens: x from 0 to 1, and the value or `gap`.
    std::array<QList<QPointF>, 2> curves;
    QList<AlarmEntry> alarms; ///< The rows in view.

    /// Whether it has the value of a lamp's or a message's state. In one word, -1 and 65535 are the same.
    bool has(int value) const { return isWide ? number == double(value) : raw == quint16(value); }
    bool operator==(const ObjectLook&) const = default;
};

/// The parts of an alarm list, for drawing it and for touching it.
struct AlarmListLayout {
    explicit AlarmListLayout(const ScreenObject& list)
        : rowHeight(std::max(list.fontSize * 5 / 2, 24)), rows(std::max(list.height / rowHeight, 1)),
          textWidth(list.width - 44) {}

    int rowHeight, rows;
    int textWidth; ///< To the right of it are the two keys that scroll.
};

} // namespace rb
