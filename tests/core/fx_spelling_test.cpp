#include "core/ladder/il_reader.h"
#include "core/ladder/il_writer.h"
#include "core/ladder/interpreter.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class FxSpellingTest : public QObject {
    Q_OBJECT

    static Outcome<IlContents> read(QString text) { return readInstructionList(text.replace(" / ", "\n")); }

    static QString ownSpelling(const QString& text) {
        return writeInstructionList(must(read(text)).ladder, {})
            .text.trimmed()
            .replace("\n\n", "\n")
            .replace('\n', " / ");
    }

private Q_SLOTS:
    void eachSpellingHasItsEquivalent_data() {
        QTest::addColumn<QString>("fx");
        QTest::addColumn<QString>("own");
        const QList<std::pair<const char*, const char*>> cases = {
            {"LDI X000 / ORI X7 / ANI x010 / OUT Y077", "LD NOT 3200 / OR NOT 3207 / AND NOT 3300 / OUT 0707"},
            {"LDP X1 / ORP X2 / ORF X3 / ANDP X4 / ANDF X5 / PLS M1",
             "LD UP 3201 / OR UP 3202 / OR DOWN 3203 / AND UP 3204 / AND DOWN 3205 / DIFU M1"},
            {"LDF Y10 / INV / MEP / MEF / PLF M2", "LD DOWN 0100 / NOT / UP / DOWN / DIFD M2"},
            {"LD= D0 K-5 / OR<> D1 H1F / AND>= C0 K3 / MOV HFFFF D2",
             "LD = D0 #-5 / OR <> D1 #0x1F / AND >= C0 #3 / MOV #0xFFFF D2"},
            {"0 LD M8000 / 1 AND M8002 / 2 AND M8012 / 3 AND M8013 / 4 ANI M8014 / 5 ANI M8001 / 6 AND M8003 / 7 SET Y0 / 8 NOP / 9 END",
             "LD ALWAYS_ON / AND FIRST_SCAN / AND CLOCK_100MS / AND CLOCK_1S / AND NOT CLOCK_1MIN / AND NOT ALWAYS_OFF / AND NOT FIRST_SCAN / SET 0000"},
            {"LD X0 / OUT T199 K50 / LD X0 / OUT T200 K50 / LD X0 / OUT T245 D3 / LD X0 / OUT T1 15",
             "LD 3200 / TON T199 5s / LD 3200 / TON T200 500ms / LD 3200 / TON T245 D3*10ms / LD 3200 / TON T1 1.5s"},
            {"LD X0 / OUT C199 K3 / LD X1 / CTU C1 12 / LD X2 / OUT C2 D0",
             "LD 3200 / CTU C199 #3 / LD 3201 / CTU C1 #12 / LD 3202 / CTU C2 D0"},
            {"3 LD X0 / 4 OUT T0 /       K20 / 7 LD T0 / 8 OUT C0 / SP K2", "LD 3200 / TON T0 2s / LD T0 / CTU C0 #2"},
            {"LD X0 / MC N0 M100 / LD X1 / INC D0 / MOV K2X10 K2Y0 / MCR N0",
             "LD 3200 / OUT M100 / MC / LD 3201 / ADD D0 #1 D0 / MOV CH33 CH00 / MCR"},
            {"ＬＤＩ Ｘ０ / ＯＵＴ T0 Ｋ５", "LD NOT 3200 / TON T0 500ms"},
            {"LD X0 / OUT C0 K0 / ;DISABLED LD X8 / ;DISABLED OUT 0001",
             "LD 3200 / CTU C0 #1 / ;DISABLED LD X8 / ;DISABLED OUT 0001"},
            // A tag keeps its name, wherever it is declared.
            {"LD X0 / MOV K1 D0 / OUT H1 / TAG X0 M5 / TAG K1 D7 / TAG H1 0003",
             "TAG X0 M5 / TAG K1 D7 / TAG H1 0003 / LD X0 / MOV K1 D0 / OUT H1"},
            {"TAG Fast T210 / LD X0 / OUT Fast K7", "TAG Fast T210 / LD 3200 / TON Fast 70ms"},
            {"LD 3200 / TON T250 1s / CTU C250 #1 / END / LD T250 / OUT 0000",
             "LD 3200 / TON T250 1s / CTU C250 #1 / LD T250 / OUT 0000"}};
        for (const auto& [fx, own] : cases)
            QTest::newRow(fx) << QString(fx) << QString(own);
    }

    void eachSpellingHasItsEquivalent() {
        QFETCH(const QString, fx);
        QFETCH(const QString, own);
        QCOMPARE(ownSpelling(fx), own);
    }

    void timerAndCounterCoilsPassTheirPowerOn() {
        const Project project = projectFrom(
            "TICK 100ms / LD X0 / OUT T0 K3 / OUT C0 K2 / OUT Y0 / INCP D0 / OUT Y1 / LD T0 / OUT Y2 / LD C0 / OUT Y3");
        Interpreter engine(jobFor(project).program);
        QCOMPARE(trace(engine, "3200", {0, 1, 1, 1, 0, 1, 0}, "CH00"), "0 3 3 7 0 11 8");
        QCOMPARE(engine.get(operand("D0")), 2);
    }

    void whatMayDifferIsWarnedOf() {
        const QString warnings =
            textOf(must(read("LD X0 / OUT C0 K2 / DIV D0 K5 D4 / MUL D0 K2 D8 / LD= C0 D5 / OUT Y0")).warnings);
        QVERIFY2(warnings.contains("3: warning: An FX would also put") &&
                     warnings.contains("5: warning: An FX stops C0") && !warnings.contains("4: "),
                 qPrintable(warnings));
        QVERIFY(must(read("LD 3200 / DIV D0 #5 D4 / MOV D5 D6")).warnings.isEmpty());
    }

    void whatHasNoEquivalentIsRefusedByName() {
        for (const auto& [line, name] : {std::pair("OUT T246 K1", "T246"),
                                         {"OUT T255 K1", "T255"},
                                         {"OUT C200 K1", "C200"},
                                         {"AND M8011", "M8011"},
                                         {"MOV D8013 D0", "D8013"},
                                         {"AND X8", "X8"},
                                         {"OUT Y100", "Y100"},
                                         {"MOV K4X0 D0", "K4X0"},
                                         {"STL S0", "STL"},
                                         {"DMOV K1 D0", "DMOV"},
                                         {"ZRST M0 M9", "ZRST"},
                                         {"ANDD= D0 K1", "ANDD="},
                                         {"OUT Y0 K1", "Y0"},
                                         {"OUT T0 K-1", "K-1"},
                                         {"ANI", "ANI"},
                                         {"RST C235", "C235"},
                                         {"AND T250", "T250"},
                                         {"MOV K4M0 D0", "K4M0 of the FX"},
                                         {"AND> T0 K20", "T0 counts ticks"}}) {
            const QString error = errorOf(read(QString("LD X0 / ") + line));
            QVERIFY2(error.startsWith("2: error") && error.contains(name), qPrintable(line + (' ' + error)));
        }
        RB_CONTAINS(errorOf(read("LD X0 / OUT T0 K9 / MOV T0 D0")), "3: error: The value of T0");
        RB_CONTAINS(errorOf(read("LD X0 / OUT Y0 / END / LD X1 / OUT Y1")), "4: error: An FX does not run");
    }
};

RB_TEST(FxSpellingTest)

} // namespace rb::test

#include "fx_spelling_test.moc"
