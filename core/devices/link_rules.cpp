#include "core/devices/link_rules.h"

namespace rb {
namespace {

QList<SettingFault> commonFaults(const LinkSettings& link) {
    const ProtocolInfo& protocol = infoOf(link.protocol);
    QList<SettingFault> faults;
    if (link.transport == TransportKind::Serial && link.endpoint.isEmpty())
        faults << SettingFault{"endpoint", Text::tr("Choose a serial port.")};
    if (const auto address = parseNetworkAddress(link.endpoint); link.isNetwork() && !address)
        faults << SettingFault{"endpoint", address.error()};
    if (protocol.binary && link.flow == FlowControl::Xon)
        faults << SettingFault{"flow",
                               Text::tr("A binary mode cannot use XON/XOFF, as its data may hold those bytes.")};
    if (link.sio != SioType::Rs232 && link.flowInUse() == FlowControl::Er)
        faults << SettingFault{"flow", Text::tr("RS-422 and RS-485 have no ER line. Use XON/XOFF or none.")};
    if (protocol.needsEightBits && link.dataBits != 8)
        faults << SettingFault{"data-bits", Text::tr("This protocol needs 8 data bits.")};
    if (link.sum && !protocol.has("sum"))
        faults << missingOption("sum");
    if (link.crLf && !protocol.has("crlf"))
        faults << missingOption("crlf");
    if (link.keepAliveS > 0 && link.keepAliveS < 10)
        faults << SettingFault{"keep-alive", Text::tr("The keep-alive is 10 to 100 s, or 0 for none.")};
    return faults;
}

bool belongsToOtherProtocols(const QString& name, Protocol protocol) {
    const auto hasIt = [&](const ProtocolInfo& each) { return each.has(name); };
    return !hasIt(infoOf(protocol)) && std::any_of(protocols().begin(), protocols().end(), hasIt);
}

QString transportFlag(TransportKind transport) {
    switch (transport) {
    case TransportKind::Virtual: return "--virtual";
    case TransportKind::Serial: return "--port";
    case TransportKind::Tcp: return "--tcp";
    case TransportKind::Udp: return "--udp";
    }
    Q_UNREACHABLE();
}

} // namespace

QList<SettingFault> checkLinkSettings(const LinkSettings& settings) {
    // Often only the first is shown, so they go from the cable up to the options.
    static const auto& order = *new QStringList{"endpoint", "flow", "data-bits", "baud", "protocol",
                                                "station",  "sum",  "crlf",      "ack",  "keep-alive"};
    QList<SettingFault> faults = commonFaults(settings) + infoOf(settings.protocol).check(settings);
    std::stable_sort(faults.begin(), faults.end(), [](const SettingFault& a, const SettingFault& b) {
        return order.indexOf(a.setting) < order.indexOf(b.setting);
    });
    return faults;
}

SettingFault missingOption(const QString& setting) {
    return {setting, Text::tr("This protocol does not have this option. Turn it off, or use an extended mode.")};
}

bool settingApplies(const QString& name, const LinkSettings& settings) {
    if (belongsToOtherProtocols(name, settings.protocol))
        return false;
    if (name == "endpoint")
        return settings.transport != TransportKind::Virtual;
    if (name == "keep-alive")
        return settings.transport == TransportKind::Tcp;
    if (name == "local-port")
        return settings.transport == TransportKind::Udp;
    if (name == "direction")
        return settings.transport == TransportKind::Serial && settings.sio != SioType::Rs232;
    if (name == "flow" && settings.hasFixedFlow())
        return false;
    if (QStringList{"baud", "data-bits", "parity", "stop-bits", "sio", "flow"}.contains(name))
        return settings.hasSerialLine();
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
    QStringList flags = {transportFlag(settings.transport)};
    if (settings.transport != TransportKind::Virtual)
        flags << settings.endpoint;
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

} // namespace rb
