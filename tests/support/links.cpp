#include "tests/support/links.h"

#include "tests/support/testing.h"

namespace rb::test {

LinkSettings linkFrom(const QString& words) {
    LinkSettings settings{.name = "test"};
    for (const QString& word : words.split(' ', Qt::SkipEmptyParts))
        must(findSetting(linkSettings(), word.section('=', 0, 0))
                 ->set(settings, word.contains('=') ? word.section('=', 1) : "on"));
    return settings;
}

QStringList everyMode() {
    QStringList modes = {"protocol=memlink", "profile=pro-designer", "protocol=memlink-lan"};
    for (const QString base :
         {"protocol=memlink-ascii ack nak", "protocol=memlink-ascii ack nak crlf", "protocol=memlink-binary ack nak",
          "protocol=memlink-binary ack nak sio=2wire", "protocol=gv", "protocol=gv crlf"})
        modes << base << base + " sum" << base + " station=5" << base + " sum station=2";
    return modes;
}

} // namespace rb::test
