#include "core/project/watch_list.h"

namespace rb {

const QList<Setting<WatchItem>>& watchItemSettings() {
    using S = Setting<WatchItem>;
    static const QList<S> all = S::within(&WatchItem::style, valueStyleSettings()) +
                                QList{S::flag("trend", &WatchItem::trend), S::text("value", &WatchItem::value)};
    return all;
}

} // namespace rb
