#include "core/targets/mcs51/assembly/stack_depth.h"
#include "core/targets/mcs51/emulator/firmware_engine.h"
#include "tests/support/judges.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

/// What real chips and switches do, and a forgiving emulator would not.
class HardwareTest : public QObject {
    Q_OBJECT

    static Outcome<Firmware> compileFor(const QString& text, const Target& target) {
        Project project = projectFrom(text);
        project.target = target;
        return compile(jobFor(project));
    }

    static QString warningsOf(const QString& text, const Target& target) {
        return textOf(must(compileFor(text, target)).warnings);
    }

    struct Running {
        Firmware firmware;
        Board board;

        Running(const QString& text, const Target& target, int inputs = 0)
            : firmware(must(compileFor(text, target))), board(target) {
            board.setInputs(32, inputs);
            board.start(firmware.image, target.info().codeStart);
        }

        void hold(int inputs, double milliseconds) {
            board.setInputs(32, inputs);
            board.runFor(qint64(milliseconds * board.target().cyclesPerSecond() / 1000));
        }
    };

    /// Adds the inputs to each of many words, which takes both code and external RAM.
    static QString sums(int words) {
        QString text = "LD 3200 / OUT 0100";
        for (int i = 0; i < words; ++i)
            text += QString(" / LD 3201 / ADD D%1 CH32 D%1 / WXOR D%1 CH00 CH00").arg(i);
        return text;
    }

    const QString m_counter = "LD 3200 / CTU C0 #1000 / LD ALWAYS_ON / MOV C0 CH00";
    const QString m_slow =
        "LD ALWAYS_ON / " + QString("ADD D0 #31000 D0 / DIV D0 #300 D0 / ").repeated(75) + "MOV D0 CH00";

private Q_SLOTS:
    void aCp32sCodeAndDataStayBelowItsPorts() {
        int fitted = 0, refused = 0;
        for (int words = 880; words < 1040; words += 16) {
            const auto firmware = compileFor(sums(words), {.codeLimit = 0x8000});
            if (!firmware) {
                RB_CONTAINS(errorOf(firmware), "The code memory is full");
                ++refused;
                continue;
            }
            ++fitted;
            QCOMPARE(firmware->externalStart + firmware->externalBytes, 0xE000);
            QVERIFY(firmware->image.lastKey() + firmware->image.last().size() <= firmware->externalStart);
        }
        QVERIFY(fitted > 0 && refused > 0);
    }

