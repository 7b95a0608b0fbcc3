#include "comms/protocol/link_rules.h"

namespace rb {
namespace {

class LinkRules {
public:
    explicit LinkRules(const LinkSettings& link) : m_link(link) {
        checkEndpoint();
        checkLine();
        checkOptions();
    }

    QList<SettingFault> faults;

private:
    void refuseIf(bool wrong, const QString& setting, const Text& reason) {
        if (wrong)
            faults << SettingFault{setting, reason};
    }

    bool is(Protocol protocol) const { return m_link.protocol == protocol; }

    void checkEndpoint() {
        refuseIf(m_link.transport == TransportKind::Serial && m_link.endpoint.isEmpty(), "endpoint",
                 Text::tr("Choose a serial port."));
        if (!m_link.isNetwork())
            return;
        const auto address = parseNetworkAddress(m_link.endpoint);
        if (!address)
            faults << SettingFault{"endpoint", address.error()};
        else
            refuseIf(is(Protocol::MemoryLinkLan) && address->port > 0 && address->port < 1024, "endpoint",
                     Text::tr("Memory Link on a LAN uses ports 1024 to 65535."));
    }

    void checkLine() {
        const bool binary = is(Protocol::MemoryLinkBinary) || is(Protocol::MemoryLinkLan);
        refuseIf(binary && m_link.flow == FlowControl::Xon, "flow",
                 Text::tr("A binary mode cannot use XON/XOFF, as its data may hold those bytes."));
        refuseIf(m_link.sio != SioType::Rs232 && m_link.flowInUse() == FlowControl::Er, "flow",
                 Text::tr("RS-422 and RS-485 have no ER line. Use XON/XOFF or none."));
        refuseIf((binary || is(Protocol::Gv)) && m_link.dataBits != 8, "data-bits",
                 Text::tr("This protocol needs 8 data bits."));
        refuseIf(is(Protocol::Gv) && (m_link.baud < 4800 || m_link.baud > 115'200), "baud",
                 Text::tr("A GV runs at 4800 to 115200 bit/s."));
    }

    void checkOptions() {
        refuseIf(m_link.profile == ProfileKind::ProDesigner && !is(Protocol::MemoryLink) && !is(Protocol::Gv),
                 "protocol", Text::tr("Pro-Designer has only the normal mode of Memory Link."));
        refuseIf(m_link.isMultiDrop() && is(Protocol::MemoryLink), "station",
                 Text::tr("Normal mode is 1:1 only. Use an extended mode for stations."));
        refuseIf(m_link.isMultiDrop() && is(Protocol::MemoryLinkLan), "station",
                 Text::tr("On a LAN each display has its own address. Leave the stations empty."));
        const Text noOption =
            Text::tr("This protocol does not have this option. Turn it off, or use an extended mode.");
        refuseIf(m_link.sum && !settingApplies("sum", m_link), "sum", noOption);
        refuseIf(m_link.crLf && !settingApplies("crlf", m_link), "crlf", noOption);
        refuseIf(m_link.ack && is(Protocol::MemoryLink), "ack", noOption);
        refuseIf(m_link.keepAliveS > 0 && m_link.keepAliveS < 10, "keep-alive",
                 Text::tr("The keep-alive is 10 to 100 s, or 0 for none."));
    }

    const LinkSettings& m_link;
};

} // namespace

QList<SettingFault> checkLinkSettings(const LinkSettings& settings) {
    return LinkRules(settings).faults;
}

bool settingApplies(const QString& name, const LinkSettings& settings) {
    const Protocol protocol = settings.protocol;
    const bool gv = protocol == Protocol::Gv, lan = protocol == Protocol::MemoryLinkLan;
    const bool extended = protocol == Protocol::MemoryLinkAscii || protocol == Protocol::MemoryLinkBinary;
    if (name == "endpoint")
        return settings.transport != TransportKind::Virtual;
    if (name == "profile")
        return !gv;
    if (name == "station" || name == "sum")
        return extended || gv;
    if (name == "ack" || name == "nak")
        return extended;
    if (name == "crlf")
        return protocol == Protocol::MemoryLinkAscii || gv;
    if (name == "keep-alive")
        return lan && settings.transport == TransportKind::Tcp;
    if (name == "local-port")
        return settings.transport == TransportKind::Udp;
    if (name == "direction")
        return settings.transport == TransportKind::Serial && settings.sio != SioType::Rs232;
    if (name == "flow" && settings.hasFixedFlow())
        return false;
    if (name.endsWith("-area") || name.startsWith("read-"))
        return gv;
    if (QStringList{"baud", "data-bits", "parity", "stop-bits", "sio", "flow"}.contains(name))
        return !lan || settings.transport == TransportKind::Serial;
    return true;
}

Result<NetworkAddress> parseNetworkAddress(const QString& text) {
    const QString plain = plainSpelling(text).trimmed();
    const qsizetype colon = plain.lastIndexOf(':');
    const auto port = parseInteger(plain.mid(colon + 1));
    if (!port || *port < 0 || *port > 0xFFFF)
        return fail(Text::tr("\"%1\" is not a network address. Write it as HOST:PORT.").arg(text));
    const QString host = plain.left(std::max<qsizetype>(colon, 0)).remove('[').remove(']');
    return NetworkAddress{host.isEmpty() ? "127.0.0.1" : host, quint16(*port)};
}

QStringList linkFlags(const LinkSettings& settings) {
    QStringList flags;
    if (settings.transport == TransportKind::Virtual)
        flags << "--virtual";
    else
        flags << (settings.transport == TransportKind::Serial ? "--port"
                  : settings.transport == TransportKind::Tcp  ? "--tcp"
                                                              : "--udp")
              << settings.endpoint;
    const QStringList always = {"protocol", "baud", "data-bits", "parity"};
    for (const auto& setting : linkSettings().mid(2)) {
        const QString value = setting.get(settings);
        if (value == setting.get(LinkSettings()) && !always.contains(setting.name))
            continue;
        flags << "--" + setting.name;
        if (value != "on")
            flags << value;
    }
    return flags;
}

Text protocolName(Protocol protocol) {
    switch (protocol) {
    case Protocol::MemoryLink: return Text::tr("Memory Link, normal");
    case Protocol::MemoryLinkAscii: return Text::tr("Memory Link, extended ASCII");
    case Protocol::MemoryLinkBinary: return Text::tr("Memory Link, extended binary");
    case Protocol::MemoryLinkLan: return Text::tr("Memory Link, LAN");
    case Protocol::Gv: break;
    }
    return Text::tr("GV general serial");
}

} // namespace rb
