#include "core/targets/mcs51/emulator/firmware_engine.h"
#include "tests/support/judges.h"
#include "tests/support/typed_ladders.h"

namespace rb::test {

/// Types, tables, formulas and blocks in the firmware, against the interpreter.
class TypedCompilerTest : public QObject {
    Q_OBJECT

    static CompileJob jobOn(const QString& text, const Target& target) {
        CompileJob job = jobFor(projectFrom(text));
        job.target = target;
        return job;
    }

    /// The last rungs mix the words into the outputs, so that a wrong one shows there.
    static CompileJob randomJob(quint32 seed) {
        const auto chip = Chip(seed % 3);
        const std::array<RandomTypedLadder::Options, 3> sizes = {
            {{.rungs = 9, .blocks = 2}, {.rungs = 3, .blocks = 0}, {.rungs = 5, .blocks = 1}}};
        QString text = RandomTypedLadder(seed, sizes.at(seed % 3)).text() + "\nLD 3207\nOUT 0007\nLD 3206\n";
        for (const QString word : {"Small", "Plus", "Big", "Total", "D8", "D10", "Steps[1]", "Longs[2]", "D33"})
            text += QString("WXOR CH00 %1 CH00\nSHR %1 #9 CH09\nWXOR CH00 CH09 CH00\n").arg(word);
        CompileJob job = jobFor(must(readProgram(text.toUtf8(), "il")).project);
        job.target = {.chip = chip, .codeLimit = 0x8000};
        return job;
    }

    static int edgeOrAny(NumberType type, QRandomGenerator& dice) {
        const qint64 power = qint64(1) << dice.bounded(33);
        const std::array<qint64, 6> values = {
            power + dice.bounded(3) - 1,
            dice.bounded(40),
            dice.generate() % power,
            dice.generate() % power,
            QString::number(dice.bounded(100'000'000) % power).toLongLong(nullptr, 16),
            dice.bounded(2) == 0 ? 9999 : 99'999'999};
        const qint64 value = values.at(dice.bounded(6));
        return wrappedTo(type, dice.bounded(3) == 0 ? -value : value);
    }

