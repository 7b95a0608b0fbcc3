#include "core/formats/plcopen/plcopen.h"
#include "tests/support/export_trial.h"
#include "tests/support/typed_ladders.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace rb::test {

class PlcopenExportTypedTest : public QObject {
    Q_OBJECT

    static Project programOf(const QString& lines) {
        return must(readProgram(QString(lines).replace(" | ", "\n").toUtf8(), "il")).project;
    }

    static QString differenceIn(const Project& project, quint32 seed, int scans, int& compared) {
        try {
            ExportTrial trial(project, must(exportPlcopen(project)).first);
            QString difference = trial.run(seed, scans);
            compared += trial.comparedScans();
            return difference;
        } catch (const IecFault& fault) {
            return fault.what;
        }
    }

    static QString reportOn(const QString& lines) {
        const auto exported = exportPlcopen(programOf(lines));
        QStringList sentences;
        for (const Diagnostic& each : exported ? exported->second : exported.error())
            sentences << (each.severity == Severity::Error ? "error " : "warning ") + sentenceOf(each);
        return sentences.join('\n');
    }

    static Project randomProject(quint32 seed) {
        return RandomTypedLadder(
                   seed,
                   {.rungs = 5, .blocks = int(seed % 3), .reals = seed % 2 == 0, .outside = true, .exportable = true})
            .make();
    }

    static inline const QString starter =
        "BLOCK Starter | INPUT Start : BOOL | INPUT Stop : BOOL | INPUT Delay : INT = 2 | OUTPUT Run : BOOL | OUTPUT Ready : BOOL | "
        "LOCAL Wait : TIMER | LOCAL Starts : DINT RETAIN = 5 | LD Start | OR Run | AND NOT Stop | OUT Run | TON Wait Delay*25ms | "
        "OUT Ready | LD UP Run | OR FIRST_SCAN | OR UP CLOCK_100MS | ADD Starts #1 Starts | END_BLOCK | ";
    static inline const QString extremes =
        "TAG A D0 : DINT | TAG B D2 : DINT | TAG X D4 : DINT | TAG N D6 | TAG U D7 : UINT | TAG Y D8 : DINT | TAG I D10 | TAG J D11 | "
        "TAG Ends D20 : DINT[9] = -2147483648,-2147483647,-46341,-1,0,1,46341,65536,2147483647 | "
        "LD ALWAYS_ON | ADD N #1 N | CALC A := Ends[N MOD 9] | CALC B := Ends[N / 9 MOD 9] | "
        "MOV #7 X | MOV #7 Y | MOV #7 U | MOV #7 I | MOV #7 J | ";

private Q_SLOTS:
    void smallProgramsBehaveTheSame_data() {
        QTest::addColumn<QString>("lines");
        QTest::newRow("calls")
            << starter + "LD ALWAYS_ON | CALL Starter Pump Start=3200 Stop=3201 Run=0000 | LD Pump.Ready | OUT 0001";
        QTest::newRow("a call that rests")
            << starter + "LD 3202 | CALL Starter Pump Start=3200 Stop=3201 Run=D5.3 Ready=0000";
        QTest::newRow("under master control")
            << starter + "LD 3202 | MC | LD ALWAYS_ON | CALL Starter Pump Start=3200 Stop=3201 | MCR";
        QTest::newRow("members")
            << starter +
                   "LD 3203 | MOV CH32 Pump.Delay | LD 3202 | OR Pump.Ready | CALL Starter Pump Start=3200 Stop=Pump.Start | OUT 0003 | "
                   "LD Pump.Start | OUT 0000 | LD Pump.Wait | OUT 0001 | LD Pump.Starts.0 | OUT 0002 | LD ALWAYS_ON | MOV Pump.Wait D0 | MOV Pump.Starts D1";
        QTest::newRow("a nest")
            << starter +
                   "BLOCK Line | INPUT Go : BOOL | LOCAL Row : UINT[2] = 3,40000 | LD ALWAYS_ON | CALL Starter Inner Start=Go Stop=Inner.Ready | "
                   "ADD Row[1] #1 Row[1] | END_BLOCK | LD ALWAYS_ON | MOV First.Inner.Starts D0 | MOV First.Row[1] D1 | LD 3201 | CALL Line First Go=3200 | LD First.Inner.Run | OUT 0000";
        QTest::newRow("analogue")
            << "TAG Raw AI0 | TAG Valve AO0 = 7 | TAG Heat D0 : REAL | LD 3200 | CALC Heat := (Raw - 205) * 100 / 818 | MUL Heat #15 Valve | "
               "LD 3201 | MUL Raw #100 AO1 | SUB Raw #500 AO2";
        QTest::newRow("halves")
            << "TAG Big D0 : DINT RETAIN = 65530 | TAG Across D1 : DINT | TAG Plus D4 : UINT | LD 3200 | ADD Big #3 Big | MOV D0 D4 | LD 3201 | "
               "SUB D1 #1 D1 | LD 3202 | OUT Big.31 | ADD Across #70000 Across | LD Big.17 | OUT Plus.15";
        QTest::newRow("rounding")
            << "TAG R D0 : REAL | TAG U D2 : UINT | TAG L D4 : DINT | TAG N D6 | TAG Ends D10 : REAL[12] = "
               "-32769,-32768.5,-0.75,-0.5,1.5,2.5,32767.25,32767.5,65535.25,65535.5,2147483648,-2147483648 | "
               "LD ALWAYS_ON | ADD N #1 N | MOV Ends[N MOD 13] R | MOV R U | MOV R L | MOV R D7";
        QTest::newRow("retained")
            << "TAG Parts C0 RETAIN | TAG Seen M3 RETAIN | TAG Bits CH08 RETAIN | TAG Lost C1 | LD 3200 | CTU Parts #5 | "
               "SET Seen | LD 3201 | CTU Lost #5 | LD UP 3202 | ADD Bits #1 Bits";
        QTest::newRow("a long retentive timer")
            << "LD 3200 | RTO T0 1h | LD 3201 | RTO T1 CH32*1ms | OUT 0000 | LD 3202 | RST T1 | MOV T0 D0";
        for (const char* element :
             {"CALC X := A + B | CALC Y := A - B", "CALC X := A * B | CALC Y := ABS(A)",
              "CALC X := A / B | CALC Y := A MOD B", "CALC X := 5 - A | CALC Y := -5 - A",
              "CALC X := A * -1 | CALC Y := 46341 * A", "CALC X := A / -1 | CALC Y := A - 1",
              "CALC X := A + 1 | CALC Y := A + 2147483647 * 2", "DIV A B X | MOD A B Y | DIV A B I | MUL A B U",
              "SHL A B X | SHR A B U | SHR N B I | WXOR N A J", "BCD A X | BIN A Y | BCD A U | BIN A I | BCD N Y"})
            QTest::newRow(element) << extremes + element;
    }
    void smallProgramsBehaveTheSame() {
        QFETCH(QString, lines);
        int compared = 0;
        QCOMPARE(differenceIn(programOf(lines), 1, 130, compared), "");
        QCOMPARE(compared, 130);
    }

