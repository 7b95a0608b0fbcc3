#include "core/project/watch_list.h"

namespace rb {

const QList<Setting<WatchItem>>& watchItemSettings() {
    using S = Setting<WatchItem>;
    static const QList<S> all = S::within(&WatchItem::style, valueStyleSettings() + QList{placesSetting()}) +
                                QList{S::flag("trend", &WatchItem::trend), S::text("value", &WatchItem::value),
                                      S::text("name", &WatchItem::name), S::text("comment", &WatchItem::comment)};
    return all;
}

} // namespace rb
