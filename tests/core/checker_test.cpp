#include "core/formats/program_file.h"
#include "core/project/document.h"
#include "core/project/renaming.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class CheckerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void problem_data() {
        QTest::addColumn<QString>("program");
        QTest::addColumn<QString>("expected");
        const QList<std::pair<const char*, const char*>> cases = {
            {"LD 3200 / OUT 3201", "2: error: 3201 is an input"},
            {"LD 3208 / OUT 0000", "1: error: 3208 is out of range"},
            {"LD 3200 / OUT M4096", "2: error: M4096 is out of range. Use M0 to M4095"},
            {"LD 3200 / OUT D0.16", "2: error: D0.16 is out of range"},
            {"LD Strat / OUT 0000", "1: error: Strat is neither"},
            {"LD D0 / OUT 0000", "1: error: D0 is a word"},
            {"LD 3200 / MOV 5 D0", "a constant is written #5"},
            {"LD 3200 / MOV #32768 D0", "2: error: #32768 does not fit an INT"},
            {"LD 3200 / MOV #1 T0", "2: error: T0 cannot be written"},
            {"LD 3200 / MOV #1 CH32", "2: error: CH32 is an input"},
            {"LD 3200 / OUT FIRST_SCAN", "2: error: FIRST_SCAN cannot be written"},
            {"LD 3200 / TON T0 25h", "2: error: 25h is too long"},
            {"LD 3200 / TON C0 1s", "2: error: C0 is not a timer"},
            {"LD 3200 / TON T0 1s / LD 3201 / TOF T0 1s", "4: error: The timer T0 is already used"},
            {"LD 3200 / DIV D0 #0 D1", "2: error: The divisor is zero"},
            {"LD 3200 / AND 3201", "1: error: This rung does nothing"},
            {"LD 3200 / OUT 0000 / AND 3201", "3: error: The path is broken"},
            {"LD 3200 / MC / LD 3201 / OUT 0000", "2: error: This MC has no MCR"},
            {"LD 3200 / MC / LD 3201 / MC / MCR", "4: error: MC cannot be nested"},
            {"MCR", "1: error: This MCR has no MC"},
            {"TAG a M0 / TAG A M1 / LD a / OUT M1", "2: error: There is already a tag called A"},
            {"TAG a 3200 = 1 / LD a / OUT 0000", "1: error: a cannot have an initial value"},
            {"LD 3200 / OUT 0000 / LD 3201 / OUT 0000", "4: warning: 0000 already has a coil"},
            {"LD 3200 / OUT M0 / LD 3201 / DIFU M0", "4: warning: M0 already has a coil"},
            {"LD 3200 / OUT 0000 / LD 3201 / SET 0000", "4: warning: 0000 has both a coil and a SET or RST"},
            {"LD 3200 / RST M1 / LD 3201 / OUT NOT M1", "4: warning: M1 has both a coil and a SET or RST"},
            {"LD 3200 / OUT 0003 / LD 3201 / MOV #1 CH00", "4: warning: CH00 is written both by a coil and as a"},
            {"LD 3200 / ADD D0 #1 D0 / OUT D0.3", "3: warning: D0.3 is written both by a coil and as a"},
            {"TAG a M0 / TAG b m0 / LD 3200 / OUT a", "2: warning: a and b are both M0"},
            {"LD M5 / OUT 0000", "1: warning: M5 is read but never written"},
            {"LD 3200 / BST / AND 3201 / NXB / BND / OUT 0000", "3: warning: A wire bypasses this contact"},
            {"TAG Spare M9 / LD 3200 / OUT 0000", "1: warning: The tag Spare is not used"},
        };
        for (const auto& [program, expected] : cases)
            QTest::newRow(program) << program << expected;
    }

    void problem() {
        QFETCH(QString, program);
        QFETCH(QString, expected);
        const LoadedProject loaded = must(readProgram(program.replace(" / ", "\n").toUtf8(), "il"));
        RB_CONTAINS(textOf(loaded.lines.withLines(checkProject(loaded.project).problems())), expected);
    }

    void aSoundProgramHasNoProblems() {
        const Project project = projectFrom(
            "TAG ปั๊ม1 0000 / TAG 運転 3200 / TAG Level D0 / LD 運転 / OR ปั๊ม๑ / AND NOT ３２０１ / OUT ปั๊ม1 / MOV CH33 level / LD LEVEL.3 / OUT 0001");
        QCOMPARE(textOf(checkProject(project).problems()), "");
    }

    void latchesAndEqualConstantsAreNoClash() {
        const Project project = projectFrom(
            "TAG a #5 / TAG b #5 / LD 3200 / SET 0000 / MOV a CH00 / LD 3201 / RST 0000 / MOV b CH00 / OUT 0100");
        QCOMPARE(textOf(checkProject(project).problems()), "");
    }

    void anOutputOnTheRailGetsAWarning() {
        const auto problems = [](const QStringList& rows) {
            return textOf(checkProject(projectFromRows(rows)).problems());
        };
        for (const char* row : {"- - 'OUT 0000'", "'SET M0'", "'MOV #1 D0' - 'OUT NOT 0000'", "- 'MC'"})
            RB_CONTAINS(problems({row}), "warning: This output is wired straight to the left rail");
        RB_CONTAINS(problems({"'AND 3200' | 'OUT 0000'", "-"}), "wired straight to the left rail");
        for (const char* row : {"'AND ALWAYS_ON' 'OUT 0000'", "- 'ADD D0 #1 D0'", "'TON T0 1s' 'OUT 0000'"})
            QCOMPARE(problems({row}), "");
    }

    void aGapIsMarkedWhereItIs() {
        const Diagnostics problems = checkProject(projectFromRows({"'AND 3200' - . - 'OUT 0000'"})).problems();
        QCOMPARE(problems.size(), 3);
        QCOMPARE(problems[1].place.column, 1);
        QCOMPARE(problems[2].place.column, 3);
    }

    void checkingAfterEachEditEqualsCheckingAfresh() {
        RandomLadder random(5, {});
        QRandomGenerator dice(5);
        Document document;
        document.replace(random.make());
        for (int round = 0; round < 200; ++round) {
            Project next = document.project();
            const int at = dice.bounded(int(next.ladder.rungs.size()));
            const int action = dice.bounded(5);
            const QString name = 'M' + QString::number(dice.bounded(8));
            if (action == 0 && next.ladder.rungs.size() > 2)
                next.ladder.rungs.removeAt(at);
            else if (action == 1)
                next.ladder.rungs.insert(at, random.rung());
            else if (action == 2)
                next.ladder.tags << Tag{name, dice.bounded(2) == 0 ? "D1" : "3203"};
            else if (action == 3 && !next.ladder.tags.isEmpty())
                next.ladder.tags.removeAt(dice.bounded(int(next.ladder.tags.size())));
            else
                next.ladder.rungs[at].enabled = !next.ladder.rungs[at].enabled;
            document.apply(Edit::between(document.project(), next));
            QVERIFY(document.project() == next);
            QCOMPARE(textOf(document.checked().problems()), textOf(checkProject(next).problems()));
        }
    }

    void renamingLeavesTheOldNameNowhere() {
        Project project = projectFrom("TAG Level D0 / TAG Level2 D1 / LD level.3 / TON T0 LEVEL*1s / MOV Level2 Level");
        project.ladder.rungs << project.ladder.rungs.first();
        project.ladder.rungs.last().enabled = false;
        project.tests << LadderTest{"t", {{TestStep::Kind::Set, "Level", "1"}}};
        project.watchLists.first().items << WatchItem{"level.1"};
        project.target.exchanges << Exchange{true, "Level", 100, 1};
        project.target.interruptWord = "Level";
        renameTag(project, 0, "Depth");
        const QString text = projectText(project);
        QCOMPARE(text.count("Depth"), 11);
        QCOMPARE(text.count("level", Qt::CaseInsensitive), text.count("Level2"));
        QCOMPARE(text.count("Level2"), 3);
    }
};

RB_TEST(CheckerTest)

} // namespace rb::test

#include "checker_test.moc"
