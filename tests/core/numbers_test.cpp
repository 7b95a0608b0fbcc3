#include "core/formats/program_file.h"
#include "core/formats/run_table.h"
#include "core/formats/tag_table.h"
#include "core/ladder/il_writer.h"
#include "core/ladder/program_change.h"
#include "core/project/project_file.h"
#include "core/project/renaming.h"
#include "tests/support/named_run.h"
#include "tests/support/testing.h"
#include "tests/support/typed_ladders.h"

#include <QTest>

namespace rb::test {

class NumbersTest : public QObject {
    Q_OBJECT

    static QString withTags(const QString& rest) {
        return "TAG I D0 | TAG J D1 | TAG U D2 : UINT | TAG L D4 : DINT | TAG K D6 : DINT | TAG R D8 : REAL | TAG S D10 : REAL | "
               "TAG Steps D100 : INT[4] = 5,10,20 | LD ALWAYS_ON | " +
               rest;
    }

private Q_SLOTS:
    void instructionsGiveWhatTheLanguageSays_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("shown");
        QTest::addColumn<QString>("expected"); // And then MATH_ERROR.
        const QList<std::array<const char*, 4>> rows = {
            {"MOV #100000 L", "", "L D4 D5", "100000 -31072 1 0"},
            {"MOV L I", "L=70000", "I", "4464 1"},
            {"MOV I U", "I=-1", "U", "65535 1"},
            {"MOV U L", "U=65535", "L D2", "65535 -1 0"},
            {"MOV #0xFFFF I", "", "I", "-1 0"},
            {"MOV #0xFFFF U", "", "U", "65535 0"},
            {"MOV #0xFFFF L", "", "L", "65535 0"},
            {"MOV #0xFFFFFFFF L", "", "L", "-1 0"},
            {"ADD I J L", "I=32767 J=32767", "L", "65534 0"},
            {"ADD L #1 L", "L=2147483647", "L", "-2147483648 1"},
            {"SUB U #1 U", "U=0", "U", "65535 1"},
            {"MUL L K I", "L=65536 K=65536", "I", "0 1"},
            {"DIV L K L", "L=-2147483648 K=-1", "L", "-2147483648 1"},
            {"DIV L K I", "I=9 L=7 K=0", "I", "9 1"},
            {"MOD L #7 I", "L=-100000", "I", "-5 0"},
            {"WAND I L K", "I=-1 L=0x12345678", "K", "305419896 0"},
            {"WOR L #0 I", "L=0x1FFFF", "I", "-1 0"},
            {"SHL #1 #20 L", "", "L", "1048576 0"},
            {"SHR I #4 L", "I=-1", "L", "268435455 0"},
            {"SHR L #4 U", "L=0x12345678", "U", "1383 0"},
            {"BCD L K", "L=12345678", "K", "305419896 0"},
            {"BIN I L", "I=0x9999", "L", "9999 0"},
            {"BCD L I", "I=1 L=65541", "I", "1 1"},
            {"MOV R I", "R=2.5", "I", "2 0"},
            {"MOV R I", "R=-3.5", "I", "-4 0"},
            {"MOV R I", "I=7 R=32767.5", "I", "7 1"},
            {"MOV R U", "R=-0.5", "U", "0 0"},
            {"MOV R L", "L=7 R=2147483648", "L", "7 1"},
            {"MOV L R", "L=16777217", "R", "16777216 0"},
            {"DIV I J R", "I=1 J=3", "R", "0.33333334 0"},
            {"MUL I #0.5 J", "I=5", "J", "2 0"},
            {"ADD R S R", "R=0.1 S=0.2", "R D8 D9", "0.3 -26214 16025 0"},
            {"MUL R S R", "R=3e38 S=2", "R", "3e+38 1"},
            {"MUL R S R", "R=1e-20 S=1e-20", "R", "0 0"},
            {"DIV R S R", "R=4 S=0", "R", "4 1"},
            {"MOV R S", "S=1 D9=0x7FC0", "S", "1 1"},
            {"MOV Steps[I] J", "I=2", "J", "20 0"},
            {"MOV Steps[I] J", "I=4 J=1", "J", "1 1"},
            {"MOV #7 Steps[I - 1]", "I=4", "Steps[3] D103", "7 7 0"},
            {"MOV #7 Steps[I]", "I=-1", "D99 D100", "0 5 1"},
            {"CALC I := (J - 205) * 100 / 818", "J=1023", "I", "100 0"},
            {"CALC R := 7 / 2", "", "R", "3.5 0"},
            {"CALC I := 7 / 2 + 0.0", "", "I", "4 0"},
            {"CALC I := -7 MOD 3 + 2 * -J", "J=5", "I", "-11 0"},
            {"CALC I := LIMIT(0, J, 10) + MIN(J, 3) + MAX(J, 3) + ABS(-J)", "J=20", "I", "53 0"},
            {"CALC I := L * L / L", "I=1 L=100000", "I", "1 1"},
            {"CALC I := 100 / J", "I=1", "I", "1 1"},
            {"CALC I := J * 3", "J=20000", "I", "-5536 1"},
            {"MOV L AO0", "L=100000", "AO0", "1000 0"},
            {"SUB AI3 #600 AO7", "AI3=512", "AO7", "0 0"},
            {"AND > U I | OUT M0", "U=40000 I=-1", "M0", "1 0"},
            {"AND < U #40000 | OUT M0", "U=32768", "M0", "1 0"},
            {"AND = L R | OUT M0", "L=16777217 R=16777216", "M0", "1 0"},
            {"AND <> Steps[I] #0 | OUT M0", "I=9", "M0", "0 1"},
            {"AND < I #4 | AND <> Steps[I] #0 | OUT M0", "I=9", "M0", "0 0"},
            {"AND L.16 | OUT M0", "L=65536", "M0", "1 0"}};
        for (const auto& row : rows)
            QTest::addRow("%s with %s", row[0], row[1]) << row[0] << row[1] << row[2] << row[3];
    }

