#include "core/formats/program_file.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {
namespace {

/// Writes a random program of assignments and IFs, and beside it a function that does the same.
class RandomText {
public:
    /// Three BOOLs and then three INTs.
    using State = std::array<int, 6>;

    template <typename Result>
    struct Piece {
        QString text;
        std::function<Result(State&)> run;
    };

    explicit RandomText(quint32 seed) : m_random(seed) {}

    static QString nameAt(int position) { return QString("pqrijk"[position]); }

    Piece<void> statements(int depth) {
        const Piece<void> first = statement(depth), second = statement(depth);
        return {first.text + '\n' + second.text, [=](State& state) {
                    first.run(state);
                    second.run(state);
                }};
    }

private:
    Piece<int> number(int depth) {
        const int position = 3 + m_random.bounded(3), constant = m_random.bounded(7);
        if (depth == 0 && m_random.bounded(3) == 0)
            return {QString::number(constant), [=](State&) { return constant; }};
        if (depth == 0)
            return {nameAt(position), [=](State& state) { return state.at(position); }};
        const Piece<int> a = number(depth - 1), b = number(m_random.bounded(depth));
        if (m_random.bounded(2) == 0)
            return {a.text + " - (" + b.text + ')', [=](State& state) { return a.run(state) - b.run(state); }};
        return {'(' + a.text + ") MOD 5 + " + b.text, [=](State& state) { return a.run(state) % 5 + b.run(state); }};
    }

    Piece<int> truth(int depth) {
        if (const int position = m_random.bounded(4); depth == 0 && position < 3)
            return {nameAt(position), [=](State& state) { return state.at(position); }};
        if (depth == 0) {
            const Piece<int> a = number(1), b = number(0);
            return {'(' + a.text + " < " + b.text + ')', [=](State& state) { return a.run(state) < b.run(state); }};
        }
        const Piece<int> a = truth(depth - 1), b = truth(m_random.bounded(depth));
        const int kind = m_random.bounded(5);
        const QStringList forms = {"(%1 AND %2)", "(%1 OR %2)", "(%1 XOR %2)", "(%1 = %2)", "NOT (%1 & NOT %2)"};
        return {forms[kind].arg(a.text, b.text), [=](State& state) {
                    const bool x = a.run(state) != 0, y = b.run(state) != 0;
                    return std::array{x && y, x || y, x != y, x == y, !x || y}.at(kind);
                }};
    }

    Piece<void> statement(int depth) {
        if (const int target = m_random.bounded(6); depth == 0 || m_random.bounded(3) == 0) {
            const Piece<int> value = target < 3 ? truth(m_random.bounded(3)) : number(m_random.bounded(3));
            return {nameAt(target) + " := " + value.text + ';',
                    [=](State& state) { state.at(target) = qint16(value.run(state)); }};
        }
        const Piece<int> first = truth(m_random.bounded(3)), second = truth(m_random.bounded(2));
        const Piece<void> a = statements(depth - 1), b = statement(depth - 1), c = statement(depth - 1);
        return {QString("IF %1 THEN %2 ELSIF %3 THEN %4 ELSE %5 END_IF;")
                    .arg(first.text, a.text, second.text, b.text, c.text),
                [=](State& state) {
                    if (first.run(state) != 0)
                        a.run(state);
                    else if (second.run(state) != 0)
                        b.run(state);
                    else
                        c.run(state);
                }};
    }

    QRandomGenerator m_random;
};

} // namespace

class PlcopenTextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void randomProgramsDoWhatTheirTextSays() {
        for (quint32 seed = 1; seed <= 150; ++seed) {
            const auto program = RandomText(seed).statements(2);
            const CompileJob job =
                jobFor(importText("p:BOOL q:BOOL r:BOOL i:INT j:INT k:INT unused:BOOL@%IX0.0", program.text).project);
            const auto engine = must(makeEngine(EngineKind::Interpreter, job, {}, {}));
            QRandomGenerator random(seed);
            RandomText::State state{};
            for (int scan = 0; scan < 40; ++scan) {
                const int changed = random.bounded(6);
                state.at(changed) = changed < 3 ? random.bounded(2) : random.bounded(-9, 9);
                engine->set(must(job.tags.resolve(RandomText::nameAt(changed))), state.at(changed));
                program.run(state);
                engine->scan();
                for (int position = 0; position < 6; ++position)
                    QVERIFY2(engine->get(must(job.tags.resolve(RandomText::nameAt(position)))) == state.at(position),
                             qPrintable(QString("Seed %1: %2").arg(seed).arg(program.text)));
            }
        }
    }

    void behaves_data() {
        QTest::addColumn<QString>("variables");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("inputs");
        QTest::addColumn<QString>("shown");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QString& variables, const QString& text, const QString& inputs,
                            const QString& shown, const QString& expected) {
            QTest::newRow(name) << "a:BOOL b:BOOL x:BOOL y:BOOL m:INT n:INT " + variables << text << inputs << shown
                                << expected;
        };
        row("an IF that changes its own condition", "", "if X then x := false; n := n + 1; else x := TRUE; end_if",
            "a=0000", "x n", "1010 0,1,1,2");
        row("precedence", "", "n := -m + 2 * 3 - 10 / 4 MOD 3; x := a OR b AND NOT a = b XOR m >= 2;",
            "a=001 b=010 m=1,2,3", "n x", "3,2,1 001");
        row("CASE", "", "CASE m OF 1, 3: n := 10; -2..0: n := 20; m := 1; ELSE n := 30; END_CASE;", "m=1,2,3,-1", "n",
            "10,30,10,20");
        row("RETURN", "", "n := 1; IF a THEN IF b THEN RETURN; END_IF; n := 2; END_IF; n := n + 10;", "a=0110 b=0010",
            "n", "11,12,1,11");
        row("a timer", "t:TON e:TIME", "t(IN := a, PT := T#30ms, ET => e); x := t.Q;", "a=011110", "x e",
            "000110 0,1,2,3,3,0");
        row("a block within an IF", "k:R_TRIG", "IF b THEN k(a); END_IF; x := k.Q;", "a=011011 b=110011", "x",
            "011100");
        row("REALs", "r:REAL s:REAL=1.5E1", "r := INT_TO_REAL(m / 2) / 4.0 + s * -0.5;", "m=3,-9", "r", "-7.25,-8.5");
        row("EN and ENO", "", "n := DIV(EN := a, IN1 := 12, IN2 := m, ENO => x);", "a=110 m=4,0,4", "n x", "3,0,0 100");
        row("an array", "steps:INT[1..4]=5,10,20", "n := steps[m] + steps[1]; steps[m + 1] := steps[m + 1] + 1;",
            "m=1,2,3,3", "n", "10,16,26,26");
        row("an array within an array", "t:INT[-1..1]=1,0,-1 v:DINT[0..2]=70000,2,3 d:DINT", "d := v[t[m] + 1] * 2;",
            "m=-1,0,1", "d", "6,4,140000");
        row("an array of BOOL", "flags:BOOL[0..2]=FALSE,TRUE", "x := flags[m]; flags[m] := a;", "m=1,1,2,2 a=0110", "x",
            "1001");
        row("hysteresis", "h:HYSTERESIS r:REAL", "h(XIN1 := r, XIN2 := 10.0, EPS := 1.0, Q => x);", "r=11,11.5,9,8.5",
            "x", "0110");
        row("an integral", "i:INTEGRAL r:REAL",
            "i(RUN := a, R1 := b, XIN := 3.0, X0 := 1.0, CYCLE := T#500ms); r := i.XOUT;", "a=0110 b=1000", "r",
            "1,2.5,4,4");
    }

    void behaves() {
        QFETCH(QString, variables);
        QFETCH(QString, text);
        QFETCH(QString, inputs);
        QFETCH(QString, shown);
        QTEST(runScans(importText(variables, text), inputs, shown), "expected");
    }

    void anIfBecomesAPlainRung() {
        const LoadedProject loaded = importText(
            "a:BOOL x:BOOL m:INT n:INT",
            "(* Scale it *)\nIF a AND m > 5 THEN\n  n := (m - 205) * 100 + 818; // for the panel\n  x := TRUE;\nEND_IF;");
        QCOMPARE(loaded.project.ladder.rungs.size(), 1);
        QCOMPARE(loaded.project.ladder.rungs[0].comment, "Scale it\nfor the panel");
        QCOMPARE(rungRows(loaded.project.ladder.rungs[0]),
                 rungRows(projectFrom("LD a\nAND > m #5\nCALC n := (m - 205) * 100 + 818\nSET x").ladder.rungs[0]));
    }

    void aBoxOfADiagramMayHoldAnExpression() {
        const QByteArray file = plcopenProgram(
            "m:INT n:INT x:BOOL t:INT[0..2]=7,8,9",
            "1 in t[m]*2 / 2 out t[2-m] <1 / 3 contact t[2]>9 <0 / 4 coil x <3 / 5 in t[0] / 6 out n <5");
        QCOMPARE(runScans(must(readProgram(file, "xml")), "m=2,0", "n x"), "18,18 01");
    }

    void enumerationsAliasesAndStructures() {
        const QString types =
            "<dataTypes><dataType name='Mode'><baseType><enum><values><value name='Idle'/><value name='Busy'/><value name='Done'/></values></enum></baseType>"
            "<initialValue><simpleValue value='Busy'/></initialValue></dataType>"
            "<dataType name='Level'><baseType><UINT/></baseType></dataType>"
            "<dataType name='Tank'><baseType>" +
            variableList("struct", "high:Level=50000 full:BOOL") + "</baseType></dataType></dataTypes>";
        QByteArray file = plcopenProject(
            "a:BOOL x:BOOL tank:Tank",
            textBody(
                "IF a THEN state := Mode#Done; END_IF; tank.full := state = Done AND tank.high > 40000; x := tank.full;"),
            {}, "state:Mode");
        file.replace("<initialValue><simpleValue value=''/></initialValue>", "")
            .replace("<types>", "<types>" + types.toUtf8());
        QCOMPARE(runScans(must(readProgram(file, "xml")), "a=010", "state x tank_high"), "1,2,2 011 50000,50000,50000");
    }

    void arraysThatAreTooLargeDoNotStopTheImport() {
        const QString variables = "n:INT log:REAL[0..9999] first:INT[0..2999] second:INT[0..2999]";
        const LoadedProject loaded = importText(variables, "n := first[n];");
        RB_CONTAINS(textOf(loaded.report), "The array log is not used");
        QVERIFY(!hasErrors(checkProject(loaded.project).problems()));
        RB_CONTAINS(textOf(importText(variables, "second[n] := first[n];").report),
                    "With second, the arrays would take");
    }

    void whatCannotBecomeRungsIsNamed() {
        const QList<std::pair<QString, QString>> cases = {
            {"n := 1; FOR n := 1 TO 3 DO\n FOR m := 1 TO 2 DO x := TRUE; END_FOR; END_FOR;",
             "\"FOR n := 1 TO 3 DO\" has no equivalent"},
            {"{{ printf(\"}\"); }} n := 1;", "printf"},
            {"s := 'a$'; b';", "s is of the type STRING"},
            {"n := t[3];", "\"t[…]\" has no equivalent"},
            {"n := m / 0;", "\"m / 0\" has no equivalent"},
            {"n := Missing(m);", "\"Missing m\" has no equivalent"},
            {"k(CU := x); k(CU := NOT x);", "k is called more than once"},
            {"n := 1;\nn := 1 +* 2;", "2: warning: The Structured Text of main cannot be read at \"*\""},
            {"IF x THEN n := 1;", "ends too soon"},
            {"n := 1; (* never closed", "cannot be read at \"(* never closed\""}};
        for (const auto& [text, note] : cases) {
            const LoadedProject loaded = importText("x:BOOL m:INT n:INT s:STRING t:INT[0..2] k:CTU", text);
            RB_CONTAINS(textOf(loaded.report), note);
            RB_CONTAINS(textOf(checkProject(loaded.project).problems()), "could not be imported");
        }
    }
};

RB_TEST(PlcopenTextTest)

} // namespace rb::test

#include "plcopen_text_test.moc"
