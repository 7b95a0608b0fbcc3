#include "core/targets/mcs51/emulator/firmware_engine.h"
#include "tests/support/judges.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class CompilerTest : public QObject {
    Q_OBJECT

    struct Case {
        RandomLadder random;
        CompileJob job;
        bool spills;
    };

    /// Every fifth program is too large for the direct RAM. All use each of their ports.
    static Case randomCase(quint32 seed) {
        const auto chip = Chip(seed % 3);
        const bool spills = seed % 5 == 0 && chip != Chip::I8051;
        const int channels = chip == Chip::Cp32 && seed % 2 == 0 ? 3 : 1;
        const RandomLadder::Size large =
            chip == Chip::Cp32 ? RandomLadder::Size{40, 220, 90, channels} : RandomLadder::Size{12, 150, 50, 1};
        RandomLadder random(seed, spills ? large : RandomLadder::Size{chip == Chip::I8051 ? 3 : 5, 8, 5, channels});
        Project project = random.make();
        for (int i = 0; i < channels; ++i)
            project.ladder.rungs +=
                projectFrom(QString("LD %1 / OUT %2").arg(3207 + 100 * i).arg(7 + 100 * i, 4, 10, QChar('0')))
                    .ladder.rungs;
        // Folding all of the memory into an output keeps it alive, and makes any wrong word show at a port.
        for (const Operand each : spills ? random.state() : QList<Operand>())
            if (each.area == Area::Word)
                project.ladder.rungs += projectFrom("LD 3200 / WXOR CH00 " + each.toString() + " CH00 / ADD " +
                                                    each.toString() + " CH32 " + each.toString())
                                            .ladder.rungs;
        project.target.chip = chip;
        project.target.codeLimit = 0x8000;
        return {random, jobFor(project), spills};
    }

    static QList<Operand> outputsOf(const std::vector<QList<int>>& inputs) {
        QList<Operand> outputs;
        for (int i = 0; i < inputs.front().size(); ++i)
            outputs << Operand::of(Area::Channel, i);
        return outputs;
    }

    static Firmware compiled(const QString& text, const Target& target = {}) {
        Project project = projectFrom(text);
        project.target = target;
        return must(compile(jobFor(project)));
    }

    static void sendForce(Board& board, Operand forced, std::optional<int> value) {
        const int bits = forced.isBit() ? 1 << forced.bit : 0xFF;
        const QString words = hexDigits(200 + forced.index, 4) + hexDigits(bits << 8 | bits, 4) +
                              hexDigits(value ? bits << 8 | *value << forced.bit : 0, 4);
        for (const char byte : frame("<ESC>W001E" + words.toLatin1() + "<CR>"))
            board.cpu().peripherals().receive(quint8(byte));
    }