    void instructionsGiveWhatTheLanguageSays() {
        QFETCH(QString, line);
        QFETCH(QString, settings);
        QFETCH(QString, shown);
        QTEST(NamedRun(withTags(line)).scan(settings, shown + " MATH_ERROR"), "expected");
    }

    void mistakesAreNamed() {
        const QList<std::pair<QString, QString>> rows = {
            {"MOV #40000 I", "#40000 does not fit an INT"},
            {"MOV #5000000000 L", "at most 32 bits"},
            {"MOV #1e39 R", "not a constant"},
            {"MOD R #2 I", "R is a REAL"},
            {"WAND I J R", "R is a REAL"},
            {"TON T0 R*1s", "is a REAL"},
            {"CALC R := I MOD 2", "works in REAL"},
            {"CALC I := J / 0", "divisor is zero"},
            {"CALC I := (J + 1", "ends too soon"},
            {"CALC I := J J", "from \"J\" on"},
            {"CALC I := MIN(J)", "MIN is not a function, or has the wrong number"},
            {"CALC I := M0", "M0 is a bit"},
            {"CALC I := " + QString(60, '(') + '1' + QString(60, ')'), "nested more than 50"},
            {"MOV Steps I", "Steps is a table"},
            {"MOV Steps[4] I", "Use Steps[0] to Steps[3]"},
            {"MOV I[0] J", "I is not a table"},
            {"MOV Steps[R] I", "is a REAL"},
            {"MOV #1 AI0", "cannot be written"},
            {"MOV AI16 I", "Use AI0 to AI15"},
            {"SEND \"{Nothing}\"", "Nothing is neither"},
            {"SEND \"a{\"", "no partner"},
            {"SEND \"" + QString(256, 'x') + '"', "255 is the limit"},
            {"OUT M0 | TAG X M1 : REAL", "M1 cannot have the type REAL"},
            {"OUT M0 | TAG X D4095 : DINT", "Use a lower address"},
            {"OUT M0 | TAG X D20 : FLOAT", "\"FLOAT\" is not a type"},
            {"OUT M0 | TAG X D20 : INT[2] = 1,2,3", "room for 2 values"},
            {"OUT M0 | TAG X D20 : UINT = -1", "from 0 to 65535"},
            {"OUT M0 | TAG X 0000 RETAIN", "X cannot be retained"}};
        for (const auto& [line, message] : rows)
            RB_CONTAINS(NamedRun::errorsOf(withTags(line)), message);
        RB_CONTAINS(textOf(checkProject(NamedRun::listProject(withTags("OUT M0 | TAG X D5"))).problems()),
                    "L and X are both D5");
    }

