#include "core/formats/program_file.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class InstructionListTest : public QObject {
    Q_OBJECT

    static QString rowsOf(const QString& text) {
        return rungRows(projectFrom(text).ladder.rungs.first()).join('\n').replace('"', '\'');
    }
    static QString exported(const Project& project) {
        return QString::fromUtf8(must(exportInstructionList(project)).first);
    }

private Q_SLOTS:
    void coilsLineUpAtTheRightRail() {
        QCOMPARE(rowsOf("LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000 / TON T0 2s / OUT 0001"),
                 "'AND 3200' | 'AND NOT 3201' | - - - - - 'OUT 0000'\n'AND 0000' . 'TON T0 2s' - - - - 'OUT 0001'");
    }

    void blocksJoin() {
        Interpreter engine(
            jobFor(projectFrom("str 3200 / or 3201 / ld 3202 / or 3203 / anb / LD 3204 / AND 3205 / OR STR / OUT 0000"))
                .program);
        QCOMPARE(trace(engine, "CH32", {0b1, 0b101, 0b1010, 0b10000, 0b110000}, "0000"), "0 1 1 0 1");
    }

    void aBranchInAGroupRunsBeforeWhatFollows() {
        Interpreter engine(
            jobFor(projectFrom("LD ALWAYS_ON / BST / AND 3200 / NXB / MPS / ADD D0 #1 D0 / MPP / BND / MOV D0 D1"))
                .program);
        QCOMPARE(trace(engine, "CH32", {0, 0}, "D1"), "1 2");
    }

    void fault_data() {
        QTest::addColumn<QString>("program");
        QTest::addColumn<QString>("expected");
        const QList<std::pair<const char*, const char*>> cases = {
            {"LD 3200 / FROB 1", "2: error: FROB is not an instruction"},
            {"LD 3200 / TON T0", "2: error: Wrong number of operands"},
            {"OUT 0000", "1: error: A rung must start with LD"},
            {"LD 3200 / AND LD / OUT 0000", "2: error: There is no second block"},
            {"LD 3200 / LD 3201 / OUT M0 / AND LD / OUT 0000", "3: error: A block that AND LD"},
            {"LD 3200 / MPS / OUT M0 / MPP / OR 3201 / OUT 0000", "5: error: An OR after MPS"},
            {"LD 3200 / BST / AND 3201 / OR 3202 / BND / OUT 0000", "4: error: An OR after MPS"},
            {"LD 3200 / MPS / OUT 0000", "2: error: This MPS has no MPP"},
            {"LD 3200 / MRD / OUT 0000", "2: error: There is no MPS"},
            {"LD 3200 / BST / OUT 0000", "2: error: This BST has no BND"},
            {"TAG a 3200 \"open", "1: error: A quotation is not closed"},
            {"TICK 2s", "1: error: A tick of 2s is out of range"},
        };
        for (const auto& [program, expected] : cases)
            QTest::newRow(program) << program << expected;
    }

    void fault() {
        QFETCH(QString, program);
        QFETCH(QString, expected);
        RB_CONTAINS(errorOf(readProgram(program.replace(" / ", "\n").toUtf8(), "il")), expected);
    }

    void limitsAreRefusedByName() {
        RB_CONTAINS(errorOf(readProgram("LD 3200\n" + QByteArray("AND 3201\n").repeated(64) + "OUT 0000", "il")),
                    "more than 64 columns");
        RB_CONTAINS(errorOf(readProgram("LD 3200\n" + QByteArray("BST\n").repeated(5000), "il")),
                    "nested more than 200");
        QCOMPARE(projectFrom("LD 3200 / " + QString("SET M0 / ").repeated(500) + "OUT 0000").ladder.rungs.size(), 1);
    }

    void textComesBackAsWritten() {
        const QString text =
            "; Line 4\n\nTICK 5ms\nTAG Start 3200 \"say \\\"go\\\"; now\"\nTAG Limit D0 = 250\n\n; First\n;\n; third\nLD Start\nOR 0000\nAND NOT 3201\nOUT 0000\n"
            "TON T0 Limit*10ms\nOUT 0001\n\n;DISABLED LD 3202\n;DISABLED OUT 0002\n\n; Only words\n;EMPTY\n\n"
            "LD 3203\nMPS\nAND 3204\nOUT 0003\nMRD\nAND >= D0 #10\nSET 0004\nMPP\nBST\nUP\nNXB\nDOWN\nBND\nMC\n\nMCR\n";
        QCOMPARE(exported(projectFrom(text)), text);
    }

    void aBrokenRungIsNotWrittenInSilence() {
        RB_CONTAINS(errorOf(exportInstructionList(projectFromRows({"'AND 3200' . 'OUT 0000'"}))), "unfinished");
    }

    void randomRungsBehaveTheSameAfterTextAndAfterSaving() {
        int withSpares = 0;
        for (quint32 seed = 0; seed < 400; ++seed) {
            RandomLadder random(seed, {.rungs = 4});
            const Project project = random.make();
            QVERIFY(must(readProjectText(projectText(project))).project == project);
            const QString text = exported(project);
            withSpares += text.contains("M4095") ? 1 : 0;
            const Project again = projectFrom(text);
            Interpreter original(jobFor(project).program), copy(jobFor(again).program);
            const QString difference = firstDifference(original, copy, random.inputs(60), random.state());
            QVERIFY2(difference.isEmpty(),
                     qPrintable(QString("seed %1, %2\n%3\n%4").arg(seed).arg(difference, projectText(project), text)));
            QVERIFY2(!exported(again).contains("M3000"), "Text that was read needs no more spare relays.");
            QCOMPARE(projectFrom(exported(again)).ladder.rungs.size(), again.ladder.rungs.size());
        }
        QVERIFY2(withSpares > 100 && withSpares < 400, qPrintable(QString::number(withSpares)));
    }
};

RB_TEST(InstructionListTest)

} // namespace rb::test

#include "instruction_list_test.moc"
