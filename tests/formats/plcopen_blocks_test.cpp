#include "core/formats/program_file.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class PlcopenBlocksTest : public QObject {
    Q_OBJECT

    /// `lists` are "inputVars a:BOOL | outputVars q:BOOL".
    static QString declared(const QString& lists) {
        QString xml;
        for (const QString& list : lists.split(" | ", Qt::SkipEmptyParts))
            xml += variableList(list.section(' ', 0, 0), list.section(' ', 1));
        return xml;
    }
    static QString block(const QString& name, const QString& lists, const QString& body) {
        return pouElement(name, declared(lists), body, "functionBlock");
    }
    static QString function(const QString& name, const QString& type, const QString& lists, const QString& body) {
        return pouElement(name, "<returnType><" + type + "/></returnType>" + declared(lists), body, "function");
    }
    static ImportedProgram withLadder(const QString& pous, const QString& variables, const QString& sketch,
                                      const QString& globals = {}) {
        return must(readProgram(plcopenProject(variables, ladderBody(sketch), pous, globals), "xml"));
    }
    static QString tally() {
        return block(
            "Tally", "inputVars Pulse:BOOL Step:INT=5 Reset:BOOL | outputVars Total:INT=100",
            ladderBody(
                "1 contact Pulse <0 edge=rising / 2 in Total / 3 in Step / 4 block ADD EN<1 IN1<2 IN2<3 / 5 out Total <4.OUT / 6 in Reset / 7 block MOVE EN<6 IN< / 8 out Total <7.OUT"));
    }

