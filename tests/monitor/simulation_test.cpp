#include "comms/device/display_server.h"
#include "comms/link/detector.h"
#include "comms/session/link_writer.h"
#include "core/devices/link_rules.h"
#include "tests/simulation/faulty_line.h"
#include "tests/simulation/scenario.h"
#include "tests/simulation/simulated_time.h"
#include "tests/support/links.h"
#include "tests/support/testing.h"

namespace rb::test {

/// What runs on a simulated clock.
class SimulationTest : public QObject {
    Q_OBJECT

    /// The flags that Detect finds within ten seconds of the line's time.
    static QString detected(const LinkSettings& truth) {
        QString found = "nothing";
        sim::SimulatedTime::host([&](sim::SimulatedTime& time) {
            DisplayServer server(truth, nullptr, time);
            server.setMisbehaviour({.paced = true});
            Detector detector({}, server.plugIn(), time);
            QObject::connect(&detector, &Detector::finished, [&](const Result<LinkSettings>& result) {
                found = result ? linkFlags(*result).join(' ') : result.error().toString();
            });
            detector.start();
            time.runUntil(time.nowUs() + 10 * sim::second, [&] { return found == "nothing"; });
        });
        return found;
    }

    /// The frames that a dead station gets in a minute, on a line where another station works.
    static int triesAtADeadStation(bool lettingGo) {
        int tries = 0;
        sim::SimulatedTime::host([&](sim::SimulatedTime& time) {
            DisplayServer server(linkFrom("protocol=gv station=1"), nullptr, time);
            server.setMisbehaviour({.paced = true});
            CommsThread comms(time);
            LinkSession session(comms, linkFrom("protocol=gv station=1,2"));
            const QObject view, otherView;
            session.subscribe(&view, 1, {{100, 1}});
            session.subscribe(&otherView, 2, {{100, 1}});
            session.open(false, [&] { return server.plugIn(); });
            time.runUntil(time.nowUs() + 5 * sim::second, [] { return true; });
            QObject::connect(&session, &LinkSession::traffic, [&](const QList<TrafficFrame>& frames) {
                for (const TrafficFrame& each : frames)
                    tries += each.bytes.startsWith(frame("<STX>02")) ? 1 : 0;
            });
            for (int quarter = 0; quarter < 240; ++quarter) {
                if (lettingGo)
                    LinkWriter(session).ensureBitsOff(2, 100, 1, [](const WriteReport&) {});
                time.runUntil(time.nowUs() + 250 * sim::ms, [] { return true; });
            }
            session.close();
            time.processEvents({});
        });
        return tries;
    }

    /// Restores 7 to 1,000 words and then backs them up. After that many frames the display is off for one and a half
    /// time-outs, and comes back blank.
    static QString restoredAcrossARestart(int frames) {
        QStringList outcome;
        sim::SimulatedTime::host([&](sim::SimulatedTime& time) {
            const LinkSettings settings = linkFrom("protocol=memlink-binary sum ack request-size=100");
            sim::SpecDisplays displays(settings);
            sim::FaultyLine line(time, settings, displays, 1);
            line.observer = {[&](int serial, const sim::Asked&, qint64) {
                                 if (serial != frames)
                                     return;
                                 displays.restart();
                                 line.stall(1500 * sim::ms, false);
                             },
                             [](int, int) {}, [] {}};
            Link link(settings, line.plugIn(), time);
            const JobControl control;
            const auto noteBackup = [&](const Answer<QList<WordBlock>>& read) {
                outcome << (read ? QString::number(read->first().words.count(7)) + " saved" : "no backup");
                if (*control.startedAgain)
                    outcome << "warned";
            };
            link.open();
            time.runUntil(time.nowUs() + sim::second, [] { return true; });
            writeWords(link, noStation, {WordBlock::of(1000, Words(1000, 7))}, ReadBack::Whole,
                       [&](const WriteReport& report) {
                           outcome << (report.failure ? "not verified" : "verified");
                           if (report.failure && report.fellSilent)
                               outcome << "after a silence";
                           if (!report.failure)
                               readTogether(link, noStation, {{1000, 1000}}, noteBackup, control);
                       });
            time.runUntil(time.nowUs() + 60 * sim::second, [] { return true; });
        });
        return outcome.join(", ");
    }

private Q_SLOTS:
    void theFiveRulesHold_data() {
        QTest::addColumn<QString>("mode");
        for (const QString& mode : sim::modes())
            QTest::newRow(qPrintable(mode)) << mode;
    }

    void theFiveRulesHold() {
        QFETCH(QString, mode);
        constexpr quint32 seeds = 20;
        const quint32 first = seeds * quint32(sim::modes().indexOf(mode));
        sim::Tally total;
        for (quint32 seed = first; seed < first + seeds; ++seed)
            total += sim::runScenario(mode, seed);
        QVERIFY2(total.verdict.isEmpty(), qPrintable(total.verdict));
        // A host that did nothing would break no rule.
        QVERIFY(total.writes - total.failedWrites > 500 && total.failedWrites > 50);
        QVERIFY(total.recipes > 10 && total.backups > 10 && total.checks > 50);
    }

    /// Each of these found a fault that the seeds above do not show.
    void rareSeedsHold() {
        QCOMPARE(sim::runScenario("memlink-lan+udp", 11).verdict, "");
        QCOMPARE(sim::runScenario("memlink-binary+stations", 16).verdict, "");
        QCOMPARE(sim::runScenario("gv+sum", 14056).verdict, "");
    }

    /// Ten frames are written and read back in turn, ten read all of it again, and ten are the backup.
    void aRestartHalfWayIsNeitherVerifiedNorMixedIntoABackup() {
        for (int frames = 1; frames <= 30; ++frames)
            QCOMPARE(restoredAcrossARestart(frames), "not verified, after a silence");
        QCOMPARE(restoredAcrossARestart(31), "verified, 0 saved");
        for (int frames = 32; frames <= 40; ++frames)
            QCOMPARE(restoredAcrossARestart(frames), "verified, 0 saved, warned");
        QCOMPARE(restoredAcrossARestart(41), "verified, 1000 saved");
    }

    void aDeadStationIsTriedMoreOftenWhileItsBitMayBeOn() {
        QCOMPARE(triesAtADeadStation(false), 6);
        const int hurried = triesAtADeadStation(true);
        QVERIFY2(hurried >= 18 && hurried <= 20, qPrintable(QString::number(hurried)));
    }

    void detectFindsEveryCombinationOfOptions() {
        QStringList modes = {"protocol=memlink", "profile=pro-designer"};
        for (const QString protocol : {"memlink-ascii", "memlink-binary", "gv"}) {
            QStringList variants = {"protocol=" + protocol};
            for (const QString option : {"sum", "ack", "nak", "crlf"})
                for (const QString& variant :
                     settingApplies(option, linkFrom(variants[0])) ? QStringList(variants) : QStringList())
                    variants << variant + ' ' + option;
            for (const QString& variant : variants)
                for (const char* stations :
                     {"", " station=0", " station=1", " station=2,5", " station=27", " station=31"})
                    modes << variant + stations;
        }
        QCOMPARE(modes.size(), 2 + 6 * (16 + 8 + 4));
        for (const QString& mode : modes) {
            LinkSettings readable = linkFrom(mode);
            readable.ack = false; // Reading cannot show it.
            QCOMPARE(mode + ": " + detected(linkFrom(mode)), mode + ": " + linkFlags(readable).join(' '));
        }
    }
};

RB_TEST(SimulationTest)

} // namespace rb::test

#include "simulation_test.moc"
