#include "comms/ui/link_form.h"

#include "comms/link/serial_transport.h"
#include "core/devices/link_profile.h"
#include "core/devices/link_rules.h"

#include <QTimer>

namespace rb {
namespace {

/// The value that stands for an empty field, where a setting has one.
QString valueOfEmpty(const QString& name) {
    if (name.endsWith("-area"))
        return "-1";
    return name == "local-port" || name == "request-size" ? "0" : QString();
}

QString shownSetting(const LinkSettings& settings, const QString& name) {
    const QString value = findSetting(linkSettings(), name)->get(settings);
    return value == valueOfEmpty(name) ? QString() : value;
}

Result<LinkSettings> withSetting(LinkSettings settings, const QString& name, const QString& value) {
    if (const auto set = findSetting(linkSettings(), name)->set(settings, value.isEmpty() ? valueOfEmpty(name) : value);
        !set)
        return fail(set.error());
    if (settings.stations.contains(allStations))
        return fail(Text::tr("A display needs a station number, not \"all\"."));
    // Options that another protocol does not have go off with the change, and come back with undo.
    for (const QString option : {"sum", "ack", "nak", "crlf", "station"})
        if (name == "protocol" && !settingApplies(option, settings))
            findSetting(linkSettings(), option)->set(settings, option == "station" ? "" : "off");
    return settings;
}

} // namespace

LinkForm::LinkForm(const std::function<LinkSettings()>& get, const std::function<void(const LinkSettings&)>& set,
                   QWidget* parent)
    : SettingsForm(
          [get](const QString& name) { return shownSetting(get(), name); },
          [get, set](const QString& name, const QString& value) { return withSetting(get(), name, value).map(set); },
          parent),
      m_settings(get) {
    addChoice("transport", tr("Transport"),
              {{"virtual", tr("Virtual display")}, {"serial", tr("Serial port")}, {"tcp", "TCP"}, {"udp", "UDP"}});
    addSuggested("endpoint", tr("Port or address"), {});
    addText("local-port", tr("Local port"), tr("Any"));
    Choices names;
    for (const ProtocolInfo& protocol : protocols())
        names << std::pair(protocol.keyword, protocol.name.toString());
    addChoice("protocol", tr("Protocol"), names);
    addChoice("profile", tr("Profile"), {{"gp3000", "GP3000"}, {"pro-designer", "Pro-Designer"}});
    addSuggested("baud", tr("Speed (bit/s)"), {"2400", "4800", "9600", "19200", "38400", "57600", "115200"});
    addChoice("data-bits", tr("Data bits"), {{"7", "7"}, {"8", "8"}});
    addChoice("parity", tr("Parity"), {{"none", tr("None")}, {"even", tr("Even")}, {"odd", tr("Odd")}});
    addChoice("stop-bits", tr("Stop bits"), {{"1", "1"}, {"2", "2"}});
    addChoice("sio", tr("SIO type"),
              {{"rs232", "RS-232C"}, {"2wire", tr("RS-422/485, 2-wire")}, {"4wire", tr("RS-422/485, 4-wire")}});
    addChoice("flow", tr("Flow control"), {{"none", tr("None")}, {"er", "ER (DTR/CTS)"}, {"xon", "XON/XOFF"}});
    addChoice("direction", tr("Direction control"),
              {{"auto", tr("Automatic")}, {"rts", tr("RTS on to send")}, {"rts-low", tr("RTS off to send")}});
    addText("station", tr("Stations"), tr("1,2,5; empty for 1:1"));
    startColumn();
    addFlag("sum", tr("Sum"));
    addFlag("ack", "ACK");
    addFlag("nak", "NAK");
    addFlag("crlf", tr("End frames with CR LF"));
    addFlag("verify", tr("Read each write back"));
    addText("wait", tr("Wait (ms)"));
    addText("timeout", tr("Time-out (ms)"));
    addText("retries", tr("Retries"));
    addText("request-size", tr("Words in a request"), tr("As the protocol allows"));
    addText("keep-alive", tr("Keep-alive (s)"));
    for (const auto& [name, label] : {std::pair("read-area", tr("Read area")),
                                      {"write-area", tr("Write area")},
                                      {"calendar-area", tr("Calendar")},
                                      {"read-clear-area", tr("Read-clear area")}})
        addText(name, label, tr("Not known"));
    addText("read-clear-words", tr("Read-clear words"));
    addText("save-area", tr("Save area"), tr("Not known"));
    addText("read-limit", tr("Words in a read"));

    auto* ports = new QTimer(this);
    connect(ports, &QTimer::timeout, this, [this] {
        if (isVisible() && m_settings().transport == TransportKind::Serial)
            setSuggestions("endpoint", serialPortNames());
    });
    ports->start(1500);
}

void LinkForm::refresh() {
    const LinkSettings settings = m_settings();
    QMap<QString, Text> reasons;
    for (const SettingFault& fault : checkLinkSettings(settings))
        reasons.insert(fault.setting, fault.reason);
    setSuggestions("endpoint",
                   settings.transport == TransportKind::Serial ? serialPortNames() : QStringList{"127.0.0.1:1024"});
    SettingsForm::refresh([&](const QString& name) { return settingApplies(name, settings); }, reasons);
}

QString wiringText(const LinkSettings& settings) {
    if (settings.isNetwork())
        return LinkForm::tr("Use an ordinary LAN cable. For a serial device server, wire its serial side as for a PC.");
    const Connector connector = profileOf(settings)->connector();
    const auto row = [](const QString& display, const QString& host) {
        return "<tr><td>" + display + "</td><td>&nbsp;—&nbsp;</td><td>" + host + "</td></tr>";
    };
    const auto pin = [&](const QString& signal) {
        return connector.pins.contains(signal) ? QString("%1 (%2)").arg(signal).arg(connector.pins[signal]) : signal;
    };
    QString rows =
        row("<b>" + connector.name.toString() + "</b>",
            "<b>" + (settings.sio == SioType::Rs232 ? LinkForm::tr("PC, 9 pins") : LinkForm::tr("Adapter")) + "</b>");
    if (settings.sio == SioType::Rs232) {
        rows += row(pin("SD"), "RXD (2)") + row(pin("RD"), "TXD (3)") + row(pin("SG"), "GND (5)");
        rows += settings.flowInUse() == FlowControl::Er
                    ? row(pin(connector.readySignal), "CTS (8)") + row(pin("CS"), "RTS (7)")
                    : row(pin("RS") + " + " + pin("CS"), LinkForm::tr("joined"));
    } else if (settings.sio == SioType::FourWire) {
        rows += row("SDA", "RX+") + row("SDB", "RX−") + row("RDA", "TX+") + row("RDB", "TX−") + row("SG", "GND");
    } else {
        rows += row("SDA + RDA", "D+") + row("SDB + RDB", "D−") + row("SG", "GND");
    }
    const QString limits =
        settings.sio == SioType::Rs232
            ? LinkForm::tr("Up to 15 m of shielded cable, with the shield earthed at one end only.")
            : LinkForm::tr(
                  "Up to 500 m of shielded twisted pair, with 100 Ω across the pair at each end. Makers differ on which of A and B is plus.");
    return "<table>" + rows + "</table><p>" + limits + ' ' +
           LinkForm::tr("The manuals' drawings are lost, so the pairing is inferred from the signals' names.") + "</p>";
}

} // namespace rb
