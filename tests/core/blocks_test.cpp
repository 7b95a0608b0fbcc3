#include "core/ladder/block_copying.h"
#include "core/ladder/instance_values.h"
#include "core/ladder/simulator.h"
#include "core/project/block_making.h"
#include "core/project/cross_reference.h"
#include "core/project/document.h"
#include "core/project/project_diff.h"
#include "core/project/project_file.h"
#include "core/project/renaming.h"
#include "tests/support/named_run.h"
#include "tests/support/testing.h"
#include "tests/support/typed_ladders.h"

#include <QTest>

namespace rb::test {

class BlocksTest : public QObject {
    Q_OBJECT

    static QString starter() {
        return "BLOCK Starter | INPUT Start : BOOL | INPUT Stop : BOOL | INPUT Delay : INT = 2 | OUTPUT Run : BOOL | OUTPUT Ready : BOOL | "
               "LOCAL Wait : TIMER | LD Start | OR Run | AND NOT Stop | OUT Run | TON Wait Delay*1s | OUT Ready | END_BLOCK | ";
    }

    static QString twoPumps() {
        return starter() + "LD NOT 3207 | CALL Starter Pump Start=3200 Stop=3201 Run=0000 | LD Pump.Ready | OUT 0001 | "
                           "LD ALWAYS_ON | CALL Starter Fan Start=3202 Delay=1 Ready=0002";
    }

private Q_SLOTS:
    void eachInstanceHasItsOwnMemory() {
        NamedRun run(twoPumps());
        QCOMPARE(run.scan("3200=1", "0000 0001 Fan.Run Pump.Delay Fan.Delay"), "1 0 0 2 1");
        QCOMPARE(run.scan("3200=0 3202=1", "0000 0001 0002 Pump.Wait Fan.Wait", 100), "1 0 1 101 100");
        QCOMPARE(run.scan({}, "0001", 98), "0");
        QCOMPARE(run.scan({}, "0001 Pump.Wait.Q"), "1 1");
    }

    void anUnpoweredCallChangesNothing() {
        NamedRun run(twoPumps());
        run.scan("3200=1", {}, 10);
        QCOMPARE(run.scan("3207=1 3201=1 0000=0", "0000 Pump.Run Pump.Stop Pump.Wait", 10), "0 1 0 10");
        const RungFlow flow = run.engine.flow(int(run.job.program.rungs.size()));
        QVERIFY(std::ranges::none_of(flow, [](StepState state) { return state.powered || state.passed; }));
    }

    void blocksCallBlocksAndKeepTheirOwnEdges() {
        NamedRun run(
            "BLOCK Count | INPUT In : BOOL | OUTPUT N : DINT | LD UP In | ADD N #1 N | END_BLOCK | "
            "BLOCK Pair | INPUT In : BOOL | OUTPUT Sum : REAL | LD ALWAYS_ON | CALL Count A In=In | CALL Count B In=In | CALC Sum := A.N + B.N / 2 | END_BLOCK | "
            "LD ALWAYS_ON | CALL Pair One In=3200 Sum=D0 | CALL Pair Two In=3200");
        QCOMPARE(run.scan("3200=1", "One.Sum Two.Sum Two.B.N D0", 3), "1.5 1.5 1 2");
        QCOMPARE(run.job.tags.nameOf(must(run.job.tags.resolve("two.b.n.17"))), "Two.B.N.17");
    }

    void mistakesAreNamedWithTheirLines() {
        const QList<std::pair<QString, QString>> rows = {
            {"LD 3200 | CALL Stopper A", "16: error: There is no block called Stopper"},
            {"LD 3200 | CALL Starter A Go=M0", "one of: Start, Stop, Delay, Run, Ready"},
            {"LD 3200 | CALL Starter A Wait=T0", "is not a pin"},
            {"LD 3200 | CALL Starter A Start=M0 Start=M1", "given twice"},
            {"LD 3200 | CALL Starter A Start=D0", "Pin Start: D0 is a word"},
            {"LD 3200 | CALL Starter A Delay=2s", "Pin Delay: A pin takes a number, and no unit"},
            {"LD 3200 | CALL Starter A Delay=D0*2", "Pin Delay: A pin takes one operand, and no formula"},
            {"LD 3200 | CALL Starter A Stop=NOT 3201", "Pin Stop: A pin cannot be inverted"},
            {"LD 3200 | CALL Starter A Delay=0001", "Pin Delay: 0001 is a bit"},
            {"LD 3200 | CALL Starter A Run=3200", "Pin Run: 3200 is an input"},
            {"LD 3200 | CALL Starter A | CALL Starter A", "17: error: The instance A is already called"},
            {"TAG A M0 | LD A | CALL Starter A", "already a tag called A"},
            {"LD 3200 | CALL Starter A | SET A.Run", "Only its block may write A.Run"},
            {"LD A.Running | CALL Starter A", "no variable called Running"},
            {"BLOCK B | LD 3200 | OUT M0 | END_BLOCK", "16: error: A block cannot use 3200"},
            {"TAG G M0 | BLOCK B | OUTPUT Q : BOOL | LD G | OUT Q | END_BLOCK",
             "18: error: This block has no variable called G"},
            {"BLOCK B | INPUT T : TIMER | END_BLOCK", "16: error: An input or an output cannot be of the type TIMER"},
            {"BLOCK Starter | END_BLOCK", "15: error: There is already a block called Starter"},
            {"BLOCK B | LD ALWAYS_ON", "15: error: This block has no END_BLOCK"},
            {"INPUT X : BOOL", "15: error: This line belongs in a block"},
            {"BLOCK B | TAG X M0 | END_BLOCK", "16: error: This line cannot stand in a block"}};
        for (const auto& [text, message] : rows)
            RB_CONTAINS(NamedRun::errorsOf(starter() + text), message);
    }