    static QString tableOf(const QString& type, int length) {
        QStringList values;
        for (int item = 0; item < length - 1; ++item)
            values << QString::number(item % 7 == 3 ? 0 : item * (type == "DINT" ? 70'001 : 53) - 900);
        return QString("TAG Row D100 : %1[%2] = %3").arg(type).arg(length).arg(values.join(','));
    }

private Q_SLOTS:
    void randomProgramsMatchTheInterpreter() {
        std::map<Chip, int> fitted;
        for (quint32 seed = 0; seed < 240; ++seed) {
            CompileJob job = randomJob(seed);
            if (job.target.chip == Chip::Cp32 && seed % 4 == 0)
                job.target.uart = UartRole::Monitor;
            job.observed = seed % 5 < 3 ? RandomTypedLadder::state(job.program) : QList<Operand>();
            auto firmware = compile(job);
            if (!firmware) {
                RB_CONTAINS(errorOf(firmware), " is full");
                continue;
            }
            ++fitted[job.target.chip];
            Interpreter reference(job.program);
            FirmwareEngine engine(std::move(*firmware), job.target);
            for (const QList<int>& row : RandomLadder(seed, {}).inputs(50)) {
                const QString difference = firstDifference(reference, engine, {row}, job.observed);
                QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1, %2").arg(seed).arg(difference)));
                QVERIFY2(engine.board().outputs(0) == reference.get(operand("CH00")),
                         qPrintable(QString::number(seed)));
                QVERIFY(engine.lastScanCycles() <= engine.firmware().worstCycles);
            }
            QCOMPARE(engine.board().cpu().watchdogResets(), 0);
        }
        for (const Chip chip : {Chip::Cp32, Chip::I8051, Chip::I8052})
            QVERIFY2(fitted[chip] >= 60, qPrintable(QString("%1 on chip %2").arg(fitted[chip]).arg(int(chip))));
    }

    void randomProgramsMatchInS51AndAssembleTheSameInAs31() {
        int fitted = 0;
        for (quint32 seed = 1000; seed < 1024; ++seed) {
            const CompileJob job = randomJob(seed);
            const auto firmware = compile(job);
            if (!firmware)
                continue;
            ++fitted;
            QVERIFY2(assembleWithAs31(firmware->listing) == firmware->image, qPrintable(QString::number(seed)));
            const auto inputs = RandomLadder(seed, {}).inputs(25);
            const S51Scans scans = scanInS51(firmware->image, job.target, inputs);
            Interpreter reference(job.program);
            for (size_t scan = 0; scan < inputs.size(); ++scan) {
                QCOMPARE(QString::number(scans.outputs[scan][0]), trace(reference, "CH32", inputs[scan], "CH00"));
                QVERIFY(scans.busyCycles[qsizetype(scan)] <= firmware->worstCycles);
            }
        }
        QVERIFY(fitted >= 18);
    }

    void everyMixOfWholeTypesMatchesAtTheEdges() {
        const QStringList types = {"INT", "UINT", "DINT"};
        const QStringList elements = {"MOV A",   "ADD A B",  "SUB A B", "MUL A B", "DIV A B", "MOD A B", "WAND A B",
                                      "WOR A B", "WXOR A B", "SHL A B", "SHR A B", "BCD A",   "BIN A"};
        for (int mix = 0; mix < 27; ++mix) {
            QString tags = QString("TAG A D0 : %1 / TAG B D2 : %2").arg(types[mix % 3], types[mix / 3 % 3]);
            QString rungs = " / LD < A B / OUT M20 / LD = A B / OUT M21 / LD >= A #300 / OUT M22";
            for (int i = 0; i < elements.size(); ++i) {
                tags += QString(" / TAG R%1 D%2 : %3").arg(i).arg(4 + 2 * i).arg(types[mix / 9]);
                rungs += QString(" / LD ALWAYS_ON / RST MATH_ERROR / %1 R%2 / LD MATH_ERROR / OUT M%2")
                             .arg(elements[i])
                             .arg(i);
            }
            CompileJob job = jobOn(tags + rungs, {.chip = Chip::I8051});
            job.changed = {must(job.tags.resolve("A")), must(job.tags.resolve("B"))};
            job.observed = RandomTypedLadder::state(job.program) + job.changed;
            Interpreter reference(job.program);
            FirmwareEngine engine(must(compile(job)), job.target);
            QRandomGenerator dice(mix);
            for (int round = 0; round < 1500; ++round) {
                QString shown = tags.left(34);
                for (const Operand each : job.changed) {
                    const int value = edgeOrAny(each.type, dice);
                    reference.set(each, value);
                    engine.set(each, value);
                    shown += QString(" %1 ").arg(value);
                }
                const QString difference = firstDifference(reference, engine, {{}}, job.observed);
                QVERIFY2(difference.isEmpty(), qPrintable(shown + difference));
                QVERIFY(engine.lastScanCycles() <= engine.firmware().worstCycles);
            }
        }
    }

    void aFormulaWhoseLastStepOverflowsStoresNothing() {
        for (const QString formula : {"2147483600 + CH32", "-2147483600 - CH32", "CH32 * 30000000"}) {
            CompileJob job = jobOn("TAG N D0 : DINT = 7 / LD ALWAYS_ON / CALC N := " + formula, {});
            job.observed = RandomTypedLadder::state(job.program);
            FirmwareEngine engine(must(compile(job)), job.target);
            QCOMPARE(trace(engine, "CH32", {100}, "MATH_ERROR"), "1");
            QCOMPARE(engine.get(must(job.tags.resolve("N"))), 7);
        }
    }

    void tablesWorkInEachKindOfRam_data() {
        QTest::addColumn<int>("chip");
        QTest::addColumn<QString>("type");
        QTest::addColumn<int>("length");
        for (const QString type : {"INT", "DINT"}) {
            const int words = type == "INT" ? 1 : 2;
            QTest::addRow("%s, direct", qPrintable(type)) << int(Chip::I8051) << type << 30 / words;
            QTest::addRow("%s, upper", qPrintable(type)) << int(Chip::I8052) << type << 56 / words;
            QTest::addRow("%s, across both", qPrintable(type)) << int(Chip::I8052) << type << 90 / words;
            QTest::addRow("%s, external", qPrintable(type)) << int(Chip::Cp32) << type << 128 / words;
            QTest::addRow("%s, external and long", qPrintable(type)) << int(Chip::Cp32) << type << 600 / words;
        }
    }

    void tablesWorkInEachKindOfRam() {
        QFETCH(int, chip);
        QFETCH(QString, type);
        QFETCH(int, length);
        CompileJob job =
            jobOn(tableOf(type, length) +
                      " / TAG At D0 = -1 / TAG Got D2 : DINT / LD ALWAYS_ON / RST MATH_ERROR / MOV Row[At] Got / "
                      "SUB Got At Row[At] / ADD At #1 At / LD Row[5].9 / OUT Row[9].1",
                  {.chip = Chip(chip)});
        job.observed = RandomTypedLadder::state(job.program);
        Interpreter reference(job.program);
        FirmwareEngine engine(must(compile(job)), job.target);
        QVERIFY(assembleWithAs31(engine.firmware().listing) == engine.firmware().image);
        QCOMPARE(firstDifference(reference, engine, std::vector<QList<int>>(length + 3), job.observed), "");
    }

    void aTableThatDoesNotFitSaysByHowMuch() {
        const QString text = " / LD 3200 / MOV Row[CH32] CH00";
        const auto fits = [&](int length) {
            return errorOf(compile(jobOn(tableOf("INT", length) + text, {.chip = Chip::I8051})));
        };
        int length = 30;
        while (fits(length) == "no error")
            ++length;
        QVERIFY(length > 44);
        QVERIFY2(fits(length).contains(QRegularExpression("this target has: [12]\\.")), qPrintable(fits(length)));
    }

    void onlyTheRoutinesInUseAreLinkedAndTheyTakeNoRam() {
        const QString tags = "TAG X D0 : REAL = 1.5 / TAG N D2 : DINT / LD 3200 / ";
        const Firmware adding = must(compile(jobOn(tags + "ADD N CH32 N / AND > N #100000 / OUT 0000", {})));
        QVERIFY(!adding.listing.contains("lcall"));
        const Firmware multiplying = must(compile(jobOn(tags + "MUL X X X / AND > X #2.5 / OUT 0000", {})));
        RB_CONTAINS(multiplying.listing, "real_multiply:");
        for (const char* other : {"real_add", "real_divide", "to_real", "long_multiply", "load_first_far"})
            QVERIFY2(!multiplying.listing.contains(other), other);
        QVERIFY(multiplying.internalBytes < 36);
    }

    void theStackStaysInTheRoomThatItWasGiven() {
        for (const QString element : {"CALC X := (X + 3) * X/7", "CALC N := N * 3 + 100000/N", "MOV N X / MOV X N"}) {
            for (const UartRole role : {UartRole::None, UartRole::Monitor}) {
                const CompileJob job =
                    jobOn("TAG X D0 : REAL = 1.5 / TAG N D2 : DINT = 5 / LD ALWAYS_ON / ADD N CH32 N / " + element +
                              " / LD > X N / OUT 0000",
                          {.uart = role, .baud = 19200});
                FirmwareEngine engine(must(compile(job)), job.target);
                mcs51::Cpu& cpu = engine.board().cpu();
                for (int byte = 0; byte < 400; ++byte)
                    cpu.peripherals().receive('x');
                int highest = 0;
                for (int step = 0; step < 100'000; ++step, cpu.step())
                    highest = std::max<int>(highest, cpu.special(mcs51::sfr::sp));
                QVERIFY(highest > engine.firmware().stackBottom && highest < job.target.info().internalRam);
            }
        }
    }

    void slowRoutinesKeepTheWatchdogFedAndALongTickExact() {
        const CompileJob job = jobOn("TICK 200ms / TAG X D0 : REAL = 1.5 / TAG Y D2 : REAL = 3.3 / " +
                                         QString("LD ALWAYS_ON / DIV X Y X / MUL X Y X / ").repeated(70) + "MOV X CH00",
                                     {.chip = Chip::I8052});
        FirmwareEngine engine(must(compile(job)), job.target);
        engine.scan();
        const qint64 start = engine.board().cpu().cycles();
        for (int scan = 0; scan < 20; ++scan)
            engine.scan();
        QVERIFY(engine.lastScanCycles() > 0x10000);
        QVERIFY2(std::abs(engine.board().cpu().cycles() - start - qint64(20) * 184'320) < 1000,
                 qPrintable(QString::number(engine.board().cpu().cycles() - start)));
        QCOMPARE(engine.board().cpu().watchdogResets(), 0);
    }
};

RB_TEST(TypedCompilerTest)

} // namespace rb::test

#include "typed_compiler_test.moc"
