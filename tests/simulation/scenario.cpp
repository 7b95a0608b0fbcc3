#include "tests/simulation/scenario.h"

#include "core/devices/link_rules.h"
#include "tests/simulation/workstation.h"

namespace rb::sim {
namespace {

constexpr qint64 busyForUs = 60 * second;

template <typename T>
T pick(QRandomGenerator& dice, const QList<T>& choices) {
    return choices[dice.bounded(int(choices.size()))];
}

LinkSettings linkFor(const QString& mode, QRandomGenerator& dice) {
    // What a link leaves owed goes to the next with the same address, so each scenario has its own.
    static int scenarios = 0;
    LinkSettings link{.name = "Display", .endpoint = QString("display%1:1024").arg(++scenarios)};
    const QStringList words = mode.split('+');
    findSetting(linkSettings(), "protocol")->set(link, words.first());
    const auto toss = [&](const QString& setting) { return settingApplies(setting, link) && dice.bounded(3) != 0; };
    link.transport = pick<TransportKind>(
        dice, {TransportKind::Serial, TransportKind::Serial, TransportKind::Tcp, TransportKind::Udp});
    if (link.protocol == Protocol::MemoryLinkLan)
        link.transport = words.contains("udp") ? TransportKind::Udp : TransportKind::Tcp;
    if (link.transport == TransportKind::Udp)
        link.localPort = 1024; // The harder case, as no new port shuts old datagrams out.
    if (words.contains("pro-designer"))
        link.profile = ProfileKind::ProDesigner;
    link.sum = words.contains("sum");
    link.ack = toss("ack");
    link.nak = toss("nak");
    link.crLf = toss("crlf");
    link.verifyWrites = dice.bounded(4) == 0;
    link.baud = pick<int>(dice, {19200, 38400, 115'200});
    link.timeoutMs = pick<int>(dice, {200, 500, 1000});
    link.retries = pick<int>(dice, {0, 1, 2, 2});
    link.requestWords = pick<int>(dice, {8, 16, 32});
    link.waitMs = pick<int>(dice, {0, 0, 0, 5});
    if (link.transport == TransportKind::Serial && link.protocol != Protocol::Gv && dice.bounded(4) == 0)
        link.sio = SioType::TwoWire;
    if (link.protocol == Protocol::Gv && dice.bounded(2) == 0)
        link.writeArea = 50;
    // Among them are numbers that are also control characters.
    for (int count = words.contains("stations") ? 1 + dice.bounded(3) : 0; link.stations.size() < count;)
        if (const int station = pick<int>(dice, {0, 1, 2, 3, 5, 6, 0x15, 0x1B, 31}); !link.stations.contains(station))
            link.stations << station;
    return link;
}

/// Calls `work` now and then until `end`.
void everyNowAndThen(SimulatedTime& time, QRandomGenerator& dice, qint64 longestGap, qint64 end,
                     const SimulatedTime::Work& work) {
    for (qint64 at = time.nowUs() + second + dice.bounded(longestGap); at < end; at += dice.bounded(longestGap))
        time.at(at, work);
}

Tally play(SimulatedTime& time, const QString& mode, quint32 seed) {
    QRandomGenerator dice(seed);
    const LinkSettings link = linkFor(mode, dice);
    const bool faultless = seed % 10 == 0;
    SpecDisplays displays(link);
    Judge judge(time, link, displays);
    FaultyLine line(time, link, displays, dice.generate());
    line.observer = judge.observer();
    Workstation station(time, link, line, displays, judge, dice.generate());

    const qint64 end = time.nowUs() + busyForUs;
    everyNowAndThen(time, dice, pick<qint64>(dice, {500 * ms, 2 * second}), end, [&] { station.act(faultless); });
    if (!faultless) {
        line.setFaultsPerThousand(pick<int>(dice, {0, 3, 20, 60}));
        everyNowAndThen(time, dice, pick<qint64>(dice, {10, 30, 100}) * link.timeoutMs * ms, end,
                        [&] { line.startOutage(); });
        if (link.stations.size() > 1 && dice.bounded(3) == 0)
            line.setDead(link.stations.last());
    }
    const auto step = [&] {
        station.showAll();
        return judge.verdict().isEmpty();
    };
    time.runUntil(end, step);

    // The longest outage ends, and each station that was taken for dead gets its turn.
    line.setFaultsPerThousand(0);
    line.setDead(std::nullopt);
    time.runUntil(time.nowUs() + 3 * second + (faultless ? 0 : 42 * ms * link.timeoutMs), step);
    station.leaveAlone();
    // With NAK on and ACK off each write takes a time-out, so many may still be waiting.
    time.runUntil(time.nowUs() + 600 * second, [&] { return step() && station.isBusy(); });
    time.runUntil(time.nowUs() + 5 * second + (faultless ? 0 : 10 * ms * link.timeoutMs * link.stations.size()), step);
    station.checkAtRest();
    if (faultless && judge.checks() > 0)
        judge.convict(1, "a check was sent on a line with no fault");
    if (faultless && station.writesFailed() > 0)
        judge.convict(2, "a write failed on a line with no fault");

    Tally tally{{},
                line.frames(),
                station.writesAsked(),
                station.writesFailed(),
                station.recipesVerified(),
                station.backupsTaken(),
                judge.checks()};
    if (!judge.verdict().isEmpty())
        tally.verdict =
            QString("%1 seed %2 (%3): %4").arg(mode).arg(seed).arg(linkFlags(link).join(' '), judge.verdict());
    return tally;
}

} // namespace

Tally& Tally::operator+=(const Tally& other) {
    if (verdict.isEmpty())
        verdict = other.verdict;
    transactions += other.transactions;
    writes += other.writes;
    failedWrites += other.failedWrites;
    recipes += other.recipes;
    backups += other.backups;
    checks += other.checks;
    return *this;
}

QStringList modes() {
    QStringList all = {"memlink", "memlink+pro-designer", "memlink-lan", "memlink-lan+udp"};
    for (const QString protocol : {"memlink-ascii", "memlink-binary", "gv"})
        all << protocol << protocol + "+sum" << protocol + "+stations" << protocol + "+sum+stations";
    return all;
}

Tally runScenario(const QString& mode, quint32 seed) {
    Tally tally;
    SimulatedTime::host([&](SimulatedTime& time) { tally = play(time, mode, seed); });
    return tally;
}

} // namespace rb::sim
