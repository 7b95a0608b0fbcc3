#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

/// Each rule of the language against values worked out by hand, on both engines.
class LanguageRulesTest : public QObject {
    Q_OBJECT

    static void row(const char* name, const QString& program, const QString& input, const QList<int>& values,
                    const QString& shown, const QString& expected) {
        QTest::newRow(name) << program << input << values << shown << expected;
    }

    static void bits(const char* name, const QString& program, const QString& inputs, const QString& shown,
                     const QString& expected) {
        QList<int> values;
        for (const QString& each : inputs.split(' '))
            values << each.toInt();
        row(name, program, "CH32", values, shown, expected);
    }

    static void word(const char* name, const QString& element, const QList<int>& values, const QString& results,
                     const QString& errors) {
        const QString program = "LD ALWAYS_ON / RST MATH_ERROR / MOV #77 D1 / " + element;
        row(name, program, "D0", values, "D1", results);
        row(QByteArray(name).append(" error"), program, "D0", values, "MATH_ERROR", errors);
    }

private Q_SLOTS:
    void rule_data() {
        QTest::addColumn<QString>("program");
        QTest::addColumn<QString>("input");
        QTest::addColumn<QList<int>>("values");
        QTest::addColumn<QString>("shown");
        QTest::addColumn<QString>("expected");
        bits("seal-in", "LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000", "0 1 0 2 0 3", "0000", "0 1 1 0 0 0");
        bits("parallel coils read their contact once", "LD 3200 / SET M0 / LD M0 / SET 0000 / RST M0 / SET 0001", "0 1",
             "CH00", "0 3");
        bits("a block sees this scan's value", "LD 3200 / ADD D0 #1 D0 / MUL D0 #10 D1 / AND = D1 #20 / OUT 0000",
             "1 1 1", "0000", "0 1 0");
        bits("inverted coil", "LD 3200 / OUT NOT 0000", "0 1", "0000", "1 0");
        bits("on in the first scan is an edge", "LD 3200 / DIFU 0000 / DIFD 0001", "1 1 0 0 1", "CH00", "1 0 2 0 1");
        bits("an edge contact follows unpowered", "LD 3201 / AND UP 3200 / OUT 0000", "1 3 2 3 3", "0000", "0 0 0 1 0");
        bits("falling contact", "LD DOWN 3200 / OUT 0000", "0 1 0 0", "0000", "0 0 1 0");
        bits("invert and one-shots", "LD 3200 / NOT / OUT 0000 / UP / OUT 0001 / DOWN / OUT 0002", "0 0 1 0", "CH00",
             "3 5 0 3");
        bits("TON", "LD 3200 / TON T0 30ms / OUT 0000", "1 1 1 1 0 1", "0000", "0 0 1 1 0 0");
        bits("TON word", "LD 3200 / TON T0 20ms", "1 1 1 1 0 1", "T0", "1 2 3 4 0 1");
        bits("time rounds up", "LD 3200 / TON T0 11ms / OUT 0000", "1 1", "0000", "0 1");
        bits("no float error", "LD 3200 / TON T0 0.07s / OUT 0000", "1 1 1 1 1 1 1", "0000", "0 0 0 0 0 0 1");
        bits("no delay", "TAG t D5 = -4 / LD 3200 / TON T0 t*100ms / OUT 0000", "0 1 0", "0000", "0 1 0");
        bits("word times unit", "TAG t D5 = 3 / LD 3200 / TON T0 t*15ms / OUT 0000", "1 1 1 1 1", "0000", "0 0 0 0 1");
        bits("RTO", "LD 3200 / RTO T0 30ms / OUT 0000 / LD 3201 / RST T0", "1 0 1 1 0 2 0", "0000", "0 0 0 1 1 1 0");
        bits("TOF", "LD 3200 / TOF T0 30ms / OUT 0000", "0 1 0 0 0 0 1 0 1", "0000", "0 1 1 1 0 0 1 1 1");
        bits("TOF stays off after RST", "LD 3201 / RST T0 / LD 3200 / TOF T0 50ms / OUT 0000", "1 0 2 0 1", "0000",
             "1 1 0 0 1");
        bits("TP ignores edges through s+N", "LD 3200 / TP T0 20ms / OUT 0000", "1 0 1 0 1 1 1 1", "0000",
             "1 1 0 0 1 1 0 0");
        bits("RST ends a pulse", "LD 3201 / RST T0 / LD 3200 / TP T0 1s / OUT 0000", "1 1 3 1 0 1", "0000",
             "1 1 0 0 0 1");
        bits("CTU and CTD share", "LD 3200 / CTU C0 #2 / LD 3201 / CTD C0 #2", "1 1 0 1 2 0 2 0 2", "C0",
             "1 1 1 2 1 1 0 0 -1");
        bits("a counter passes unpowered", "LD 3200 / CTU C0 #2 / OUT 0000", "1 0 1 0", "0000", "0 0 1 1");
        bits("counters stop at the top", "TAG c C0 = 32766 / LD 3200 / CTU C0 #2", "1 0 1", "C0", "32767 32767 32767");
        bits("counters stop at the bottom", "TAG c C0 = -32767 / LD 3200 / CTD C0 #2", "1 0 1", "C0",
             "-32768 -32768 -32768");
        bits("CTC", "LD 3200 / CTC C0 #1 / OUT 0000", "1 0 1 1 0 1", "0000", "0 0 1 0 0 0");
        bits("master control", "LD 3200 / MC / LD ALWAYS_ON / OUT 0000 / MCR / LD ALWAYS_ON / OUT 0001", "0 1 0",
             "CH00", "2 3 2");
        bits("first scan", "LD FIRST_SCAN / OUT 0000", "0 0", "0000", "1 0");
        bits("clock", "TICK 20ms / LD CLOCK_100MS / OUT 0000", "0 0 0 0 0 0 0 0 0", "0000", "0 0 0 1 1 0 0 0 1");
        bits("a channel keeps 8 bits", "LD ALWAYS_ON / ADD CH32 #200 CH00", "55 56 100", "CH00", "255 0 44");
        bits("a bit of a word", "LD 3200 / OUT D0.15", "1 0", "D0", "-32768 0");
        bits("a tag wins over an operand", "TAG T1 3201 / LD T1 / OUT 0000", "1 2", "0000", "0 1");
        bits("tags named like keywords", "TAG Up 3200 / TAG ld 3201 / TAG not 0000 / LD up / AND LD / OUT not", "1 2 3",
             "0000", "0 0 1");
        row(">= is signed", "LD >= D0 #-5 / OUT 0000", "D0", {-32768, -6, -5, 0, 32767}, "0000", "0 0 1 1 1");
        row("< of two words", "TAG b D1 = -30000 / LD < b D0 / OUT 0000", "D0", {30000, -30000, -30001, 0}, "0000",
            "1 0 0 1");
        word("ADD", "ADD D0 #1 D1", {-1, 32767}, "0 -32768", "0 1");
        word("SUB", "SUB #0 D0 D1", {5, -32768}, "-5 -32768", "0 1");
        word("MUL", "MUL D0 #-256 D1", {128, -128, 300, -3}, "-32768 -32768 -11264 768", "0 1 1 0");
        word("DIV", "DIV #-32768 D0 D1", {0, -1, 7, 300}, "77 -32768 -4681 -109", "1 1 0 0");
        word("MOD", "MOD #-7 D0 D1", {2, -2, 0}, "-1 -1 77", "0 0 1");
        word("SHR", "SHR #-2 D0 D1", {1, 15, 16, -1, 0}, "32767 1 0 0 -2", "0 0 0 0 0");
        word("SHL", "SHL D0 #14 D1", {1, 3}, "16384 -16384", "0 0");
        word("BCD", "BCD D0 D1", {1234, 9999, 10000, -1}, "4660 -26215 77 77", "0 0 1 1");
        word("BIN", "BIN D0 D1", {0x1234, -26215, 0x00A0}, "1234 9999 77", "0 0 1");
    }

