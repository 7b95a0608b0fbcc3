#include "core/base/files.h"
#include "core/project/document.h"
#include "runtime/history/database.h"
#include "runtime/history/pens.h"
#include "runtime/history/recording_control.h"
#include "runtime/history/replay_source.h"
#include "runtime/sources/sources.h"
#include "runtime/sources/write_gate.h"
#include "runtime/sources/write_in_order.h"
#include "tests/support/links.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QTemporaryDir>

#include <cmath>
#include <csignal>
#include <sys/resource.h>

namespace rb::test {

class HistoryTest : public QObject {
    Q_OBJECT

    /// Records a virtual GP's scan counter, which never stops changing.
    struct Recorded {
        Document document;
        CommsThread thread;
        LinkHub links{thread, document};
        WriteGate gate;
        Sources sources{document, links, gate, thread.clock()};
        RecordingControl recording{document, sources};

        explicit Recorded(const QString& path) {
            document.replace(newProject());
            links.session("Display")->open();
            recording.start({"Scans", {"Display"}, {{"2038"}}}, path);
        }
    };

    QTemporaryDir m_folder;

private Q_SLOTS:
    void anOutlineMissesNoExtremeAndNoGap() {
        QRandomGenerator random(3);
        Trace trace;
        for (int time = 1; time <= 20'000; ++time)
            trace.add(time, random.bounded(900) == 0 ? std::nullopt : std::optional(random.generateDouble()));
        for (int run = 0; run < 200; ++run) {
            const int from = 1 + random.bounded(19'000),
                      to = from + 1 + random.bounded(run % 2 == 0 ? 900 : 19'999 - from),
                      columns = 1 + random.bounded(50);
            std::array<std::tuple<double, double, bool>, 2> found{{{9, -9, false}, {9, -9, false}}};
            const auto take = [&](int which, double value) {
                auto& [lowest, highest, gap] = found.at(which);
                std::tie(lowest, highest, gap) =
                    std::tuple(std::fmin(lowest, value), std::fmax(highest, value), gap || std::isnan(value));
            };
            for (int time = from; time <= to; ++time)
                take(0, trace.valueAt(time).value_or(NAN));
            const auto outline = trace.outline(from, to, columns);
            for (const Trace::Point& point : outline)
                take(1, point.value);
            QVERIFY(found[0] == found[1] && int(outline.size()) <= 5 * columns + 2);
        }
    }

    void aTraceIsBoundedAndAnUnseenTimeIsAGap() {
        const Pen pen{"=Level"};
        pen.note(1000, {{5}, Quality::Good});
        pen.note(2000, {{5}, Quality::Good});
        pen.note(9000, {{6}, Quality::Good});
        QCOMPARE(
            trendTableText({pen}, 0, 9000),
            "time,'=Level\r\n1970-01-01T00:00:01.000Z,5\r\n1970-01-01T00:00:02.000Z,\r\n1970-01-01T00:00:09.000Z,6\r\n");
        for (int i = 0; i < 1000; ++i)
            pen.trace->add(10'000 + i, i, 100);
        QVERIFY(pen.trace->points().size() <= 100 && pen.trace->valueAt(10'990) == 990);
    }

    void version1OfARecordingReplays() {
        WriteGate gate;
        ReplaySource replay(must(readRecording(sourcePath("tests/data/version-1.rbrec"))), gate);
        const Reference level = must(replay.addresses().resolve({replay.id(), "Level"}));
        QStringList seen;
        for (const int time : {1000, 2500, 3000, 9000}) {
            replay.seek(time);
            seen << level.type.text(replay.read(level.footprint()).words);
        }
        QCOMPARE(seen.join(','), "-5,7,,9");
        QCOMPARE(replay.read(must(replay.addresses().resolve({replay.id(), "0000"})).footprint()).words, Words{1});
        QCOMPARE(replay.recording().events.value(0).text.toString(), "Write D5 = 7");
    }

    void aDamagedOrNewerRecordingIsRefused() {
        const QByteArray good = must(readFile(sourcePath("tests/data/version-1.rbrec")));
        const QString path = m_folder.filePath("bad.rbrec");
        constexpr int versionByte = 63;
        for (const auto& [bytes, cause] :
             {std::pair(QByteArray(good).replace(versionByte, 1, "\x03"), "newer Rungbench"),
              {good.left(1100), "damaged"},
              {"text", "damaged"}}) {
            must(writeFile(path, bytes));
            RB_CONTAINS(errorOf(readRecording(path)), cause);
        }
    }

    void aRecordingDamagedAtRandomIsReadOrRefused() {
        const QByteArray good = must(readFile(sourcePath("tests/data/version-1.rbrec")));
        const QString path = m_folder.filePath("random.rbrec");
        QRandomGenerator random(8);
        int refused = 0;
        constexpr int rounds = 200;
        for (int round = 0; round < rounds; ++round) {
            QByteArray bytes = good;
            for (int edit = 0; edit < 4; ++edit)
                bytes[random.bounded(int(bytes.size()))] = char(random.bounded(256));
            must(writeFile(path, bytes));
            const auto recording = readRecording(path);
            refused += recording ? 0 : 1;
            if (recording)
                Pen{"D5", {.address = 5}}.load(**recording);
        }
        QVERIFY(refused > 0 && refused < rounds);
    }

    void aRecordingIsOnDiskAsItGoesAndSurvivesAKill() {
        if (const QString path = qEnvironmentVariable("RB_RECORD_TO"); !path.isEmpty()) {
            const Recorded recorded(path); // This is the program that gets killed.
            QTest::qWait(60'000);
            return;
        }
        const QString path = m_folder.filePath("บันทึก 1.rbrec");
        Running child(QCoreApplication::applicationFilePath(), {"history", QTest::currentTestFunction()},
                      {"RB_RECORD_TO=" + path});
        const auto changesOnDisk = [&] {
            const auto recording = readRecording(path);
            return recording && (*recording)->changes.contains(2038) ? (*recording)->changes.at(2038).size() : 0;
        };
        QTRY_VERIFY_WITH_TIMEOUT(changesOnDisk() > 20, 30'000);
        child.kill();
        child.waitForFinished();
        QVERIFY(must(readRecording(path))->changes.at(2038).size() > 20);
    }

    void anotherProgramsHoldOnTheFileDoesNotStopTheRecording() {
        const QString path = m_folder.filePath("held.rbrec");
        for (const char* hold : {"BEGIN", "BEGIN IMMEDIATE"}) {
            Recorded recorded(path);
            const auto lastOnDisk = [&] {
                const auto recording = readRecording(path);
                return recording && !(*recording)->changes.empty() ? (*recording)->lastMs : 0;
            };
            const qint64 started = QDateTime::currentMSecsSinceEpoch();
            QTRY_VERIFY(lastOnDisk() > started);
            {
                Database other(path);
                other.run(hold);
                QVERIFY(other.run("SELECT * FROM changes").next());
                const qint64 heldAt = QDateTime::currentMSecsSinceEpoch();
                if (hold == QByteArray("BEGIN"))
                    QTRY_VERIFY(lastOnDisk() > heldAt + 500); // A reader holds nothing up.
                else
                    QTest::qWait(1000);
                QVERIFY(recorded.recording.recorder());
            }
            const qint64 freedAt = QDateTime::currentMSecsSinceEpoch();
            QTRY_VERIFY(lastOnDisk() > freedAt);
            recorded.recording.stop();
            QVERIFY(!QFile::exists(path + "-wal"));
            const std::vector<qint64> times = must(readRecording(path))->timesOf({2038});
            const auto gap =
                std::adjacent_find(times.begin(), times.end(), [](qint64 a, qint64 b) { return b - a > 900; });
            QVERIFY(gap == times.end());
        }
    }

    void aFullDiskStopsTheRecordingAndNothingElse() {
        const QString path = m_folder.filePath("full.rbrec");
        Recorded recorded(path);
        const QSignalSpy changes(&recorded.recording, &RecordingControl::changed);
        QTRY_VERIFY(readRecording(path) && !must(readRecording(path))->changes.empty());
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        {
            const auto restored = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
            const rlimit none{0, usual.rlim_max};
            std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &none);
            QTRY_VERIFY(!recorded.recording.recorder());
        }
        RB_CONTAINS(changes.last()[0].value<Text>().toString(), "free space");
        QVERIFY(recorded.links.session("Display")->isUp() && !must(readRecording(path))->changes.empty());
    }

    void eachDisplaysClockIsSetItsOwnWay() {
        const QDateTime time(QDate(2031, 12, 28), QTime(23, 59, 7));
        QVERIFY(profileOf({})->clockSteps(time) == (WriteSteps{{{4, -1, 5}, {0x31, 0x12, 0x28, 0x23, 0x59}}}));
        QCOMPARE(profileOf(linkFrom("profile=pro-designer"))->clockSteps(time)[2].words, Words({31, 12, 28, 23, 59}));
        QVERIFY(profileOf(linkFrom("protocol=gv read-area=10 calendar-area=70"))->clockSteps(time) ==
                (WriteSteps{{{10, 11}, {0}}, {{70, -1, 7}, {0x31, 0x12, 0x28, 0x23, 0x59, 7, 0}}, {{10, 11}, {1}}}));
    }
};

RB_TEST(HistoryTest)

} // namespace rb::test

#include "history_test.moc"
