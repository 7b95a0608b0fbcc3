#pragma once

#include "core/values/value_style.h"

namespace rb {

/// Where live values come from.
struct SourceId {
    QString link; ///< The name of a link, or empty for the controller: the simulator or the board.
    int station = -1;

    bool isController() const { return link.isEmpty(); }
    bool operator==(const SourceId&) const = default;
};

/// One line of a watch list or of a recipe.
struct WatchItem {
    QString address; ///< A tag, an operand of the controller, or an address in the display.
    ValueStyle style;
    bool trend = false; ///< In a watch list: whether it has a pen.
    QString value;      ///< In a recipe: as the style shows it.

    bool operator==(const WatchItem&) const = default;
};

/// Named values of one source: to watch, or as a recipe to send.
struct WatchList {
    QString name;
    SourceId source;
    QList<WatchItem> items;

    bool operator==(const WatchList&) const = default;
};

using Recipe = WatchList;

/// Every member but the address.
const QList<Setting<WatchItem>>& watchItemSettings();

} // namespace rb
