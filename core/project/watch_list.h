#pragma once

#include "core/devices/address_book.h"

namespace rb {

/// One line of a watch list or of a recipe.
struct WatchItem {
    QString address; ///< A tag, an operand of the controller, or an address in the display.
    ValueStyle style;
    bool trend = false; ///< In a watch list: whether it has a pen.
    QString value;      ///< In a recipe: as the style shows it.
    QString name;       ///< In a watch list: what the user calls it, for an address that has no tag.
    QString comment;

    bool operator==(const WatchItem&) const = default;
};

/// Named values of one source: to watch, or as a recipe to send.
struct WatchList {
    QString name;
    DeviceId source;
    QList<WatchItem> items;

    Binding bindingOf(const WatchItem& item) const { return {source, item.address, item.style}; }
    bool operator==(const WatchList&) const = default;
};

using Recipe = WatchList;

/// Every member but the address.
const QList<Setting<WatchItem>>& watchItemSettings();

} // namespace rb
