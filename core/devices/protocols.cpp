#include "core/devices/protocols.h"

#include "core/devices/gp.h"
#include "core/devices/gv.h"

namespace rb {

const QMap<Protocol, ProtocolInfo>& protocols() {
    static const auto& all = *new QMap<Protocol, ProtocolInfo>{
        {Protocol::MemoryLink,
         {.keyword = "memlink",
          .name = Text::tr("Memory Link, normal"),
          .addressPrefix = "LS",
          .settings = {"profile"},
          .caution = Text::tr(
              "Normal mode has no checksum and no acknowledgement: a damaged digit passes unseen. Only reading back confirms a write."),
          .nameForFirmware = Text::tr("GP, Memory Link normal"),
          .makeProfile = makeGpProfile,
          .check = checkMemoryLink}},
        {Protocol::MemoryLinkAscii,
         {.keyword = "memlink-ascii",
          .name = Text::tr("Memory Link, extended ASCII"),
          .addressPrefix = "LS",
          .settings = {"profile", "station", "sum", "ack", "nak", "crlf"},
          .detectionOrder = 2,
          .makeProfile = makeGpProfile,
          .check = checkMemoryLink}},
        {Protocol::MemoryLinkBinary,
         {.keyword = "memlink-binary",
          .name = Text::tr("Memory Link, extended binary"),
          .addressPrefix = "LS",
          .settings = {"profile", "station", "sum", "ack", "nak"},
          .binary = true,
          .needsEightBits = true,
          .detectionOrder = 4,
          .makeProfile = makeGpProfile,
          .check = checkMemoryLink}},
        {Protocol::MemoryLinkLan,
         {.keyword = "memlink-lan",
          .name = Text::tr("Memory Link, LAN"),
          .addressPrefix = "LS",
          .settings = {"profile", "keep-alive"},
          .binary = true,
          .needsEightBits = true,
          .madeForNetworks = true,
          .detectionOrder = 1,
          .makeProfile = makeGpProfile,
          .check = checkMemoryLink}},
        {Protocol::Gv,
         {.keyword = "gv",
          .name = Text::tr("GV general serial"),
          .addressPrefix = "$u",
          .settings = {"station", "sum", "crlf", "read-area", "write-area", "calendar-area", "read-clear-area",
                       "read-clear-words", "save-area", "read-limit"},
          .needsEightBits = true,
          .detectionOrder = 3,
          .nameForFirmware = Text::verbatim("GV"),
          .makeProfile = makeGvProfile,
          .check = checkGvLink}},
    };
    return all;
}

QStringList protocolKeywords() {
    QStringList keywords;
    for (const ProtocolInfo& protocol : protocols())
        keywords << protocol.keyword;
    return keywords;
}

} // namespace rb