    void anEndlessOrHugeNestIsRefused() {
        RB_CONTAINS(
            NamedRun::errorsOf(
                "BLOCK A | LD ALWAYS_ON | CALL B X | END_BLOCK | BLOCK B | LD ALWAYS_ON | CALL A Y | END_BLOCK"),
            "in a circle: A → B → A");
        RB_CONTAINS(NamedRun::errorsOf("BLOCK A | LD ALWAYS_ON | CALL A X | END_BLOCK | LD ALWAYS_ON | CALL A X"),
                    "in a circle: A → A");
        RB_CONTAINS(NamedRun::errorsOf(nestOfBlocks(30, 10)), "more than 200000 elements");
        RB_CONTAINS(NamedRun::errorsOf(nestOfBlocks(200, 1)), "more than 32 deep");
        QCOMPARE(NamedRun::errorsOf(nestOfBlocks(32, 1)), "");
        const QString tooMany = NamedRun::errorsOf(nestOfBlocks(1500, 1));
        RB_CONTAINS(tooMany, "more than 1000 blocks");
        QVERIFY(!tooMany.contains("There is no block called"));
    }

    void anEditWhileSimulatingKeepsEachInstancesValues() {
        NamedRun before(twoPumps());
        Simulator simulator;
        simulator.replay(before.job.program, [](Engine& engine) {
            engine.set(operand("3202"), 1);
            for (int scan = 0; scan < 30; ++scan)
                engine.scan();
        });
        must(simulator.force(must(before.job.tags.resolve("Pump.Delay")), 9));
        const NamedRun after(twoPumps()
                                 .replace("LD NOT 3207", "LD M0 | CALL Starter New | LD NOT 3207")
                                 .replace("INPUT Start", "LOCAL Extra : DINT = 5 | INPUT Start"));
        simulator.takeEdit(after.job.program);
        const auto value = [&](const QString& name) { return *simulator.value(must(after.job.tags.resolve(name))); };
        QCOMPARE(QList({value("Fan.Wait"), value("Fan.Run"), value("Pump.Run"), value("New.Delay"), value("Fan.Extra"),
                        value("Pump.Delay")}),
                 QList({30, 1, 0, 2, 5, 9}));

        const TagIndex body(after.project.ladder.body(0));
        InstanceValues fan(
            simulator, [&]() -> const Program& { return after.job.program; }, "Fan");
        InstanceValues pump(
            simulator, [&]() -> const Program& { return after.job.program; }, "Pump");
        simulator.stepForward();
        QCOMPARE(fan.value(must(body.resolve("Wait"))), 31);
        QVERIFY(fan.flow(0).front().passed && !pump.flow(0).front().passed);
        QVERIFY(fan.forced().empty() && pump.forced().at(must(body.resolve("Delay"))) == 9);
    }

    void checkingAnEditGivesWhatCheckingAfreshDoes() {
        Document document;
        for (quint32 seed = 1; seed <= 30; ++seed) {
            Project next = RandomTypedLadder(seed, {}).make();
            const Project now = document.project();
            if (seed % 3 > 0) { // Only the blocks are new, or only the rungs.
                next.ladder.blocks = seed % 3 == 1 ? now.ladder.blocks : next.ladder.blocks;
                next.ladder.rungs = seed % 3 == 2 ? now.ladder.rungs : next.ladder.rungs;
                next.ladder.tags = now.ladder.tags;
            }
            document.apply(Edit::between(now, next));
            const Checker afresh = checkProject(next);
            QCOMPARE(textOf(document.checked().problems()), textOf(afresh.problems()));
            QCOMPARE(logicFingerprint(document.checked().program()), logicFingerprint(afresh.program()));
        }
    }

