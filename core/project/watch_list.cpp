#include "core/project/watch_list.h"

namespace rb {

const QList<Setting<WatchItem>>& watchItemSettings() {
    using S = Setting<WatchItem>;
    static const QList<S> all = {
        S::choice("format", &WatchItem::format, {"auto", "signed", "unsigned", "hex", "binary"}),
    };
    return all;
}

} // namespace rb