    void randomProgramsBehaveTheSame() {
        const int seeds = std::max(40, qEnvironmentVariableIntValue("RB_EXPORT_SEEDS")), scans = 30;
        int compared = 0;
        for (int seed = 1; seed <= seeds; ++seed) {
            const Project project = randomProject(seed);
            const QString difference = differenceIn(project, seed, scans, compared);
            QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1, %2").arg(seed).arg(difference)));
        }
        QVERIFY(compared > seeds * scans * 3 / 4);
    }

    void anyProgramGivesAFileOrErrorsAtCells() {
        int refused = 0;
        for (quint32 seed = 1; seed <= 30; ++seed) {
            const auto exported =
                exportPlcopen(RandomTypedLadder(seed, {.rungs = 2, .blocks = 1, .outside = true}).make());
            refused += exported ? 0 : 1;
            for (const Diagnostic& each : exported ? exported->second : exported.error())
                QVERIFY2(each.place.isCell(), qPrintable(QString("seed %1, %2").arg(seed).arg(sentenceOf(each))));
        }
        QVERIFY(refused > 0 && refused < 30);
    }

    void anInstanceOfADisabledRungKeepsItsInitialValues() {
        Project project =
            programOf(starter + "LD 3200 | CALL Starter Pump Start=3201 | LD NOT Pump.Ready | MOV Pump.Starts D0");
        project.ladder.rungs[0].enabled = false;
        const auto [file, warnings] = must(exportPlcopen(project));
        QCOMPARE(warnings.size(), 1);
        IecMachine plc(file, defaultTickUs);
        plc.scan();
        QCOMPARE(plc.value("D0"), 5.0);
        Interpreter imported(jobFor(must(readProgram(file, "xml")).project).program);
        QCOMPARE(trace(imported, "3200", {1}, "D0"), "5");
    }

