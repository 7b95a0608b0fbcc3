#include "core/formats/program_file.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class PlcopenImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void whatMayBehaveUnexpectedlyGetsANote() {
        RB_CONTAINS(textOf(importSketch("a:BOOL", "1 in a / 2 block TP:t EN<1 IN<1").report),
                    "runs out while EN is off");
        RB_CONTAINS(
            textOf(importSketch("x:INT q:BOOL", "1 in x / 2 in 16#FFFF / 3 block LT IN1<1 IN2<2 / 4 coil q <3.OUT")
                       .report),
            "It keeps its low bits, and so is -1");
        RB_CONTAINS(
            textOf(importSketch("a:BOOL q:BOOL t:TON",
                                "1 contact a <0 / 2 in T#1s / 3 block TON:t IN<1 PT<2 / 4 contact t.Q <0 / 5 coil q <4")
                       .report),
            "t.Q is read before its block has run");
        QCOMPARE(runScans(importSketch("a:BOOL q:BOOL", "1 contact a <0 / 2 coil q <1 / 3 in 4 / 4 block SQRT IN<3"),
                          "a=01", "q"),
                 "01");
    }

    void aFallingEdgeNeedsNoNote() {
        const LoadedProject loaded = importSketch("a:BOOL@%IX0.0 q:BOOL", "1 contact a <0 edge=falling / 2 coil q <1");
        QCOMPARE(textOf(loaded.report), "");
        QCOMPARE(runScans(loaded, "a=00100", "q"), "00010");
    }

    void behaves_data() {
        QTest::addColumn<QString>("variables");
        QTest::addColumn<QString>("sketch");
        QTest::addColumn<QString>("inputs");
        QTest::addColumn<QString>("shown");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QString& variables, const QString& sketch) -> QTestData& {
            return QTest::newRow(name) << "a:BOOL b:BOOL c:BOOL d:BOOL x:BOOL y:BOOL z:BOOL m:INT n:INT " + variables
                                       << sketch;
        };
        row("seal-in, in any letter case", "",
            "1 contact A <0 / 2 contact X <0 / 3 contact b <1,2 negated=true / 4 coil x <3")
            << "a=01000 b=00010"
            << "x"
            << "01100";
        row("edges", "",
            "1 contact a <0 edge=rising / 2 coil x <1 / 3 contact a <0 / 4 coil y <3 edge=falling / 5 coil z <4 negated=true")
            << "a=01100"
            << "x y z"
            << "01000 00010 10011";
        row("top to bottom", "", "1 contact x <0 / 2 coil y <1 y=900 / 3 contact a <0 / 4 coil x <3") << "a=010"
                                                                                                      << "y"
                                                                                                      << "010";
        row("by execution order", "",
            "1 contact a <0 / 2 coil x <1 executionOrderId=2 / 3 contact x <0 / 4 coil y <3 executionOrderId=1")
            << "a=010"
            << "y"
            << "001";
        row("each coil reads its contacts again", "s:BOOL=TRUE",
            "1 contact s <0 / 2 coil s <1 storage=reset / 3 coil x <1 storage=set")
            << "a=00"
            << "s x"
            << "00 00";
        row("on delay", "T1:TON e:TIME",
            "1 contact a <0 / 2 in T#30ms / 3 block TON:T1 IN<1 PT<2 / 4 coil x <3.Q / 5 out e <3.ET")
            << "a=0111110"
            << "x e"
            << "0001110 0,1,2,3,3,3,0";
        row("off delay and pulse", "p:TIME=t#0.03s",
            "1 contact a <0 / 2 in p / 3 block TOF:f IN<1 PT<2 / 4 coil x <3.Q / 5 block TP:u IN<1 PT<2 / 6 coil y <5.Q")
            << "a=0100000"
            << "x y"
            << "0111000 0111000";
        row("a long time in a variable", "p:TIME=T#1h", "1 in p / 2 block TON:t IN<0 PT<1 / 3 coil x <2.Q") << "a=00"
                                                                                                            << "x"
                                                                                                            << "00";
        row("a disabled timer keeps its output", "",
            "1 contact a <0 / 2 contact b <0 / 3 in T#20ms / 4 block TON:t EN<1 IN<2 PT<3 / 5 coil x <4.Q / 6 coil y <4.ENO")
            << "a=011001 b=111000"
            << "x y"
            << "001110 011001";
        row("an output read by name", "t:TON",
            "1 contact t.Q <0 negated=true / 2 in T#20ms / 3 block TON:t IN<1 PT<2 / 4 contact T.q <0 / 5 coil x <4")
            << "a=000000"
            << "x"
            << "001001";
        row("up counter", "",
            "1 contact a <0 / 2 contact b <0 / 3 in 2 / 4 block CTU:k CU<1 R<2 PV<3 / 5 coil x <4.Q / 6 out n <4.CV")
            << "a=10101011 b=00000010"
            << "x n"
            << "00111100 1,1,2,2,2,2,0,0";
        row("down counter", "",
            "1 contact a <0 / 2 contact b <0 / 3 in 2 / 4 block CTD:k CD<1 LD<2 PV<3 / 5 coil x <4.Q / 6 out n <4.CV")
            << "a=0010101 b=0100000"
            << "x n"
            << "1000111 0,2,1,1,0,0,0";
        row("up and down counter", "",
            "1 in a / 2 in b / 3 in c / 4 in d / 5 in 2 / 6 block CTUD:k CU<1 CD<2 R<3 LD<4 PV<5 / 7 coil x <6.QU / 8 coil y <6.QD / 9 out n <6.CV")
            << "a=10100000 b=00101000 c=00000001 d=00000011"
            << "x y n"
            << "00000010 00001101 1,1,1,1,0,0,2,0";
        row("a counter that resets itself", "",
            "1 contact a <0 / 2 in 2 / 3 block CTU:k CU<1 R<3.Q PV<2 / 4 coil x <3.Q")
            << "a=1010101"
            << "x"
            << "0010001";
        row("latches", "",
            "1 in a / 2 in b / 3 block SR:s S1<1 R<2 / 4 coil x <3.Q1 / 5 block RS:r S<1 R1<2 / 6 coil y <5.Q1")
            << "a=10100 b=00101"
            << "x y"
            << "11110 11000";
        row("triggers", "",
            "1 in a / 2 block R_TRIG:r CLK<1 / 3 coil x <2.Q / 4 coil z <2.Q / 5 block F_TRIG:f CLK<1 / 6 coil y <5.Q")
            << "a=01100"
            << "x y z"
            << "01000 00010 01000";
        row("boolean blocks", "",
            "1 in a / 2 in b / 3 in 1 / 4 block AND IN1<1 !IN2<2 IN3<3 / 5 out x <4.OUT / 6 block XOR IN1<1 IN2<2 / 7 block NOT IN<6 / 8 block OR IN1<7 IN2< / 9 coil y <8")
            << "a=0101 b=0011"
            << "x y"
            << "0100 1001";
        row("a sum of three, with EN", "",
            "1 contact a <0 / 2 in n / 3 in 16#10 / 4 block ADD EN<1 IN1<2 IN2<3 IN3<2 / 5 out n <4.OUT / 6 coil x <4.ENO")
            << "a=0110"
            << "n x"
            << "0,16,48,48 0110";
        row("dividing by zero", "",
            "1 in 12 / 2 in m / 3 block DIV EN<0 IN1<1 IN2<2 / 4 coil x <3.ENO / 5 out n <3.OUT")
            << "m=4,0,-5"
            << "n x"
            << "3,3,-2 101";
        row("a chain of compares, with EN", "",
            "1 in 5 / 2 in m / 3 in 1 / 4 contact a <0 / 5 block GT EN<4 IN1<1 IN2<2 IN3<3 / 6 coil x <5.OUT")
            << "a=1110 m=1,3,5,3"
            << "x"
            << "0100";
        row("choices", "",
            "1 in a / 2 in m / 3 in 9 / 4 in 2 / 5 block LIMIT MN<4 IN<2 MX<3 / 6 block SEL G<1 IN0<5 IN1<2 / 7 out n <6")
            << "a=0001 m=1,5,20,20"
            << "n"
            << "2,5,9,20";
        row("a loop has last scan's value", "",
            "1 in a / 2 in b / 3 block OR IN1<1 IN2<4.OUT / 4 block AND IN1<3.OUT !IN2<2 / 5 coil x <4.OUT")
            << "a=01000 b=00010"
            << "x"
            << "01100";
        row("a variable in a loop", "", "1 in 1 / 2 block ADD IN1<1 IN2<3 / 3 inOut n <2.OUT / 4 out m <3") << "a=000"
                                                                                                            << "m"
                                                                                                            << "1,2,3";
        row("dividing by an unconnected input", "",
            "1 in 12 / 2 block DIV IN1<1 IN2< / 3 out n <2.OUT / 4 coil x <2.ENO / 5 block MOD IN1<1 IN2< / 6 out m <5")
            << "n=7, m=7,"
            << "n m x"
            << "0 0 0";
        row("a spare input is left out", "", "1 in a / 2 in b / 3 block AND IN1<1 IN2< IN3<2 / 4 coil x <3")
            << "a=011 b=001"
            << "x"
            << "001";
        row("a BOOL through SEL and MOVE stays one", "",
            "1 in a / 2 in b / 3 in c / 4 block SEL G<1 IN0<2 IN1<3 / 5 block NOT IN<4 / 6 coil x <5 / 7 block MOVE IN<2 / 8 coil z <7 / 9 block NOT IN<7 / 10 coil y <9")
            << "a=0011 b=0101 c=1001"
            << "x y"
            << "1010 1010";
        row("MUX beyond its inputs", "",
            "1 in m / 2 in 5 / 3 in 6 / 4 block MUX EN<0 K<1 IN0<2 IN1<3 / 5 out n <4.OUT / 6 coil x <4.ENO")
            << "m=0,1,2"
            << "n x"
            << "5,6,6 110";
        row("LIMIT with crossed limits", "", "1 in 9 / 2 in m / 3 in 2 / 4 block LIMIT MN<1 IN<2 MX<3 / 5 out n <4")
            << "m=5,10"
            << "n"
            << "9,2";
        row("times convert as seconds", "p:TIME e:TIME",
            "1 in p / 2 block TIME_TO_INT IN<1 / 3 out n <2 / 4 in m / 5 block INT_TO_TIME IN<4 / 6 out e <5")
            << "p=99,100,250 m=0,1,3"
            << "n e"
            << "0,1,2 0,100,300";
        row("an on delay that has ended ignores a longer time", "p:TIME e:TIME",
            "1 in e / 2 out p <1 / 3 in a / 4 in p / 5 block TON:t IN<3 PT<4 / 6 coil x <5.Q")
            << "a=11110111 e=2,2,9,9,3,3,3,3"
            << "x"
            << "01110001";
        row("a pulse's elapsed time, and its shortest length", "e:TIME",
            "1 in a / 2 in T#30ms / 3 block TP:t IN<1 PT<2 / 4 out e <3.ET / 5 block TP:u IN<1 PT< / 6 coil x <5.Q")
            << "a=0111110"
            << "e x"
            << "0,0,1,2,3,3,0 0100000";
        row("connectors", "", "1 continuation Far / 2 coil x <1 / 3 contact a <0 / 4 connector far <3") << "a=010"
                                                                                                        << "x"
                                                                                                        << "010";
        row("names like operands and keywords", "M0:BOOL D1:BOOL out:BOOL NOT:BOOL First_Scan:BOOL",
            "1 contact M0 <0 / 2 contact First_Scan <1 / 3 coil out <2 / 4 coil NOT <1 / 5 coil D1 <1 negated=true")
            << "M0=011 First_Scan=101"
            << "out NOT D1"
            << "001 011 100";
    }

    void behaves() {
        QFETCH(QString, variables);
        QFETCH(QString, sketch);
        QFETCH(QString, inputs);
        QFETCH(QString, shown);
        QTEST(runScans(importSketch(variables, sketch), inputs, shown), "expected");
    }

    void secondsAreExactWithATickThatDoesNotDivideThem() {
        QByteArray file = plcopenProgram("p:TIME n:INT", "1 in p / 2 block TIME_TO_INT IN<1 / 3 out n <2");
        QCOMPARE(runScans(must(readProgram(file.replace("T#10ms", "T#30ms"), "xml")), "p=33,34,32767", "n"), "0,1,983");
    }

    void parallelPathsThroughACoilRunAsDrawn() {
        const LoadedProject loaded = importSketch("a:BOOL b:BOOL x:BOOL y:BOOL",
                                                  "1 contact a <0 / 2 contact b <0 / 3 coil x <1,2 / 4 coil y <3");
        QCOMPARE(runScans(loaded, "a=010 b=001", "y"), "011");
        RB_CONTAINS(textOf(loaded.report), "OpenPLC takes them as an AND");
    }

    void noCoilHangsOnTheRail() {
        QCOMPARE(rungRows(importSketch("x:BOOL", "1 in TRUE / 2 out x <1").project.ladder.rungs[0]),
                 rungRows(projectFrom("LD ALWAYS_ON / OUT x").ladder.rungs[0]));
    }

    void aNetworkStaysOneRung() {
        const LoadedProject loaded = importSketch(
            "a:BOOL b:BOOL x:BOOL y:BOOL",
            "9 comment Hello / 1 contact a <0 / 2 in T#1m30s / 3 block TON:t IN<1 PT<2 / 4 coil x <3.Q / 5 contact b <3.Q / 6 coil y <5");
        QCOMPARE(loaded.project.ladder.rungs.size(), 1);
        QCOMPARE(loaded.project.ladder.rungs[0].comment, "Hello");
        QCOMPARE(rungRows(loaded.project.ladder.rungs[0]),
                 rungRows(projectFrom("LD a / TON t 90s / OUT x / AND b / OUT y").ladder.rungs[0]));
    }

    void aNetworkLargerThanARungIsSplit() {
        QString series = "1 contact a <0", parallel = "999 coil y <";
        for (int id = 2; id <= 150; ++id) {
            series += QString(" / %1 contact b <%2 / %3 contact v%1 <0").arg(id).arg(id - 1).arg(id + 200);
            parallel += QString::number(id + 200) + ',';
        }
        QString variables = "a:BOOL b:BOOL x:BOOL y:BOOL";
        for (int id = 2; id <= 150; ++id)
            variables += QString(" v%1:BOOL@%MX0.%1").arg(id);
        QCOMPARE(runScans(importSketch(variables, series + " / 998 coil x <150 / " + parallel),
                          "a=0110 b=1100 v2=1000 v150=0010", "x y"),
                 "0100 1010");
    }

    void untidyProjectsImportWithNotes() {
        const LoadedProject loaded = importSketch(
            "free:BOOL kept:BOOL@%I0.0 far:BOOL@%IX100.1 lamp:BOOL out1:BOOL@%QX0.1 flag:BOOL@%MX0.0 big:DINT@%MW3=7 unused:REAL",
            "1 contact free <0 / 2 contact far <1,77 / 3 coil lamp <2 / 4 contact kept <0 / 5 coil flag < / 6 block CTU:k CU<1 R< PV< / 7 coil out1 <6.Q");
        QStringList operands;
        for (const QString name : {"free", "kept", "far", "lamp", "out1", "flag", "big"})
            operands << operandOf(loaded, name);
        QCOMPARE(operands.join(' '), "M0 3200 3201 M1 0001 M2 D0");
        for (const QString note :
             {"far cannot keep its address %IX100.1", "The power of \"kept\" reaches no output",
              "Nothing feeds \"flag\"", "The input R of k is not connected", "element 77, which does not exist"})
            RB_CONTAINS(textOf(loaded.report), note);
        QCOMPARE(runScans(loaded, "free=011 far=110", "lamp big"), "010 7,7,7");
    }

    void onlyAFileWithNoAddressesGetsFreeTerminals() {
        const QString sketch = "1 contact a <0 / 2 coil flag <1 / 3 coil lamp <1";
        const auto places = [](const LoadedProject& loaded) {
            return operandOf(loaded, "a") + ' ' + operandOf(loaded, "flag");
        };
        QCOMPARE(places(importSketch("a:BOOL flag:BOOL lamp:BOOL", sketch)), "3200 0000");
        QCOMPARE(places(importSketch("a:BOOL flag:BOOL lamp:BOOL@%QX0.3", sketch)), "M0 M1");
        QCOMPARE(places(importSketch("a:BOOL flag:BOOL lamp:BOOL", sketch + " / 4 coil %QX0.5 <1")), "M0 M1");
    }

    void variablesAtOneAddressAreOne() {
        const LoadedProject loaded =
            importSketch("a:BOOL x:BOOL@%Q3.0 y:BOOL@%QX3.0 far:BOOL@%QX100.0 same:BOOL@%Q100.0",
                         "1 contact a <0 / 2 coil y <1 / 3 contact x <0 / 4 coil same <3");
        QCOMPARE(runScans(loaded, "a=010", "far"), "010");
        RB_CONTAINS(textOf(loaded.report), "y has the same address as x");
    }

    void aLiteralMayHoldSpaces() {
        const QByteArray file = plcopenProgram("x:BOOL a:BOOL", "1 in ~ / 2 block TON:t IN<0 PT<1 / 3 coil x <2.Q");
        const auto with = [&](const char* time) {
            return must(readProgram(QByteArray(file).replace('~', time), "xml"));
        };
        for (const char* time : {"T# 30ms", "TIME #0s 30 ms"})
            QCOMPARE(runScans(with(time), "a=0000", "x"), "0011");
        QVERIFY(hasErrors(checkProject(with("T#3  0ms").project).problems()));
    }

    void anUndeclaredVariableIsNamedAsTheCause() {
        const LoadedProject loaded =
            importSketch("x:BOOL", "1 contact M0 <0 / 2 coil x <1 / 3 coil Lamp <0 / 4 in T9.Q / 5 out x <4");
        for (const QString name : {"M0", "Lamp", "T9"})
            RB_CONTAINS(textOf(loaded.report), name + " is not declared");
        QVERIFY(hasErrors(checkProject(loaded.project).problems()));
    }

    void aNumberOnATimePinIsReported() {
        RB_CONTAINS(textOf(importSketch("", "1 in 500 / 2 block TON:t IN<0 PT<1").report),
                    "500 is a number where a time");
    }

    void networksSideBySideStayWholeWhereTheOrderAllows() {
        const QString sketch = "1 contact a <0 / 2 coil x <1 / 3 contact %1 <0 / 4 coil z <3 / 5 coil y <1";
        const QString variables = "a:BOOL b:BOOL x:BOOL y:BOOL z:BOOL";
        QCOMPARE(importSketch(variables, sketch.arg("b")).project.ladder.rungs.size(), 2);
        QCOMPARE(runScans(importSketch(variables, sketch.arg("y")), "a=010", "y z"), "010 001");
    }

    void whatHasNoEquivalentStopsACompile() {
        const QList<std::pair<QString, QString>> cases = {
            {"1 in 40000 / 2 out n <1", "40000"},
            {"1 in n / 2 in 5000000000 / 3 block GT IN1<1 IN2<2 / 4 coil x <3", "5000000000"},
            {"1 in n / 2 out r <1", "r := n"},
            {"1 block Blinker:mine GO<0 / 2 coil x <1.Q", "Blinker mine"},
            {"1 contact missing <0 / 2 coil x <1", "missing"},
            {"1 contact x <2 / 2 contact x <1 / 3 coil x <2", "loop x"},
            {"1 jump End <0", "jump End"}};
        for (const auto& [sketch, source] : cases) {
            const LoadedProject loaded = importSketch("x:BOOL n:INT r:STRING", sketch);
            RB_CONTAINS(textOf(loaded.report), '"' + source + "\" has no equivalent");
            RB_CONTAINS(textOf(checkProject(loaded.project).problems()),
                        "error: \"" + source + "\" could not be imported");
        }
    }

    void programsShareGlobalsAndKeepTheirOwnVariables() {
        const QString lists = variableList("externalVars", "g:BOOL") + variableList("localVars", "own:BOOL");
        const LoadedProject loaded =
            must(readProgram(plcopenFile(pouElement("second", lists, ladderBody("1 contact G <0 / 2 coil own <1")) +
                                             pouElement("first", lists, ladderBody("1 contact own <0 / 2 coil g <1")) +
                                             pouElement("idle", lists, ladderBody("1 coil g <0")) +
                                             pouElement("sum", {}, "<IL/>", "function"),
                                         taskElement("T#50ms", "first") + taskElement("T#20ms", "SECOND") +
                                             variableList("globalVars", "g:BOOL@%QX1.2")),
                             "xml"));
        QCOMPARE(runScans(loaded, "own=010", "0102 SECOND1_own"), "010 010");
        QCOMPARE(loaded.project.ladder.tickUs, 20'000);
        for (const QString note :
             {"idle is not a program that a task runs", "sum is written in IL", "first1 runs every 20ms"})
            RB_CONTAINS(textOf(loaded.report), note);
    }

    void aDeclaredCodePageIsNoGuess() {
        const QByteArray file = "<?xml version='1.0' encoding='ISO-8859-2'?>" +
                                plcopenProgram("x:BOOL", "1 comment ~ / 2 coil x <0").replace('~', '\xB3');
        QCOMPARE(must(readProgram(file, "xml")).project.ladder.rungs[0].comment, "ł");
    }

    void damagedFilesAreRefusedByLine() {
        const QByteArray file = plcopenProgram("x:BOOL", "1 contact x <0 / 2 coil x <1");
        RB_CONTAINS(errorOf(readProgram(file.left(file.indexOf("</coil>")), "xml")), "3: error: The XML is damaged");
        RB_CONTAINS(errorOf(readProgram(plcopenProgram("x:BOOL", "1 coil x <0 / 1 coil x <0"), "xml")),
                    "3: error: Two elements have");
        RB_CONTAINS(errorOf(readProgram("<html/>", "xml")), "not a PLCopen project");
    }

    void samples() {
        if (!hasSamples())
            QSKIP("The samples are not here.");
        const LoadedProject lights = must(openProgram(samplePath("plcopen/dancing-lights.xml")));
        const QString idle(80, '0');
        const QStringList leds = runScans(lights, "BPON=01" + idle, "LED1 LED2").split(' ');
        QCOMPARE(leds.size(), 2);
        const int step = int(500'000 / lights.project.ladder.effectiveTickUs());
        QCOMPARE(leds[1].indexOf('1'), 1);
        QCOMPARE(leds[0].indexOf('1'), step);
        const LoadedProject steps = must(openProgram(samplePath("plcopen/first-steps.xml")));
        for (const QString note : {"CounterSFC is written in SFC", "CounterIL is written in IL"})
            RB_CONTAINS(textOf(steps.report), note);
        QStringList blocks;
        for (const FunctionBlock& block : steps.project.ladder.blocks)
            blocks << block.name;
        QCOMPARE(blocks.join(' '), "CounterST CounterFBD CounterLD AverageVal");
        QVERIFY(hasErrors(checkProject(steps.project).problems()));
    }
};

RB_TEST(PlcopenImportTest)

} // namespace rb::test

#include "plcopen_import_test.moc"