private Q_SLOTS:
    void eachInstanceHasItsOwnMemory() {
        const LoadedProject loaded = withLadder(
            tally(), "a:BOOL b:BOOL m:INT n:INT one:Tally two:Tally",
            "1 contact a <0 / 2 block Tally:one Pulse<1 Step< / 3 out m <2.Total / 4 contact b <1 / 5 in 1 / 6 block tally:two PULSE<1 Step<5 Reset<4 / 7 out n <6.Total");
        QCOMPARE(runScans(loaded, "a=011011 b=000001", "m n two.Total"),
                 "100,105,105,105,110,110 100,101,101,101,102,0 100,101,101,101,102,0");
        QCOMPARE(loaded.project.ladder.blocks.size(), 1);
        QCOMPARE(loaded.project.ladder.blocks[0].variables[1],
                 (Tag{.name = "Step", .initial = "5", .type = "INT", .role = Tag::Role::Input}));
    }

    void aBlockWithoutEnStandsStill() {
        const LoadedProject loaded = withLadder(
            tally(), "a:BOOL b:BOOL x:BOOL n:INT",
            "1 contact a <0 / 2 contact b <0 / 3 block Tally:t EN<2 Pulse<1 / 4 out n <3.Total / 5 coil x <3.ENO");
        QCOMPARE(runScans(loaded, "a=01101 b=00101", "n x"), "0,0,105,105,105 00101");
    }

    void anEdgeOnAPinIsTheCallers() {
        const QString count =
            block("Count", "inputVars Go:BOOL | outputVars N:INT", textBody("IF Go THEN N := N + 1; END_IF;"));
        QByteArray file =
            plcopenProject("a:BOOL n:INT", ladderBody("1 in a / 2 block Count:c Go<1 / 3 out n <2.N"), count);
        QCOMPARE(runScans(must(readProgram(file.replace("formalParameter='Go'", "formalParameter='Go' edge='rising'"),
                                           "xml")),
                          "a=01101", "n"),
                 "0,1,1,1,2");
    }

    void aFunctionStartsAfreshInEachCall() {
        const QString grow = function(
            "Grow", "INT", "inputVars By:INT Spare:INT=1 | localVars Sum:INT=10 | outputVars Large:BOOL",
            textBody(
                "Sum := Sum + By + Spare; Spare := 50; IF By > 0 THEN Grow := Sum; END_IF; IF Sum > 12 THEN Large := TRUE; END_IF;"));
        QCOMPARE(runScans(importText("m:INT n:INT x:BOOL", "n := Grow(By := m, Large => x) + Grow(1, 0);", grow),
                          "m=1,5,0,1", "n x"),
                 "23,27,11,23 0100");
        const LoadedProject gated = withLadder(
            grow, "a:BOOL m:INT n:INT x:BOOL",
            "1 in a / 2 in 5 / 3 block Grow EN<1 By<2 / 4 out m <3.OUT / 5 block ADD IN1<3.OUT IN2<2 / 6 out n <5 / 7 coil x <3.Large");
        QCOMPARE(runScans(gated, "a=010", "m n x"), "0,16,16 5,21,5 011");
    }

    void onlyWhatCanBeReadEarlyIsRestarted() {
        const QString both = function("Both", "BOOL", "inputVars A:BOOL B:BOOL", textBody("Both := A AND B;"));
        QCOMPARE(importText("x:BOOL", "x := Both(x, TRUE);", both).project.ladder.blocks[0].rungs.size(), 1);
        const QString next = function("Next", "INT", "inputVars By:INT",
                                      ladderBody("1 in By / 2 block ADD IN1<1 IN2<3 / 3 inOut Next <2.OUT"));
        QCOMPARE(runScans(importText("m:INT n:INT", "n := Next(m);", next), "m=1,2", "n"), "1,2");
    }

    void aFunctionMayTurnEnoOff() {
        const QString half =
            function("Half", "INT", "inputVars In:INT", textBody("Half := In / 2; ENO := In MOD 2 = 0;"));
        QCOMPARE(runScans(withLadder(half, "m:INT n:INT x:BOOL",
                                     "1 in m / 2 block Half EN<0 In<1 / 3 out n <2.OUT / 4 coil x <2.ENO"),
                          "m=4,7,8", "n x"),
                 "2,2,4 101");
    }

    void inOutVariablesAreWrittenBack() {
        const QString swap =
            block("Turn", "inOutVars Value:INT Flag:BOOL", textBody("Value := Value + 1; Flag := NOT Flag;"));
        QCOMPARE(
            runScans(
                withLadder(swap, "a:BOOL x:BOOL m:INT n:INT",
                           "1 in a / 2 in m / 3 contact x <0 / 4 block Turn:t EN<1 Value<2 Flag<3 / 5 out n <4.Value"),
                "a=1011", "m n x"),
            "1,1,2,3 1,1,2,3 1101");
        QCOMPARE(runScans(importText("x:BOOL m:INT t:Turn v:INT[0..1]",
                                     "IF NOT x THEN t(Value := v[m], Flag := x); ELSE x := FALSE; END_IF;", swap),
                          "m=0,0,1,1,1", "v[0] v[1]"),
                 "1,1,1,1,1 0,0,1,1,2");
    }

    void globalsReachNestedBlocks() {
        const QString inner = block("Inner", "externalVars Total:DINT Step:INT",
                                    textBody("Total := Total + INT_TO_DINT(Step); %QX0.1 := Total > 50000;"));
        const QString outer = block(
            "Outer", "localVars Step:INT=1 First:Inner Second:Inner | externalVars Total:DINT | outputVars Seen:DINT",
            textBody("First(); Seen := Total + Step; Second();"));
        const LoadedProject loaded =
            importText("o:Outer d:DINT", "o(Seen => d);", outer + inner, "Total:DINT Step:INT=20000");
        QCOMPARE(runScans(loaded, "M9=00", "Total d 0001"), "40000,80000 20001,60001 01");
    }

    void blocksHoldTimersAndMayBeDrawnInFbd() {
        const QString body =
            ladderBody("1 in Run / 2 in Delay / 3 block TON:Wait IN<1 PT<2 / 4 out Ready <3.Q").replace("LD>", "FBD>");
        const QString starter =
            block("Starter", "inputVars Run:BOOL Delay:TIME=T#20ms | outputVars Ready:BOOL | localVars Wait:TON", body);
        const LoadedProject loaded =
            importText("a:BOOL x:BOOL y:BOOL s:Starter t:Starter",
                       "s(Run := a, Ready => x); t.Delay := T#30ms; t(Run := a); y := t.Ready;", starter);
        QCOMPARE(runScans(loaded, "a=01110", "x y"), "00110 00010");
        RB_CONTAINS(textOf(importText("a:BOOL s:Starter", "IF a THEN s(); END_IF;", starter).report),
                    "its timers stand still");
    }

    void aUsersBlockWinsOverALibraryName() {
        const QString own = function("Limit_Int", "INT", "inputVars In:INT", textBody("Limit_Int := 7;")) +
                            block("PID", "outputVars Out:INT=3", textBody(";"));
        QCOMPARE(runScans(importText("n:INT p:PID idle:PID", "p(); n := Limit_Int(1) + p.Out + idle.Out;", own), "M9=0",
                          "n"),
                 "13");
    }

    void theOrderOfCoilsCountsWhatABlockWrites() {
        const QString setter = block("Setter", "externalVars g:BOOL", textBody("g := TRUE;"));
        QVERIFY(withLadder(setter, "x:BOOL y:BOOL",
                           "1 block Setter:s EN<0 / 2 coil x <1.ENO y=900 / 3 contact g <0 / 4 coil y <3", "g:BOOL")
                    .decidingOrder);
    }

    void whatIsLeftOutIsNamedWithItsBlock() {
        const QString pous = block("Steps", "outputVars Q:BOOL", "<SFC/>") +
                             block("Idle", "", textBody("WHILE TRUE DO ; END_WHILE;")) +
                             block("Sum", "inputVars All:INT[0..3] | outputVars Q:INT", textBody("Q := All[0];"));
        QVERIFY(!hasErrors(checkProject(importText("x:BOOL", "x := TRUE;", pous).project).problems()));
        const LoadedProject loaded = importText("x:BOOL s:Steps t:Sum", "s(); x := s.Q; t();", pous);
        for (const QString note :
             {"Steps is written in SFC", "Nothing that was imported calls Idle", "cannot be passed to or from a block"})
            RB_CONTAINS(textOf(loaded.report), note);
        QVERIFY(std::any_of(loaded.report.begin(), loaded.report.end(),
                            [](const Diagnostic& each) { return each.place.block == 0 && each.place.rung == 0; }));
        QVERIFY(hasErrors(checkProject(loaded.project).problems()));
    }

    void endlessAndHugeNestsAreRefused() {
        const auto chain = [](int levels, const QString& call, int last) {
            QString pous;
            for (int level = 0; level < levels; ++level)
                pous += function(
                    QString("F%1").arg(level), "INT", "inputVars n:INT",
                    textBody(QString("F%1 := ").arg(level) +
                             QString(call).replace('~', QString("F%1(n)").arg(level + 1 < levels ? level + 1 : last)) +
                             ';'));
            return errorOf(readProgram(plcopenProject("n:INT", textBody("n := F0(n);"), pous), "xml"));
        };
        RB_CONTAINS(chain(3, "~", 1), "in a circle: F1 → F2 → F1");
        RB_CONTAINS(chain(5000, "~", 0), "more than 32 deep");
        RB_CONTAINS(chain(30, "~ + ~ + ~", 99), "elements in all");
    }
};

RB_TEST(PlcopenBlocksTest)

} // namespace rb::test

#include "plcopen_blocks_test.moc"