    void tagsAndBlocksComeBackAsTheyWere() {
        Project project = programOf(
            "TAG Plus D0 : UINT RETAIN = 65000 \"kept\" | TAG ระดับ D2 : REAL = -1e20 | TAG Steps D10 : DINT[4] = 5,0,-70000 | TAG Raw AI3 | TAG Valve AO1 | "
            "BLOCK 運転 | INPUT 開始 : BOOL | OUTPUT Level : REAL = 2.5 \"why\" | LD 開始 | MOV #1.5 Level | END_BLOCK | "
            "BLOCK Ramp | LOCAL Ramp : DINT RETAIN | LD ALWAYS_ON | MOV #1 Ramp | END_BLOCK | LD 3200 | CALL 運転 ปั๊ม 開始=3201 Level=ระดับ");
        project.ladder.blocks[0].help = "Runs <it>.";
        const auto [file, warnings] = must(exportPlcopen(project));
        QCOMPARE(textOf(warnings), "");
        for (const char* part : {"address=\"%IW3\"", "address=\"%QW1\"", "<localVars retain=\"true\">",
                                 "<pou name=\"Ramp_2\" pouType=\"functionBlock\">"})
            QVERIFY2(file.contains(part), part);
        const Ladder back = must(readProgram(file, "xml")).project.ladder;
        for (const Tag& tag : project.ladder.tags.first(1) + project.ladder.tags.mid(2))
            QVERIFY2(back.tags.contains(tag), qPrintable(tag.name));
        QCOMPARE(parseReal(back.tags.value(TagIndex(back).find("ระดับ")).initial), parseReal("-1e20"));
        for (const FunctionBlock& block : project.ladder.blocks) {
            const FunctionBlock returned = back.blocks.value(findBlock(back.blocks, block.name));
            QCOMPARE(returned.help, block.help);
            for (const Tag& variable : block.variables)
                QVERIFY2(returned.variables.contains(variable), qPrintable(variable.name));
        }
        QVERIFY(TagIndex(back).resolve("ปั๊ม.Level"));
    }

    void whatIsNotCarriedOverIsNamedAtItsElement() {
        const auto expect = [](const QString& lines, const QString& pattern) {
            RB_CONTAINS(reportOn(lines), QRegularExpression('^' + pattern + "[^\n]*$"));
        };
        expect("LD 3200 | OUT 0000 | LD 3200 | SEND \"x\"", "error Rung 2, row 1, column.*nothing like SEND");
        expect("LD 3200 | PUTC D0", "error Rung 1, .*nothing like PUTC");
        expect("LD 3200 | GETC D0", "error Rung 1, .*nothing like GETC");
        expect("TAG R D0 : REAL | LD 3200 | MOV D1 D5", "error Rung 1, .*R is used as a REAL and also as a word");
        expect("TAG R D0 : REAL | LD D1.3 | OUT 0000", "error Rung 1, .*R is used as a REAL");
        expect("TAG A D0 : INT[4] | TAG B D2 : INT[3] | LD 3200 | MOV B[D9] D8", "error Rung 1, .*shares words");
        expect(starter + "LD 3200 | CALL Starter Pump Stop=MATH_ERROR", "error Rung 1, .*nothing like MATH_ERROR");
        expect(
            "BLOCK B | LOCAL Row : INT[2] | LD ALWAYS_ON | MOV #1 Row[0] | END_BLOCK | LD 3200 | CALL B One | MOV One.Row[D0] D1",
            "error Rung 1, .*table of another block");
        expect("TAG R D0 : REAL | LD 3200 | MOV D5 R | LD 3200 | ADD R #1 R | MUL R R R", "warning Rung 2, .*3.4e38");
        expect("TAG L D0 : DINT | LD 3200 | RTO T0 L*1s", "warning Rung 1, .*waits at most");
        expect("TAG L D0 : DINT | TAG Half D1 RETAIN | LD 3200 | MOV L Half",
               "warning .*Half is a part of a variable that is not retained");
        const auto inBlock =
            exportPlcopen(programOf(starter + "BLOCK B | OUTPUT X : BOOL | LD LINK_OK | OUT X | END_BLOCK"));
        QVERIFY(!inBlock);
        QCOMPARE(inBlock.error().first().place.block, 1);
        QVERIFY(inBlock.error().first().place.isCell());
    }

    void theLibraryIsExported() {
        const QDir folder(sourcePath("resources/blocks"));
        const QStringList files = folder.entryList({"*.rungbench"});
        QVERIFY(!files.isEmpty());
        for (const QString& name : files) {
            int compared = 0;
            QCOMPARE(name + differenceIn(must(openProgram(folder.filePath(name))).project, 1, 60, compared), name);
            QCOMPARE(compared, 60);
        }
    }

    void typedExportsFitTheSchema() {
        if (!hasSamples())
            QSKIP("The schema is not here.");
        for (quint32 seed = 1; seed <= 8; ++seed) {
            Project project = randomProject(seed);
            project.ladder.blocks << FunctionBlock{"Empty", "<help>"};
            QProcess xmllint;
            xmllint.start("xmllint", {"--noout", "--nonet", "--schema", samplePath("plcopen/tc6_xml_v201.xsd"), "-"});
            xmllint.write(must(exportPlcopen(project)).first);
            xmllint.closeWriteChannel();
            QVERIFY(xmllint.waitForFinished());
            QCOMPARE(xmllint.readAllStandardError(), "- validates\n");
        }
    }
};

RB_TEST(PlcopenExportTypedTest)

} // namespace rb::test

#include "plcopen_export_typed_test.moc"