    void rule() {
        QFETCH(QString, program);
        QFETCH(QString, input);
        QFETCH(QList<int>, values);
        QFETCH(QString, shown);
        QFETCH(QString, expected);
        for (const EngineKind kind : {EngineKind::Interpreter, EngineKind::Mcs51}) {
            const auto engine =
                must(makeEngine(kind, jobFor(projectFrom(program)), {operand(shown)}, {operand(input)}));
            QCOMPARE(trace(*engine, input, values, shown), expected);
        }
    }

    void aTimerDoesNotRestartWhenItsCountWouldWrap() {
        for (const EngineKind kind : {EngineKind::Interpreter, EngineKind::Mcs51}) {
            const Project project = projectFrom(
                "TAG t D0 = 7 / LD ALWAYS_ON / TON T0 50ms / OUT 0000 / LD ALWAYS_ON / RTO T1 t*10ms / OUT 0001");
            const auto engine = must(makeEngine(kind, jobFor(project), {operand("T0")}, {}));
            for (int scan = 1; scan <= 70'000; ++scan) {
                engine->scan();
                if (scan >= 7 && engine->get(operand("CH00")) != 3)
                    QFAIL(qPrintable(QString::number(scan)));
            }
            QCOMPARE(engine->get(operand("T0")), 32767);
        }
    }

    void powerNeverFlowsLeft() {
        // From 3203, only a flow to the left through 3202 could reach 0000.
        const Project project =
            projectFromRows({"'AND 3200' | - 'OUT 0000'", ". 'AND 3202' | 'OUT 0001'", "'AND 3203' -"});
        Interpreter engine(jobFor(project).program);
        QCOMPARE(trace(engine, "CH32", {0b1100, 0b0101}, "CH00"), "2 3");
    }

    void theTopmostReadyElementRunsFirst() {
        const Project project = projectFromRows({"'MOV #1 D0' | 'ADD D0 #10 D1'", "'MOV #2 D0'", "'MOV #3 D0'"});
        Interpreter engine(jobFor(project).program);
        QCOMPARE(trace(engine, "CH32", {0}, "D1"), "12");
        QCOMPARE(engine.get(operand("D0")), 3);
    }
};

RB_TEST(LanguageRulesTest)

} // namespace rb::test

#include "language_rules_test.moc"
