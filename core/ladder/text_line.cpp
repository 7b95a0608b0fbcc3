#include "core/ladder/text_line.h"

#include <algorithm>

namespace rb {

void TextLine::advance(qint64 tickUs) {
    constexpr qsizetype keptBytes = 8000;
    if (queued.isEmpty())
        return;
    const QByteArray going = queued.left(tickUs / 1000);
    queued.remove(0, going.size());
    sent = (sent + going).right(keptBytes);
    sentInAll += going.size();
}

void TextLine::receive() {
    if (received || arriving.isEmpty())
        return;
    received = quint8(arriving.front());
    arriving.remove(0, 1);
}

} // namespace rb