    void dataInTheMirrorOfTheCodeIsWarnedOfAndDestroysIt() {
        const auto matches = [](const Target& target) {
            Interpreter reference(jobFor(projectFrom(sums(100))).program);
            Running running(sums(100), target, 2);
            running.board.runTo(running.firmware.scanDoneAddress, 100'000);
            trace(reference, "CH32", {2}, "CH00");
            int right = 0;
            for (int word = 0; word < 100; ++word) {
                const Operand sum = Operand::of(Area::Word, word);
                right += running.board.peek(running.firmware.locate(sum).value_or(RamAddress())) == reference.get(sum)
                             ? 1
                             : 0;
            }
            return right == 100;
        };
        QCOMPARE(warningsOf("TICK 10ms / " + sums(100), {}), "");
        QVERIFY(matches({}) && matches({.externalStart = 0x4000}));
        RB_CONTAINS(warningsOf(sums(100), {.externalStart = 0x0201}), "0201h may be the same RAM as the code at 8201h");
        QVERIFY(!matches({.externalStart = 0x0201}));
        RB_CONTAINS(errorOf(compileFor(sums(100), {.externalStart = 0x8201})), "overlaps the code");
    }

    void outputsAreOffFromTheFirstInstructionToTheFirstScansEnd() {
        // The program uses neither the second output nor the third, whose port it never writes.
        const Target chip{.chip = Chip::I8051,
                          .pins = {{32, 0, 1, 0}, {0, 0, 2, 0, false}, {1, 0, 2, 1, false}, {2, 0, 3, 4, false}}};
        for (const Target& target : {chip, Target()}) {
            Running running("LD NOT 3200 / OUT 0000", target);
            running.board.runFor(4);
            const auto outputs = [&] {
                return running.board.outputs(0) + 2 * running.board.outputs(1) + 4 * running.board.outputs(2);
            };
            for (; running.board.cpu().pc() != running.firmware.scanAddress; running.board.cpu().step())
                QCOMPARE(outputs(), 0);
            running.hold(0, 1);
            QCOMPARE(outputs(), 1);
        }
    }

    void riskyPinsAreNamed() {
        const auto with = [](const Pin& input, const Pin& output) {
            return warningsOf("LD 3200 / OUT 0000", {.chip = Chip::I8051, .pins = {input, output}});
        };
        QCOMPARE(with({32, 0, 1, 0}, {0, 0, 2, 0}), "");
        RB_CONTAINS(with({32, 0, 1, 0}, {0, 0, 2, 5, false}), "These outputs are active high: P2.5.");
        RB_CONTAINS(with({32, 0, 1, 3, false}, {0, 0, 2, 0}), "These inputs are active high: P1.3.");
        RB_CONTAINS(with({32, 0, 0, 1}, {0, 0, 0, 2}), "no pull-ups: P0.1, P0.2.");
    }

    void countingBounceIsWarnedOf() {
        for (const QString& text : {m_counter, QString("TICK 1ms / LD UP 3200 / SET 0000"),
                                    QString("LD 3200 / AND NOT M1 / ADD D0 #1 D0 / MOV D0 CH00 / LD 3200 / OUT M1"),
                                    QString("LD M0 / DIFU 0000 / LD = CH32 #1 / OUT M0")}) {
            RB_CONTAINS(warningsOf(text, {}), "no input filter");
            QCOMPARE(warningsOf(text, {.inputFilterMs = 5}), "");
        }
        for (const char* text : {"LD 3200 / OUT 0000", "TICK 10ms / LD 3200 / CTU C0 #3 / OUT 0000",
                                 "TICK 1ms / LD 3200 / TON T0 20ms / CTU C0 #3 / OUT 0000"})
            QCOMPARE(warningsOf(text, {}), "");
    }

    void theFilterPassesPressesAndNoBounce_data() {
        QTest::addColumn<QString>("tick");
        QTest::addColumn<int>("filterMs");
        QTest::addColumn<int>("clockHz");
        QTest::addColumn<bool>("monitor");
        QTest::newRow("back to back") << "" << 5 << 11'059'200 << false;
        QTest::newRow("with the UART") << "" << 5 << 11'059'200 << true;
        QTest::newRow("longer than the timer") << "" << 100 << 24'000'000 << false;
        QTest::newRow("a short tick") << "TICK 1ms / " << 5 << 11'059'200 << false;
        QTest::newRow("the usual tick") << "TICK 10ms / " << 5 << 11'059'200 << true;
    }

    void theFilterPassesPressesAndNoBounce() {
        QFETCH(QString, tick);
        QFETCH(int, filterMs);
        QFETCH(int, clockHz);
        QFETCH(bool, monitor);
        for (const Chip chip : {Chip::Cp32, Chip::I8051}) {
            const UartRole uart = monitor ? UartRole::Monitor : UartRole::None;
            Running running(tick + m_counter,
                            {.chip = chip, .clockHz = clockHz, .inputFilterMs = filterMs, .uart = uart});
            QVERIFY(assembleWithAs31(running.firmware.listing) == running.firmware.image);
            const double steadyMs = 2.3 * std::max(filterMs, tick.contains("10ms") ? 10 : 0);
            QRandomGenerator dice(3);
            running.hold(0, 5);
            for (int press = 1; press <= 25; ++press) {
                running.hold(1, filterMs * 0.97); // A spike.
                running.hold(0, steadyMs + dice.bounded(2.0 * filterMs));
                for (const int level : {1, 0}) {
                    for (int bounce = 0; bounce < 8; ++bounce)
                        running.hold(level ^ bounce % 2, dice.bounded(filterMs / 8.5));
                    running.hold(level, steadyMs);
                }
                QCOMPARE(running.board.outputs(0), press);
            }
        }
    }

    void aSlowScanDoesNotStretchTheFilter() {
        Running running("LD 3200 / OUT 0100 / LD ALWAYS_ON / " +
                            QString("ADD D0 #31000 D0 / DIV D0 #300 D0 / ").repeated(40) + "MOV D0 CH00",
                        {.inputFilterMs = 100});
        for (const int level : {0, 1, 0, 1, 0}) {
            running.hold(level, 2 * 100 + 3 * running.firmware.worstMs);
            QCOMPARE(running.board.outputs(1), level);
        }
    }

    void withNoFilterBounceIsCounted() {
        Running running(m_counter, {});
        for (const int level : {0, 1, 0, 1, 0, 1})
            running.hold(level, 1);
        QCOMPARE(running.board.outputs(0), 3);
    }

    void theFirstScanSeesItsInputsThroughTheFilter() {
        Running running("LD NOT 3200 / SET 0000 / LD 3200 / OUT 0001", {.inputFilterMs = 20}, 1);
        running.board.runTo(running.firmware.scanDoneAddress);
        QCOMPARE(running.board.outputs(0), 2);
    }

    void runsAndTestsBypassTheFilter() {
        Project project = projectFrom(m_counter);
        project.target.inputFilterMs = 5;
        const auto engine = must(makeEngine(EngineKind::Mcs51, jobFor(project), {operand("CH00")}, {}));
        QCOMPARE(trace(*engine, "3200", {0, 1, 0, 1}, "CH00"), "0 1 1 2");
    }

    void theWatchdogIsFedInTimeAndBitesWhenTheTimerStops() {
        for (const WatchdogKind kind : {WatchdogKind::At89s, WatchdogKind::Stc89}) {
            for (const QString tick : {"", "TICK 10ms / ", "TICK 11ms / ", "TICK 70ms / ", "TICK 1s / "}) {
                for (const QString& text : {m_counter, m_slow}) {
                    for (const UartRole uart : {UartRole::None, UartRole::Monitor}) {
                        Running running(
                            tick + text,
                            {.chip = Chip::I8052, .codeLimit = 0x8000, .watchdog = kind, .uart = uart, .baud = 19200});
                        for (const char byte :
                             frame("<ESC>W0FA000010002000300040005000600070008<CR><ESC>R00640008<CR>").repeated(50))
                            running.board.cpu().peripherals().receive(quint8(byte));
                        running.hold(1, 2200);
                        QCOMPARE(running.board.cpu().watchdogResets(), 0);
                        if (tick.isEmpty() || text == m_slow)
                            continue;
                        // For one round, noise turns the start of the wait into "clr tr0".
                        const int wait = running.firmware.waitAddress;
                        running.board.runTo(running.firmware.scanAddress);
                        running.board.runTo(wait);
                        running.board.cpu().load({{wait, frame("<C2><8C><80><FC>")}});
                        running.board.runFor(3);
                        running.board.cpu().load(running.firmware.image);
                        running.hold(1, 75);
                        QCOMPARE(running.board.cpu().watchdogResets(), 1);
                    }
                }
            }
        }
    }

    void aFullChipGoesWithoutTheWatchdogAndSaysSo() {
        const Firmware bare = must(compileFor(m_slow, {.chip = Chip::I8052, .watchdog = WatchdogKind::None}));
        const Firmware full = must(compileFor(m_slow, {.chip = Chip::I8052, .codeLimit = bare.codeBytes}));
        QVERIFY(full.image == bare.image);
        RB_CONTAINS(textOf(full.warnings), "no room for the watchdog");
    }

    /// s51 knows the 8051RA, whose watchdog is that of the AT89S. It counts, but does not reset the chip.
    void s51SeesTheWatchdogStartedAndFedInTime() {
        for (const QString& text : {m_counter, "TICK 10ms / " + m_counter, m_slow, "TICK 100ms / " + m_slow}) {
            const QString said =
                runS51(must(compileFor(text, {.chip = Chip::I8052, .codeLimit = 0x8000})).image,
                       QStringList("break sfr w 0xa6") + QStringList(60, "run") << "info hardware wdt", "51R");
            RB_CONTAINS(said, "wdt[0] ON");
            const QList<qint64> gaps = s51Cycles(said);
            QCOMPARE(gaps.size(), 60);
            QVERIFY(*std::max_element(gaps.begin(), gaps.end()) < 16'383);
        }
    }

    void theStackNeverLeavesItsRoom() {
        const QString nested =
            "LD ALWAYS_ON / ADD D0 #77 D0 / WAND D0 #0x1FFF D1 / BCD D1 D2 / MUL D0 D2 D3 / MOV D3 CH00";
        for (const Target& target :
             {Target{.chip = Chip::I8051}, Target{.chip = Chip::I8051, .uart = UartRole::Monitor, .baud = 19200},
              Target{.uart = UartRole::Monitor, .baud = 19200},
              Target{.uart = UartRole::DisplayHost, .baud = 19200, .exchanges = {{false, "D4", 100, 8}}}}) {
            Running running(nested, target);
            mcs51::Cpu& cpu = running.board.cpu();
            running.board.runTo(running.firmware.scanAddress);
            for (const char byte : frame("<ESC>R00C80001<CR><ESC>A00010002000300040005000600070008<CR>").repeated(40))
                cpu.peripherals().receive(quint8(byte));
            int highest = 0;
            while (cpu.cycles() < 1'000'000) {
                cpu.step();
                highest = std::max<int>(highest, cpu.special(mcs51::sfr::sp));
            }
            QVERIFY2(highest >= running.firmware.stackBottom + 3 && highest < 128,
                     qPrintable(QString::number(highest)));
        }
    }

    void theStacksDepthIsFoundOverEveryPath() {
        mcs51::Code code;
        code
            << "start:\n jc other\n lcall shallow\n sjmp start\n other:\n push acc\n lcall resume\n pop acc\n sjmp start"
            << "shallow:\n push psw\n pop psw\n ret\n resume:\n ret\n task:\n lcall shallow\n sjmp task";
        QCOMPARE(mcs51::deepestStack(code.lines, "start", {}, {}), 3);
        QCOMPARE(mcs51::deepestStack(code.lines, "start", "resume", "task"), 6);
    }
};

RB_TEST(HardwareTest)

} // namespace rb::test

#include "hardware_test.moc"
