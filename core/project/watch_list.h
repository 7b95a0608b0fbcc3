#pragma once

#include "core/base/setting.h"

namespace rb {

/// Automatic is signed for the controller's words and unsigned for a display's.
enum class ValueFormat { Automatic, Signed, Unsigned, Hex, Binary };

/// Where live values come from.
struct SourceId {
    QString link; ///< The name of a link, or empty for the controller: the simulator or the board.
    int station = -1;

    bool isController() const { return link.isEmpty(); }
    bool operator==(const SourceId&) const = default;
};

/// One line of a watch list.
struct WatchItem {
    QString address; ///< A tag, an operand of the controller, or an address in the display.
    ValueFormat format = ValueFormat::Automatic;

    bool operator==(const WatchItem&) const = default;
};

struct WatchList {
    QString name;
    SourceId source;
    QList<WatchItem> items;

    bool operator==(const WatchList&) const = default;
};

/// Every member but the address.
const QList<Setting<WatchItem>>& watchItemSettings();

} // namespace rb