private Q_SLOTS:
    void randomProgramsMatchTheInterpreter() {
        int spilled = 0;
        for (quint32 seed = 0; seed < 360; ++seed) {
            Case c = randomCase(seed);
            const auto inputs = c.random.inputs(120);
            for (const bool observed : {false, true}) {
                c.job.observed = observed ? c.random.state() : QList<Operand>();
                Interpreter reference(c.job.program);
                FirmwareEngine engine(must(compile(c.job)), c.job.target);
                spilled += engine.firmware().externalBytes > 0 || engine.firmware().internalBytes > 140 ? 1 : 0;
                const QString difference =
                    firstDifference(reference, engine, inputs, outputsOf(inputs) + c.job.observed);
                QVERIFY2(difference.isEmpty(),
                         qPrintable(QString("seed %1, observed %2, %3").arg(seed).arg(observed).arg(difference)));
                QCOMPARE(engine.board().outputs(0), reference.get(operand("CH00")));
                for (const auto& [port, reads] : engine.board().portReads())
                    QCOMPARE(reads, 120);
                for (const auto& [port, writes] : engine.board().portWrites())
                    QCOMPARE(writes, port > 3 && port % 4 == 3 ? 1 : 120);
                for (const QList<int>& row : c.random.inputs(40)) {
                    trace(engine, "CH32", {row[0]}, "CH00");
                    QVERIFY(engine.lastScanCycles() <= engine.firmware().worstCycles);
                }
            }
        }
        QVERIFY2(spilled >= 60, qPrintable(QString::number(spilled)));
    }

    /// The forces go to the firmware as frames on its UART, between two scans.
    void randomForcesDoTheSameOnBothEngines() {
        int compiledCases = 0;
        for (quint32 seed = 2000; seed < 2090; ++seed) {
            Case c = randomCase(seed);
            if (c.spills && c.job.target.chip != Chip::Cp32)
                continue;
            c.job.target.chip = c.job.target.chip == Chip::I8051 ? Chip::I8052 : c.job.target.chip;
            c.job.target.uart = UartRole::Monitor;
            c.job.target.baud = 19200;
            c.job.program.tickUs = 100'000;
            c.job.program.tickIsSet = true;
            c.job.observed = c.random.state();
            Interpreter reference(c.job.program);
            FirmwareEngine engine(must(compile(c.job)), c.job.target);
            QRandomGenerator dice(seed);
            int scan = 0;
            for (const QList<int>& row : c.random.inputs(90)) {
                if (scan++ > 0 && (dice.bounded(3) == 0 || scan % 20 == 0)) {
                    const int channel = dice.bounded(int(row.size())) + (dice.bounded(4) == 0 ? firstInputChannel : 0);
                    const Operand forced = dice.bounded(8) == 0
                                               ? Operand::of(Area::Channel, channel)
                                               : Operand::of(Area::ChannelBit, channel, dice.bounded(8));
                    const auto value =
                        dice.bounded(3) == 0 ? std::nullopt : std::optional(dice.bounded(forced.isBit() ? 2 : 256));
                    reference.force(forced, value);
                    sendForce(engine.board(), forced, value);
                }
                const QString difference = firstDifference(reference, engine, {row}, c.job.observed);
                QVERIFY2(difference.isEmpty(),
                         qPrintable(QString("seed %1, at %2, %3").arg(seed).arg(scan).arg(difference)));
                for (int channel = 0; channel < row.size(); ++channel)
                    QCOMPARE(engine.board().outputs(channel), reference.get(Operand::of(Area::Channel, channel)));
            }
            ++compiledCases;
        }
        QVERIFY(compiledCases > 70);
    }

    void randomProgramsMatchInS51AndAssembleTheSameInAs31() {
        for (quint32 seed = 1000; seed < 1036; ++seed) {
            Case c = randomCase(seed);
            c.job.program.tickUs = c.spills ? 10'000 : 2000; // s51 has to sit through each tick.
            const Firmware firmware = must(compile(c.job));
            QVERIFY2(assembleWithAs31(firmware.listing) == firmware.image, qPrintable(QString::number(seed)));
            const auto inputs = c.random.inputs(40);
            const S51Scans scans = scanInS51(firmware.image, c.job.target, inputs);
            Interpreter reference(c.job.program);
            for (size_t scan = 0; scan < inputs.size(); ++scan) {
                for (int i = 0; i < inputs[scan].size(); ++i)
                    reference.set(Operand::of(Area::Channel, firstInputChannel + i), inputs[scan][i]);
                reference.scan();
                for (int i = 0; i < inputs[scan].size(); ++i)
                    QCOMPARE(scans.outputs[scan][i], reference.get(Operand::of(Area::Channel, i)));
                QVERIFY(scans.busyCycles[qsizetype(scan)] <= firmware.worstCycles);
            }
        }
    }

    void arithmeticMatchesAtTheEdgesAndAtRandom() {
        const CompileJob job = jobFor(projectFrom(
            "LD ALWAYS_ON / RST MATH_ERROR / MUL D0 D1 D2 / MPS / AND MATH_ERROR / OUT M0 / MPP / DIV D0 D1 D3 / MOD D0 D1 D4 / SHL D0 D1 D5 / SHR D0 D1 D6 / BCD D0 D7 / BIN D0 D8"));
        QList<Operand> results = {operand("M0"), operand("MATH_ERROR")};
        for (int i = 2; i <= 8; ++i)
            results << Operand::of(Area::Word, i);
        Interpreter reference(job.program);
        const auto engine = must(makeEngine(EngineKind::Mcs51, job, results, {operand("D0"), operand("D1")}));
        QRandomGenerator dice(9);
        const QList<int> edges = {0,   1,   -1,  2,    15,   16,    17,    127,    128,   181,
                                  182, 255, 256, -256, 9999, 10000, 32767, -32767, -32768};
        for (int round = 0; round < 30'000; ++round) {
            for (const char* name : {"D0", "D1"}) {
                const int value = dice.bounded(3) == 0 ? edges[dice.bounded(int(edges.size()))]
                                                       : qint16(dice.generate()) >> dice.bounded(15);
                reference.set(operand(name), value);
                engine->set(operand(name), value);
            }
            const QString difference = firstDifference(reference, *engine, {{}}, results);
            QVERIFY2(difference.isEmpty(), qPrintable(QString("%1 and %2: %3")
                                                          .arg(reference.get(operand("D0")))
                                                          .arg(reference.get(operand("D1")))
                                                          .arg(difference)));
        }
    }

    void aTenMinuteTimerIsRightToOneTick_data() {
        QTest::addColumn<QString>("tick");
        QTest::addColumn<int>("clockHz");
        QTest::newRow("whole cycles") << "10ms" << 11'059'200;
        QTest::newRow("a fraction of a cycle") << "1ms" << 11'059'200;
        QTest::newRow("longer than the timer") << "1s" << 11'059'200;
        QTest::newRow("long, with a fraction") << "75ms" << 14'318'180;
    }

    void aTenMinuteTimerIsRightToOneTick() {
        QFETCH(QString, tick);
        QFETCH(int, clockHz);
        const Target target{.clockHz = clockHz};
        FirmwareEngine engine(
            compiled("TICK " + tick + " / LD 3200 / TON T0 10min / OUT 0000 / LD SCAN_OVERRUN / OUT 0001", target),
            target);
        engine.set(operand("3200"), 1);
        const qint64 start = engine.board().cpu().cycles();
        while (engine.board().outputs(0) == 0)
            engine.scan();
        QCOMPARE(engine.board().outputs(0), 1);
        // The first scan counts as a tick, so the last starts one tick short of the ten minutes.
        const double seconds = double(engine.board().cpu().cycles() - start) / target.cyclesPerSecond() +
                               double(must(parseTick(tick))) / 1e6;
        QVERIFY2(std::abs(seconds - 600) < 0.0005, qPrintable(QString::number(seconds, 'f', 6)));
    }

    void theTickDoesNotDriftInS51() {
        for (const auto& [tick, scans, cycles] : {std::tuple("1ms", 501, 460'800), std::tuple("100ms", 11, 921'600)}) {
            const Firmware firmware = compiled(QString("TICK %1 / LD 3200 / OUT 0000").arg(tick));
            const QList<qint64> periods =
                scanInS51(firmware.image, {}, std::vector<QList<int>>(scans + 1, {0})).periods;
            const qint64 total = std::accumulate(periods.begin() + 1, periods.end(), qint64(0));
            QVERIFY2(std::abs(total - cycles) <= 3, qPrintable(QString::number(total)));
            QVERIFY2(std::abs(periods[0] - periods[1]) <= 4,
                     qPrintable(QString("%1 then %2").arg(periods[0]).arg(periods[1])));
        }
    }

    void aLongScanWarnsAndSetsOverrun() {
        const QString slow =
            "LD 3200 / " + QString("ADD D0 #31000 D0 / DIV D0 #300 D0 / ").repeated(10) + "MOV D0 CH01";
        FirmwareEngine engine(compiled("TICK 1ms / " + slow + " / LD SCAN_OVERRUN / OUT 0000"), {});
        RB_CONTAINS(textOf(engine.firmware().warnings), "longer than the tick of 1ms");
        QCOMPARE(trace(engine, "3200", {0, 0, 1, 0, 0, 0, 0, 0}, "0000"), "0 0 0 1 1 1 1 1");
    }

    void whatDoesNotFitSaysWhyAndWhere() {
        QString text = "LD 3200 / OUT 0001 / LD 3201";
        for (int i = 0; i < 80; ++i)
            text += QString(" / ADD D%1 CH32 D%1 / WXOR D%1 CH00 CH00").arg(i);
        Project project = projectFrom(text);
        project.target.chip = Chip::I8051;
        RB_CONTAINS(errorOf(compile(jobFor(project))),
                    "The RAM is full. Bytes needed beyond what this target has: 44. Bytes used by rung 2: 16");
        project.target = {.codeLimit = 1000};
        RB_CONTAINS(errorOf(compile(jobFor(project))), "more than the 1000 there are. Bytes used by rung 2: ");
        Project even = projectFrom(QString("LD 3200 / AND 3201 / ADD D0 CH32 D0 / WXOR D0 CH00 CH00 / ").repeated(60));
        even.target.codeLimit = 500;
        RB_CONTAINS(errorOf(compile(jobFor(even))), "No rung stands out: 60 rungs use about the same.");
    }

    void pinsMayBeInAnyOrderAndPolarity() {
        const Target target{
            .chip = Chip::I8051,
            .pins = {{32, 0, 3, 5, false}, {33, 1, 1, 0, true}, {0, 0, 3, 4, false}, {0, 7, 0, 1, true}}};
        FirmwareEngine engine(compiled("LD 3200 / OUT 0000 / LD = CH33 #2 / OUT 0007", target), target);
        engine.set(operand("3301"), 1);
        QCOMPARE(trace(engine, "3200", {1, 0}, "CH00"), "129 128");
        QCOMPARE(engine.board().cpu().special(0xB0), 0xEF);
        QCOMPARE(engine.board().cpu().special(0x80), 0xFD);
        Project project = projectFrom("LD 3201 / OUT 0000");
        project.target = target;
        RB_CONTAINS(errorOf(compile(jobFor(project))), "3201 has no pin");
    }

    void theListingNamesRungsAndTagsAndKeepsCommentsHarmless() {
        Project project = projectFrom(
            "TAG ปั๊ม 0000 / TAG b M0 / TAG x_1 D0 / LD 3200 / OR b / OUT b / ADD x_1 #300 x_1 / AND < x_1 #0 / OUT ปั๊ม");
        project.ladder.rungs[0].comment = "Pump\n\tmov a, #1\r" + QString("ปั๊มน้ำ").repeated(60);
        const Firmware firmware = must(compile(jobFor(project)));
        RB_CONTAINS(firmware.listing, "; Rung 1: Pump mov a, #1");
        RB_CONTAINS(firmware.listing, "ปั๊ม=0000");
        QVERIFY(assembleWithAs31(firmware.listing) == firmware.image);
    }
};

RB_TEST(CompilerTest)

} // namespace rb::test

#include "compiler_test.moc"