    void renamingAVariableOrABlockReachesEveryUse() {
        Project project = NamedRun::listProject(
            twoPumps() +
            " | BLOCK Line | OUTPUT Ready : BOOL | LD ALWAYS_ON | CALL Starter M Ready=Ready | LD M.Ready | SET Ready | END_BLOCK | LD M0 | CALL Line L");
        project.watchLists[1].items << WatchItem{"L.M.Ready"} << WatchItem{"L.Ready"};
        renameVariable(project, 0, 4, "AtSpeed");
        renameBlock(project, 0, "Motor");
        for (const QString part : {"OUT AtSpeed", "AND Pump.AtSpeed", "CALL Motor Fan Start=3202 Delay=1 AtSpeed=0002",
                                   "CALL Motor M AtSpeed=Ready", "AND M.AtSpeed", "item L.M.AtSpeed", "item L.Ready"})
            RB_CONTAINS(projectText(project), part);
        QVERIFY(!hasErrors(checkProject(project).problems()));
    }

    void theDiffAndTheCrossReferenceLookInsideBlocks() {
        const Project before = NamedRun::listProject(twoPumps()),
                      after =
                          NamedRun::listProject(twoPumps().replace("AND NOT Stop", "AND Stop").replace("= 2", "= 3"));
        const QString text = diffText(before, after, ProjectDiff(before, after));
        RB_CONTAINS(text, "block Starter, rung 1: changed");
        RB_CONTAINS(text, "+   input Delay : INT = 3");
        QStringList places;
        for (const CrossReference& each : crossReferencesOf(before, checkProject(before), "Pump.Ready"))
            places << describe(each.place, before).toString().section(',', 0, 0) + ' ' + each.elementText(before);
        QCOMPARE(places, QStringList({"Starter: Rung 1 OUT Ready", "Rung 2 AND Pump.Ready"}));
    }

    void aCopiedBlockNeverReplacesADifferentOne() {
        QList<FunctionBlock> blocks = NamedRun::listProject(starter()).ladder.blocks;
        Ladder pasted =
            NamedRun::listProject(twoPumps().replace("BLOCK Starter", "BLOCK Starter \"other words\"")).ladder;
        QVERIFY(addBlocks(blocks, pasted.blocks, pasted.rungs).isEmpty() && blocks.size() == 1);
        pasted = NamedRun::listProject(twoPumps().replace("= 2", "= 3")).ladder;
        QCOMPARE(addBlocks(blocks, pasted.blocks, pasted.rungs).first().to, "Starter_2");
        separateInstances(pasted.rungs, NamedRun::listProject(twoPumps()).ladder);
        QVERIFY(callsIn(pasted.rungs) == QList<CallSite>({{"Starter_2", "Pump1"}, {"Starter_2", "Fan1"}}));
        QCOMPARE(pasted.rungs[1].element(0, 0).args.first(), "Pump1.Ready");
        QCOMPARE(blocks[0].variables[2].initial + blocks[1].variables[2].initial, "23");
    }

    void rungsBecomeABlockWithPins() {
        Project project = NamedRun::listProject(
            "TAG Go 3200 \"green\" | TAG Motor 0000 | TAG Held M0 | TAG Delay T0 | LD Go | OR Held | AND NOT 3201 | OUT Held | "
            "LD Held | TON Delay 2s | OUT Motor | LD Delay | OUT 0001");
        QCOMPARE(must(makeBlock(project, 0, 1, "Starter")), "Starter1");
        for (const QString part :
             {"input Go : BOOL \"green\"", "input In1 : BOOL", "output Motor : BOOL", "local Held : BOOL",
              "local Delay : TIMER", "CALL Starter Starter1 Go=Go In1=3201 Motor=Motor", "AND Starter1.Delay"})
            RB_CONTAINS(projectText(project), part);
        QCOMPARE(textOf(checkProject(project).problems()), "");

        project = NamedRun::listProject(
            "LD 3200 | MC | LD 3201 | TON T0 1s | MCR | LD 3202 | RST T0 | LD 3203 | TON T1 1s | LD 3204 | RST T1");
        const Project before = project;
        RB_CONTAINS(errorOf(makeBlock(project, 1, 1, "B")), "between an MC and its MCR");
        RB_CONTAINS(errorOf(makeBlock(project, 4, 4, "B")), "T1 is also used outside");
        QVERIFY(project == before);
    }

    void makingABlockNeverChangesWhatTheOutputsDo() {
        int made = 0;
        for (quint32 seed = 1; seed <= 400; ++seed) {
            RandomLadder random(seed, {});
            const Project before =
                seed % 2 == 0 ? random.make() : RandomTypedLadder(seed, {.rungs = 5, .blocks = 1}).make();
            Project after = before;
            const int first = int(seed / 2 % before.ladder.rungs.size());
            if (!makeBlock(after, first, std::min(first + int(seed % 3), int(before.ladder.rungs.size()) - 1), "Made"))
                continue;
            ++made;
            Interpreter old(jobFor(before).program), now(jobFor(after).program);
            const QString difference =
                firstDifference(old, now, random.inputs(60), {operand("CH00"), operand("MATH_ERROR")});
            QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(difference)));
        }
        QVERIFY2(made > 150, qPrintable(QString::number(made)));
    }
};

RB_TEST(BlocksTest)

} // namespace rb::test

#include "blocks_test.moc"
