#include "core/devices/link_settings.h"

#include "core/devices/protocols.h"

namespace rb {
namespace {

QString stationsText(const LinkSettings& link) {
    QStringList words;
    for (const int station : link.stations)
        words << (station == allStations ? "all" : QString::number(station));
    return words.join(',');
}

Result<void> setStations(LinkSettings& link, const QString& text) {
    QList<int> stations;
    const bool all = nameKey(text) == "all";
    for (const QString& part : plainSpelling(all ? QString() : text).replace(' ', ',').split(',', Qt::SkipEmptyParts)) {
        const auto first = parseInteger(part.section('-', 0, 0));
        const auto last = part.contains('-') ? parseInteger(part.section('-', 1)) : first;
        if (!first || !last || *first > *last || *last > maxStation)
            return fail(
                Text::tr("\"%1\" is not a list of stations. Use numbers from 0 to 31, as in 1,2,5 or 1-8.").arg(text));
        for (auto station = int(*first); station <= *last; ++station)
            if (!stations.contains(station))
                stations << station;
    }
    link.stations = all ? QList<int>{allStations} : stations;
    return {};
}

} // namespace

bool LinkSettings::hasSerialLine() const {
    return transport == TransportKind::Serial || !infoOf(protocol).madeForNetworks;
}

bool LinkSettings::hasFixedFlow() const {
    return profile == ProfileKind::ProDesigner && infoOf(protocol).has("profile");
}

FlowControl LinkSettings::flowInUse() const {
    if (!hasFixedFlow())
        return flow;
    return sio == SioType::Rs232 ? FlowControl::Er : FlowControl::None;
}

bool LinkSettings::reachesSameDevices(LinkSettings other) const {
    other.timeoutMs = timeoutMs;
    other.retries = retries;
    other.verifyWrites = verifyWrites;
    return other == *this;
}

QString LinkSettings::lineSummary() const {
    return QString("%1 %2%3%4").arg(baud).arg(dataBits).arg(QString("NEO").at(int(parity))).arg(stopBits);
}

const QList<Setting<LinkSettings>>& linkSettings() {
    using L = LinkSettings;
    using S = Setting<L>;
    constexpr int lastGvWord = 16383;
    static const auto& all = *new QList<S>{
        S::choice("transport", &L::transport, {"virtual", "serial", "tcp", "udp"}),
        S::text("endpoint", &L::endpoint),
        S::choice("protocol", &L::protocol, protocolKeywords()),
        S::choice("profile", &L::profile, {"gp3000", "pro-designer"}),
        S::number("baud", &L::baud, 110, 921'600),
        S::number("data-bits", &L::dataBits, 7, 8),
        S::choice("parity", &L::parity, parityKeywords),
        S::number("stop-bits", &L::stopBits, 1, 2),
        S::choice("sio", &L::sio, {"rs232", "2wire", "4wire"}),
        S::choice("flow", &L::flow, {"none", "er", "xon"}),
        S{"station", stationsText, setStations},
        S::flag("sum", &L::sum),
        S::flag("ack", &L::ack),
        S::flag("nak", &L::nak),
        S::flag("crlf", &L::crLf),
        S::number("wait", &L::waitMs, 0, 255),
        S::number("timeout", &L::timeoutMs, 1, 600'000),
        S::number("retries", &L::retries, 0, 100),
        S::flag("verify", &L::verifyWrites),
        S::number("keep-alive", &L::keepAliveS, 0, 100),
        S::number("read-area", &L::readArea, -1, lastGvWord - 2),
        S::number("write-area", &L::writeArea, -1, lastGvWord - 15),
        S::number("calendar-area", &L::calendarArea, -1, lastGvWord - 6),
        S::number("read-clear-area", &L::readClearArea, -1, lastGvWord),
        S::number("read-clear-words", &L::readClearWords, 0, lastGvWord),
        S::number("save-area", &L::saveArea, -1, lastGvWord),
        S::number("read-limit", &L::gvReadLimit, 1, 1024),
        S::number("request-size", &L::requestWords, 0, 1024),
        S::choice("direction", &L::direction, {"auto", "rts", "rts-low"}),
        S::number("local-port", &L::localPort, 0, 0xFFFF),
    };
    return all;
}

} // namespace rb