    void aTagWinsOverEveryNewSpelling() {
        NamedRun run(
            "TAG AI0 D1 = 1 | TAG A-B D2 = 20 | TAG A D3 = 300 | TAG MIN D4 = 4000 | TAG T[1] D5 = 5 | TAG RETAIN D6 = 6 | TAG 1e3 D7 = 7 | "
            "TAG a:b D8 | TAG CALC M0 | LD NOT CALC | MOV T[1] a:b | CALC D0 := AI0 + A-B + A + MIN + T[1] - RETAIN*1e3");
        QCOMPARE(run.scan({}, "D0 a:b"), "4284 5");
    }

    void aTagLineMayBeSpacedInAnyWay() {
        for (const QString line : {"TAG X D8 : REAL[2] RETAIN = 1.5,2 \"c\"", "tag X D8:real[2] retain=1.5,2 ; c",
                                   "TAG X D8： ＲＥＡＬ [2] RETAIN := 1.5,2 \"c\""})
            QCOMPARE(declarationOf(NamedRun::listProject(line).ladder.tags.first()),
                     "TAG X D8 : REAL[2] RETAIN = 1.5,2 \"c\"");
    }

    void aRealIsPrintedWithTheFewestDigitsThatGiveItBack() {
        for (const QString text : {"0", "0.1", "-2.5", "100000", "16777216", "123456790", "0.0001", "1e-05",
                                   "3.4028235e+38", "1.1754944e-38"})
            QCOMPARE(numberText({*parseReal(text), NumberType::Real}), text);
        QRandomGenerator random(1);
        for (int round = 0; round < 20'000; ++round)
            if (const auto bits = convert({int(random.generate()), NumberType::Real}, NumberType::Real).value)
                QCOMPARE(parseReal(numberText({*bits, NumberType::Real})), bits);
    }

    void aLongPresetCountsPast32767() {
        NamedRun run("TICK 1s | TAG Wait D0 : DINT = 40000 | LD ALWAYS_ON | TON T0 Wait*1s | OUT M0");
        QCOMPARE(run.scan({}, "M0", 39'999), "0");
        QCOMPARE(run.scan({}, "M0"), "1");
    }

    void aTagKeepsItsValueWhenItsTypeChangesInASimulation() {
        const QString text = "TAG Parts D0 : DINT | LD 3200 | ADD Parts #1 Parts";
        NamedRun before(text);
        before.scan("Parts=32769", {});
        NamedRun after(QString(text).replace("DINT", "REAL"));
        after.engine.restore(stateAfterEdit(before.engine, after.job.program));
        QCOMPARE(after.scan({}, "Parts"), "32769");
    }

    void aLargeNumberIsReadAsASpreadsheetWritesIt() {
        const NamedRun run("TAG L D0 : DINT | TAG R D2 : REAL | LD 3200 | MOV L R");
        const RunTable table = must(readRunTable("L;R\n1 234 567;2,5\n2E+09;1E+01\n", run.job.tags));
        QVERIFY(table.values == decltype(table.values)({1'234'567, 0x40200000, 2'000'000'000, 0x41200000}));
    }

    void anImportedNameStaysThoughItIsNowAnOperand() {
        const auto loaded = must(readProgram("LDmicro0.1\nPROGRAM\nRUNG\nMOVE AI0 5\nEND\n", "ld"));
        QCOMPARE(must(TagIndex(loaded.project.ladder).resolve("AI0")).toString(), "D0");
    }

    void aPowerCutKeepsOnlyWhatIsRetained() {
        NamedRun run(
            "TAG Kept D0 : DINT RETAIN = 100 | TAG Lost D2 = 100 | TAG Parts C0 RETAIN | TAG Mode M0 RETAIN | "
            "LD FIRST_SCAN | ADD Kept #1 Kept | ADD Lost #1 Lost | LD 3200 | SET Mode | SET M1 | CTU Parts #9");
        QCOMPARE(run.scan("3200=1 AI0=7", "Kept Lost Parts Mode M1", 3), "101 101 1 1 1");
        run.engine.cutPower();
        QCOMPARE(run.scan("3200=0", "Kept Lost Parts Mode M1 AI0", 3), "102 101 1 1 0 7");

        const LadderTest test{"t",
                              {{TestStep::Kind::Wait, {}, "2"},
                               {TestStep::Kind::PowerCut},
                               {TestStep::Kind::Wait, {}, "2"},
                               {TestStep::Kind::Expect, "Kept", "102..103"},
                               {TestStep::Kind::Expect, "Lost", "102..103"}}};
        Timeline timeline(run.job.program);
        RB_CONTAINS(runTest(test, run.job.tags, defaultTickUs, timeline).message.toString(),
                    "Step 5: expected Lost to be 102..103, but it was 101");
        timeline.seek(1);
        QCOMPARE(timeline.get(must(run.job.tags.resolve("Kept"))), 101);
        timeline.seek(4);
        QCOMPARE(timeline.get(must(run.job.tags.resolve("Kept"))), 102);
    }

    void textGoesOutWithoutHoldingUpTheScan() {
        NamedRun run(
            "TAG Level D0 = -7 | TAG Temp D2 : REAL = 21.256 | LD 3200 | SEND \"L={Level:4}; {Temp} {Temp:.1} {{ก}}{#33:c}\\r\\n\" | OUT M0 | "
            "LD ALWAYS_ON | GETC D9 | PUTC D9");
        QCOMPARE(run.scan("3200=1", "M0", 3), "1");
        QCOMPARE(run.scan({}, "M0"), "0");
        QCOMPARE(run.engine.state().text.sent, "L=  -7; 21.26 21.3 {ก}!\r\n");
        for (const char byte : QByteArray("hi"))
            run.engine.receive(byte);
        QCOMPARE(run.scan({}, "D9", 5), "105");
        QVERIFY(run.engine.state().text.sent.endsWith("\r\nhi"));
    }

    void the8051RefusesWhatItLacksByName() {
        const auto firmware =
            compile(NamedRun("TAG Kept D0 RETAIN | LD 3200 | MOV AI2 Kept | MOV Kept AO1 | PUTC Kept").job);
        for (const QString part :
             {"no analogue inputs, so it cannot read AI2", "no PWM outputs, so it cannot drive AO1",
              "Kept cannot be RETAIN", "no text on the UART, so it cannot run PUTC"})
            RB_CONTAINS(errorOf(firmware), part);
    }

    void renamingReachesFormulasPositionsAndTexts() {
        Project project = NamedRun::listProject(
            "TAG N D0 | TAG N2 D1 | TAG Row D2 : INT[2] | LD ALWAYS_ON | CALC N := MAX(N,N2)-N MOD Row[N] | SEND \"N={N:3}\" | TON T0 Row[N]*1s");
        renameTag(project, 0, "Count");
        const QString text = must(exportInstructionList(project)).first;
        for (const QString part :
             {"CALC Count := MAX(Count,N2)-Count MOD Row[Count]", "SEND \"N={Count:3}\"", "TON T0 Row[Count]*1s"})
            RB_CONTAINS(text, part);
    }

    void everyFormOfAProgramReadsBackTheSame() {
        for (quint32 seed = 1; seed <= 25; ++seed) {
            const Project project = RandomTypedLadder(seed, {.outside = true}).make();
            QVERIFY(must(readProjectText(projectText(project))).project == project);
            QVERIFY(must(readProgram(must(exportInstructionList(project)).first, "il")).project.ladder ==
                    project.ladder);
            QVERIFY(must(readTagTable(tagTableText(project.ladder.tags))) == project.ladder.tags);
        }
    }
};

RB_TEST(NumbersTest)

} // namespace rb::test

#include "numbers_test.moc"
