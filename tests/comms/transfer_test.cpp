#include "comms/session/board_monitor.h"
#include "comms/session/board_session.h"
#include "core/base/files.h"
#include "core/formats/intel_hex.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QSignalSpy>

namespace rb::test {

class TransferTest : public QObject {
    Q_OBJECT

    /// Transfers three bytes to a board that `answer` plays, and gives the error or "no error".
    static QString
    transferTo(const std::function<QByteArray(const QByteArray& all, const QByteArray& last, CableEnd& end)>& answer,
               QByteArray* heard = nullptr, int resetWaitMs = 1000) {
        auto ends = CableEnd::makePair();
        CableEnd& board = *ends.second;
        QByteArray all;
        board.open();
        connect(&board, &Transport::received,
                [&](const QByteArray& bytes) { board.write(answer(all += bytes, bytes, board)); });
        Cp32Loader loader({{0x8000, frame("<02800A>")}}, {.baud = 9600}, std::move(ends.first), resetWaitMs);
        QString outcome;
        connect(&loader, &Cp32Loader::finished, [&](const Result<void>& result) { outcome = errorOf(result); });
        loader.start();
        if (!QTest::qWaitFor([&] { return !outcome.isEmpty(); }, 20'000))
            return "hung";
        if (heard)
            *heard = all;
        return outcome;
    }

private Q_SLOTS:
    void sendsTheThesisSequence() {
        QByteArray heard;
        QCOMPARE(transferTo(
                     [](const QByteArray& all, const QByteArray& last, CableEnd&) {
                         return all == "a" ? QByteArray() : last == " " ? frame("<00>Hello<80>") : last;
                     },
                     &heard),
                 "no error");
        QCOMPARE(heard, "a a\rDLOAD\r\r:0380000002800AF1\n:00000001FF\narun 8000h\r");
    }

    /// This ROM takes its speed from the first character after a reset, and is deaf unless that is a space.
    void aSpaceAlwaysComesFirstAfterAReset_data() {
        QTest::addColumn<int>("resetAfterWrites");
        QTest::addColumn<QByteArray>("firmwareSays");
        for (const int writes : {1, 2, 3})
            QTest::addRow("silent, %d", writes) << writes << QByteArray();
        for (const int writes : {2, 3, 4})
            QTest::addRow("talking, %d", writes) << writes << frame("<ESC>R00140002<CR>");
    }

    void aSpaceAlwaysComesFirstAfterAReset() {
        QFETCH(int, resetAfterWrites);
        QFETCH(QByteArray, firmwareSays);
        int writes = 0;
        bool deaf = false;
        const auto board = [&](const QByteArray&, const QByteArray& last, CableEnd&) {
            if (writes++ < resetAfterWrites)
                return firmwareSays;
            if (writes > resetAfterWrites + 1)
                return deaf ? QByteArray() : last;
            deaf = !last.startsWith(' ');
            return deaf ? QByteArray() : frame("<FF>Ready<00>");
        };
        QCOMPARE(transferTo(board, nullptr, 10'000), "no error");
    }

    void recordsAtThePortsAreRefused() {
        QCOMPARE(errorOf(Cp32Loader::checkImage({{0x8000, QByteArray(0x6000, '\0')}})), "no error");
        RB_CONTAINS(errorOf(Cp32Loader::checkImage({{0x8000, QByteArray(0x6001, '\0')}})), "reaches E000h");
        RB_CONTAINS(errorOf(Cp32Loader::checkImage({{0x8000, "x"}, {0xE0E1, "x"}})), "reaches E0E1h");
    }

    void theVirtualSwitchesBounce() {
        for (const auto& [filterMs, counts] : {std::pair(0, 4), std::pair(5, 1)}) {
            Project project = projectFrom("LD 3200 / CTU C0 #99 / LD ALWAYS_ON / MOV C0 CH00 / OUT 0100");
            project.target.inputFilterMs = filterMs;
            VirtualBoard board(project.target);
            board.program(must(compile(jobFor(project))).image, 0x8000);
            QTRY_COMPARE(board.state().outputs[1], 1);
            board.setInput(32, 0, true);
            QTRY_COMPARE(board.state().outputs[0], counts);
            QTest::qWait(30);
            QCOMPARE(board.state().outputs[0], counts);
        }
    }

    /// The HEX file is what release 1 made of this rung for an 8052.
    void firmwareWithVersion1OfTheMapCanStillBeWatched() {
        Project project = projectFrom("LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000");
        project.target = {.chip = Chip::I8052, .uart = UartRole::Monitor};
        const CompileJob job = jobFor(project);
        const QByteArray hex = must(readFile(sourcePath("tests/data/version-1-monitor.hex")));
        CommsThread thread;
        BoardSession board(thread);
        BoardMonitor monitor(board.monitor());
        board.transfer({must(readIntelHex(QString::fromLatin1(hex))), job.target});
        monitor.setProgram(job.program, job.fingerprint());
        monitor.show(this, {operand("0000")});
        board.openMonitor(job.target);
        QTRY_COMPARE(monitor.match(), BoardMonitor::Match::SameLogic);
        must(monitor.force(operand("3200"), 1));
        QTRY_COMPARE(monitor.value(operand("0000")), 1);
        RB_CONTAINS(errorOf(monitor.force(operand("0000"), 0)), "interlocks would not see");
        const CompileJob other = jobFor(projectFrom("LD 3200 / OUT 0000"));
        monitor.setProgram(other.program, other.fingerprint());
        QCOMPARE(monitor.match(), BoardMonitor::Match::Different);
    }

    void aBadBoardNeverEndsInDone() {
        RB_CONTAINS(transferTo([](auto&&...) { return QByteArray(); }), "does not answer");
        RB_CONTAINS(transferTo([](const QByteArray& all, const QByteArray& last, CableEnd&) {
                        return all.contains("FF\n") ? QByteArray() : last;
                    }),
                    "did not come back");
        RB_CONTAINS(transferTo([](const QByteArray& all, const QByteArray& last, CableEnd&) {
                        return all.contains(':') ? QByteArray() : last;
                    }),
                    "stopped answering");
        RB_CONTAINS(
            transferTo([](const QByteArray&, QByteArray last, CableEnd&) { return last.replace("800A", "800B"); }),
            "Record 1 did not come back");
        for (const QByteArray from : {"a", "DLOAD"}) {
            QTimer babble;
            RB_CONTAINS(transferTo([&](const QByteArray& all, const QByteArray& last, CableEnd& end) {
                            if (all.contains(from) && !babble.isActive())
                                connect(&babble, &QTimer::timeout, &end, [&end] { end.write(frame("ax<00>")); });
                            if (all.contains(from))
                                babble.start(5);
                            return last;
                        }),
                        "Check the speed and parity");
        }
    }

    void transferThenOnline() {
        Project project =
            projectFrom("TAG n D5 = 250 / LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000 / LD M3 / MOV n D6");
        project.target.uart = UartRole::Monitor;
        const CompileJob job = jobFor(project);
        CommsThread thread;
        BoardSession board(thread);
        BoardMonitor monitor(board.monitor());
        QSignalSpy transferred(&board, &BoardSession::transferred);
        connect(&board, &BoardSession::resetNeeded, &board, &BoardSession::pressReset);
        for (int time = 0; time < 2; ++time) { // The second finds the firmware running, and needs the reset.
            board.transfer({must(compile(job)).image, job.target});
            QVERIFY(transferred.wait(20'000));
            QCOMPARE(errorOf(transferred.last()[0].value<Result<void>>()), "no error");
        }
        monitor.setProgram(job.program, job.fingerprint());
        monitor.show(this, {operand("3200"), operand("0000"), operand("D6")});
        board.openMonitor(job.target);
        QTRY_COMPARE(monitor.value(operand("0000")), 0);
        must(monitor.force(operand("3200"), 1));
        must(monitor.setValue(operand("M3"), 1));
        QTRY_COMPARE(monitor.value(operand("D6")), 250);
        QTRY_COMPARE(board.virtualState().outputs[0], 1);
        QTRY_VERIFY(monitor.forced().size() == 1 && !monitor.flow(0).empty() && monitor.flow(0).back().powered);

        const CompileJob other = jobFor(projectFrom("LD 3200 / OUT 0000"));
        monitor.setProgram(other.program, other.fingerprint());
        QCOMPARE(monitor.match(), BoardMonitor::Match::Different);
        QVERIFY(monitor.flow(0).empty() && !monitor.value(operand("0000")) && !monitor.setValue(operand("0000"), 0));
    }

    void firmwareHostsAVirtualDisplayThroughNoise() {
        Project project = projectFrom("LD ALWAYS_ON / ADD D0 #1 D1 / LD = D9 #0x31 / SET 0000");
        project.target = {.uart = UartRole::DisplayHost,
                          .hostProtocol = Protocol::Gv,
                          .hostSum = true,
                          .interruptWord = "D9",
                          .exchanges = {{false, "D0", 100, 1}, {true, "D1", 200, 1}}};
        DisplayServer displays({.protocol = Protocol::Gv, .sum = true});
        VirtualDisplay& display = *displays.bank().displays()[0];
        displays.setMisbehaviour({.noisePercent = 15});
        VirtualBoard board(project.target);
        auto cable = displays.plugIn();
        cable->open();
        board.connectUart(std::move(cable));
        board.program(must(compile(jobFor(project))).image, 0x8000);
        for (int value = 1000; value < 1008; ++value) {
            display.setWord(100, quint16(value));
            QSet<int> seen;
            QTRY_VERIFY_WITH_TIMEOUT((seen << display.word(200)).contains(value + 1), 15'000);
            QVERIFY((seen - QSet<int>{0, 1, value, value + 1}).isEmpty());
        }
    }
};

RB_TEST(TransferTest)

} // namespace rb::test

#include "transfer_test.moc"
