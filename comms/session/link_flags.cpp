#include "comms/session/link_flags.h"

#include "core/devices/link_rules.h"
#include "core/project/project.h"

namespace rb {

QList<Option> linkOptions() {
    const Text gvArea = Text::tr("Where a GV's project has this area");
    return {
        {"port", "DEV", Text::tr("A serial port")},
        {"tcp", "HOST:PORT", Text::tr("A display on the LAN, or a serial device server")},
        {"udp", "HOST:PORT", Text::tr("The same over UDP")},
        {"virtual", {}, Text::tr("A fresh virtual display")},
        {"project", "PROJECT", Text::tr("Take the link settings and tags from a project")},
        {"link", "NAME", Text::tr("Which of the project's links; usually the first")},
        {"protocol", "NAME", Text::verbatim(protocolKeywords().join(", "))},
        {"profile", "NAME", Text::verbatim("gp3000, pro-designer")},
        {"baud", "N", Text::tr("Usually %1").arg(19200)},
        {"data-bits", "7|8", Text::tr("Usually %1").arg(8)},
        {"parity", "none|even|odd", Text::tr("Usually %1").arg(QString("even"))},
        {"stop-bits", "1|2", Text::tr("Usually %1").arg(1)},
        {"sio", "rs232|2wire|4wire", Text::tr("Usually %1").arg(QString("rs232"))},
        {"flow", "none|er|xon", Text::tr("Usually %1").arg(QString("none"))},
        {"direction", "auto|rts|rts-low", Text::tr("What turns an RS-485 transmitter on; usually the adapter itself")},
        {"local-port", "N", Text::tr("For UDP: the port to send from; usually any")},
        {"request-size", "WORDS", Text::tr("The most words in one request, for an older display")},
        {"station", "N", Text::tr("Makes the link 1:n; \"all\" broadcasts")},
        {"sum", {}, Text::tr("Frames carry a sum")},
        {"ack", {}, Text::tr("The display acknowledges writes")},
        {"nak", {}, Text::tr("The display answers errors")},
        {"crlf", {}, Text::tr("Frames end with CR LF")},
        {"wait", "MS", Text::tr("A rest before each frame; usually 0")},
        {"timeout", "MS", Text::tr("Added to the frames' own time on the line; usually 1000")},
        {"retries", "N", Text::tr("Usually 2. A write is sent again only after a NAK")},
        {"keep-alive", "SECONDS", Text::tr("For memlink-lan over TCP: 10 to 100")},
        {"read-area", "ADDRESS", gvArea},
        {"write-area", "ADDRESS", gvArea},
        {"calendar-area", "ADDRESS", gvArea},
        {"read-clear-area", "ADDRESS", gvArea},
        {"read-clear-words", "N", Text::tr("The size of a GV's read-clear area")},
        {"save-area", "ADDRESS", gvArea},
        {"read-limit", "N", Text::tr("The most words in one read from a GV; usually 128")},
    };
}

Result<LinkSettings> applyLinkOptions(const Arguments& arguments, LinkSettings settings, bool hasTransport) {
    using enum TransportKind;
    int transports = 0;
    for (const auto& [option, kind] :
         {std::pair("port", Serial), {"tcp", Tcp}, {"udp", Udp}, {"virtual", Virtual}, {"pty", Virtual}}) {
        if (!arguments.has(option))
            continue;
        ++transports;
        settings.transport = kind;
        settings.endpoint = kind == Virtual ? QString() : arguments.value(option);
    }
    if (transports > 1 || (transports == 0 && !hasTransport))
        return fail(Text::tr("Give exactly one transport, such as --port DEV or --tcp HOST:PORT."));
    for (const auto& setting : linkSettings())
        if (const auto set =
                arguments.has(setting.name) ? setting.set(settings, arguments.value(setting.name)) : Result<void>();
            !set)
            return fail(set.error());
    const QList<SettingFault> faults = checkLinkSettings(settings);
    if (!faults.isEmpty())
        return fail(faults.first().reason);
    return settings;
}

Result<LinkSettings> linkFromOptions(const Arguments& arguments, const Project& project) {
    const bool named = arguments.has("link");
    const LinkSettings* saved = project.link(named ? arguments.value("link") : project.links.value(0).name);
    if (named && !saved)
        return fail(Text::tr("The project has no link called %1.").arg(arguments.value("link")));
    return applyLinkOptions(arguments, saved ? *saved : LinkSettings(), saved != nullptr);
}

} // namespace rb
