#include "core/formats/program_file.h"
#include "core/ladder/interpreter.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <bit>
#include <cmath>

namespace rb::test {
namespace {

/// Runs an import in the interpreter, one scan for each question.
class ImportedCalculator {
public:
    explicit ImportedCalculator(const LoadedProject& loaded) : m_job(jobFor(loaded.project)), m_engine(m_job.program) {}

    void set(const QString& name, qint64 bits) { m_engine.set(must(m_job.tags.resolve(name)), int(bits)); }
    void setReal(const QString& name, float value) { set(name, std::bit_cast<int>(value)); }
    void scan() { m_engine.scan(); }
    int get(const QString& name) const { return m_engine.get(must(m_job.tags.resolve(name))); }
    float real(const QString& name) const { return std::bit_cast<float>(get(name)); }

private:
    CompileJob m_job;
    Interpreter m_engine;
};

/// The edges of a type, and values of every size between.
template <typename T>
T anyOfType(QRandomGenerator& random) {
    using Limits = std::numeric_limits<T>;
    const std::array<T, 7> edges = {
        0, 1, T(-1), Limits::min(), Limits::max(), T(Limits::max() / 2), T(Limits::max() / 2 + 1)};
    return random.bounded(3) == 0 ? edges.at(random.bounded(7)) : T(qint32(random.generate()) >> random.bounded(32));
}

} // namespace

/// The judge of these tests is the C++ compiler, with the C types that OpenPLC compiles to.
class PlcopenNumbersTest : public QObject {
    Q_OBJECT

    template <typename T>
    struct Case {
        QString text;
        std::function<qint64(T, T)> expected;
    };

    template <typename T>
    static std::vector<Case<T>> functionCases() {
        using Bits = std::make_unsigned_t<T>;
        constexpr int width = 8 * sizeof(T);
        std::vector<Case<T>> cases = {{"ADD", [](T a, T b) { return qint64(a) + b; }},
                                      {"SUB", [](T a, T b) { return qint64(a) - b; }},
                                      {"MUL", [](T a, T b) { return qint64(quint64(a) * quint64(b)); }},
                                      {"DIV", [](T a, T b) { return b == 0 ? 0 : qint64(a) / b; }},
                                      {"MOD", [](T a, T b) { return b == 0 ? 0 : qint64(a) % b; }},
                                      {"MIN", [](T a, T b) { return std::min(a, b); }},
                                      {"MAX", [](T a, T b) { return std::max(a, b); }},
                                      {"XOR", [](T a, T b) { return a ^ b; }},
                                      {"GT", [](T a, T b) { return a > b; }},
                                      {"LE", [](T a, T b) { return a <= b; }},
                                      {"EQ", [](T a, T b) { return a == b; }}};
        if (std::is_unsigned_v<T>) {
            cases.push_back({"SHL", [](T a, T b) { return b >= width ? 0 : qint64(quint64(a) << b); }});
            cases.push_back({"SHR", [](T a, T b) { return b >= width ? 0 : qint64(a) >> b; }});
            cases.push_back({"ROL", [](T a, T b) { return std::rotl(Bits(a), int(b % width)); }});
            cases.push_back({"ROR", [](T a, T b) { return std::rotr(Bits(a), int(b % width)); }});
        }
        return cases;
    }

    /// C widens whatever is smaller than 32 bits before it calculates.
    template <typename T>
    static std::vector<Case<T>> formulaCases() {
        using Wide = decltype(T() + T());
        static constexpr auto wide = [](qint64 value) { return qint64(Wide(value)); };
        return {{"(a + b) / 2", [](T a, T b) { return wide(qint64(a) + b) / 2; }},
                {"a * b / 7 - (a - b) MOD 5",
                 [](T a, T b) { return wide(qint64(quint64(a) * quint64(b))) / 7 - wide(qint64(a) - b) % 5; }},
                {"a * 101 + 77 - b * 3", [](T a, T b) { return qint64(a) * 101 + 77 - qint64(b) * 3; }},
                {"(a + 1) MOD b", [](T a, T b) { return b == 0 ? 0 : wide(qint64(a) + 1) % b; }},
                {"(a - 100) MOD (b + b + 1) / 2",
                 [](T a, T b) { return wide(qint64(a) - 100) % wide(qint64(b) + b + 1) / 2; }},
                {"SEL(a + b > 100, a, b)", [](T a, T b) { return wide(qint64(a) + b) > 100 ? b : a; }},
                {"MAX(a + b, 5) / 3", [](T a, T b) { return std::max<T>(T(qint64(a) + b), 5) / 3; }},
                {"LIMIT(3, ABS(a), 100)", [](T a, T) { return std::clamp<T>(T(std::abs(qint64(a))), 3, 100); }},
                {"(NOT a) / 2", [](T a, T) { return T(~a) / 2; }}};
    }

    template <typename T>
    static void compareWithC(const LoadedProject& loaded, const Case<T>& each, const QString& type) {
        ImportedCalculator calculator(loaded);
        QRandomGenerator random(17);
        for (int round = 0; round < 300; ++round) {
            const T a = anyOfType<T>(random), b = anyOfType<T>(random);
            calculator.set("a", a);
            calculator.set("b", b);
            calculator.scan();
            const T wrapped = T(each.expected(a, b));
            const int expected = int(wrapped + 0);
            QVERIFY2(calculator.get("r") == expected, qPrintable(QString("%1 %2 of %3 and %4 gave %5, not %6")
                                                                     .arg(type, each.text)
                                                                     .arg(qint64(a))
                                                                     .arg(qint64(b))
                                                                     .arg(calculator.get("r"))
                                                                     .arg(expected)));
        }
    }

    template <typename T>
    static void checkType(const QString& type) {
        const QString variables = QString("a:%1 b:%1 r:%1").arg(type);
        for (const Case<T>& each : functionCases<T>()) {
            const bool shifts = each.text.startsWith("SH") || each.text.startsWith("RO");
            const QString sketch = QString(shifts ? "1 in a / 2 in b / 3 block %1 IN<1 N<2 / 4 out r <3"
                                                  : "1 in a / 2 in b / 3 block %1 IN1<1 IN2<2 / 4 out r <3");
            compareWithC(importSketch(variables, sketch.arg(each.text)), each, type);
            compareWithC(importText(variables, "r := " + each.text + "(a, b);"), each, type);
        }
        for (const Case<T>& each : formulaCases<T>())
            compareWithC(importText(variables, "r := " + each.text + ';'), each, type);
    }

    template <typename From, typename To>
    static void checkConversion(const QString& from, const QString& to) {
        const QString name = from + "_TO_" + to, variables = QString("a:%1 r:%2 s:%2 t:REAL").arg(from, to);
        ImportedCalculator box(importSketch(variables, "1 in a / 2 block " + name + " IN<1 / 3 out r <2"));
        ImportedCalculator text(
            importText(variables, "s := " + name + "(a); t := " + to + "_TO_REAL(" + name + "(a));"));
        QRandomGenerator random(5);
        for (int round = 0; round < 100; ++round) {
            const From a = anyOfType<From>(random);
            for (ImportedCalculator* each : {&box, &text}) {
                each->set("a", a);
                each->scan();
            }
            QVERIFY2(box.get("r") == int(To(a)) && text.get("s") == int(To(a)) && text.real("t") == float(To(a)),
                     qPrintable(name + ' ' + QString::number(a)));
        }
    }

    template <typename From>
    static void checkConversionsFrom(const QString& from) {
        checkConversion<From, qint8>(from, "SINT");
        checkConversion<From, quint8>(from, "BYTE");
        checkConversion<From, qint16>(from, "INT");
        checkConversion<From, quint16>(from, "WORD");
        checkConversion<From, qint32>(from, "DINT");
        checkConversion<From, quint32>(from, "UDINT");
    }

    /// The largest error, in units of the last place of the true value or of `floor` if that is larger.
    static double worstError(const QString& call, const std::function<double(double)>& truth,
                             const std::function<float(double)>& pick, float floor = 0) {
        ImportedCalculator calculator(importText("x:REAL y:REAL", "y := " + call + ';'));
        QRandomGenerator random(3);
        double worst = 0;
        for (int round = 0; round < 2000; ++round) {
            const float x = pick(random.generateDouble());
            calculator.setReal("x", x);
            calculator.scan();
            const float size = std::max(std::abs(float(truth(x))), floor);
            worst =
                std::max(worst, std::abs(calculator.real("y") - truth(x)) / (std::nextafter(size, INFINITY) - size));
        }
        return worst;
    }

private Q_SLOTS:
    void wholeNumbersWrapAsInC() {
        checkType<qint8>("SINT");
        checkType<quint8>("USINT");
        checkType<qint16>("INT");
        checkType<quint16>("UINT");
        checkType<qint32>("DINT");
        checkType<quint32>("DWORD");
    }

    void conversionsKeepTheLowBits() {
        checkConversionsFrom<qint8>("SINT");
        checkConversionsFrom<quint8>("USINT");
        checkConversionsFrom<qint16>("INT");
        checkConversionsFrom<quint16>("UINT");
        checkConversionsFrom<qint32>("DINT");
        checkConversionsFrom<quint32>("DWORD");
    }

    void realsRoundToEvenAndThenWrap() {
        const LoadedProject loaded =
            importText("x:REAL i:INT u:UINT t:DINT d:UDINT",
                       "i := REAL_TO_INT(x); u := REAL_TO_UINT(x); t := TRUNC(x); d := REAL_TO_UDINT(x);");
        QCOMPARE(runScans(loaded, "x=0.5,1.5,2.5,-2.5,-2.7,40000.9,70000", "i u t"),
                 "0,2,2,-2,-3,-25535,4464 0,2,2,0,0,40001,4464 0,1,2,-2,-2,40000,70000");
        QCOMPARE(runScans(loaded, "x=-1,7.5,4e9", "d"), "0,8,-294967296");
    }

    void unsignedWordsCompareAndDivideByValue() {
        const LoadedProject loaded = importSketch(
            "raw:UINT=40000 high:BOOL half:WORD",
            "1 in raw / 2 in 1000 / 3 block GT IN1<1 IN2<2 / 4 coil high <3 / 5 in 2 / 6 block DIV IN1<1 IN2<5 / 7 out half <6");
        QCOMPARE(runScans(loaded, "M9=0", "high half"), "1 20000");
    }

    void constantsTakeTheTypeOfWhatTheyFeed() {
        QCOMPARE(
            runScans(
                importSketch(
                    "a:BOOL d:DINT",
                    "1 in a / 2 in 300 / 3 in 400 / 4 block SEL G<1 IN0<2 IN1<3 / 5 block MUL IN1<4 IN2<2 / 6 out d <5"),
                "a=01", "d"),
            "90000,120000");
        QCOMPARE(runScans(importSketch(
                              "r:REAL",
                              "1 in 1 / 2 in 4 / 3 block DIV IN1<1 IN2<2 / 4 block ADD IN1<3 IN2<4.OUT / 5 out r <4"),
                          "M9=000", "r"),
                 "0.25,0.5,0.75");
        QCOMPARE(runScans(importText("n:INT x:BOOL d:DINT", "x := n < 100000; d := INT_TO_DINT(n) * 100000;"), "n=-3,3",
                          "x d"),
                 "11 -300000,300000");
    }

    void bcd() {
        const LoadedProject loaded = importText("u:UINT w:WORD v:UINT ok:BOOL",
                                                "w := UINT_TO_BCD_WORD(u); v := WORD_BCD_TO_UINT(IN := u, ENO => ok);");
        QCOMPARE(runScans(loaded, "u=0,1234,39321,26", "w v ok"), "0,4660,37665,38 0,0,9999,0 1010");
    }

    void wideCountersCountPastAnInt() {
        const LoadedProject loaded = importSketch(
            "a:BOOL load:BOOL q:BOOL n:DINT",
            "1 in a / 2 in load / 3 in 100000 / 4 block CTD_DINT:k CD<1 LD<2 PV<3 / 5 coil q <4.Q / 6 out n <4.CV");
        QCOMPARE(runScans(loaded, "a=001101 load=010000", "q n"), "100000 0,100000,99999,99999,99999,99998");
        QCOMPARE(
            runScans(importText("a:BOOL r:BOOL k:CTU_UDINT q:BOOL", "k(CU := a, R := r, PV := 4000000000); q := k.Q;"),
                     "a=10100 r=00001", "k q"),
            "1,1,2,2,0 00000");
    }

    void timesGrowWhereAWordIsTooShort() {
        QCOMPARE(runScans(importText("n:INT t:TIME s:DINT r:REAL",
                                     "t := INT_TO_TIME(n) + T#500ms; s := TIME_TO_DINT(t); r := TIME_TO_REAL(t);"),
                          "n=1,3600", "t s r"),
                 "150,360050 1,3600 1.5,3600.5");
        QCOMPARE(runScans(importText("n:INT r:REAL t:TIME u:TIME", "t := T#1ms * n; u := REAL_TO_TIME(r);"),
                          "n=20,21 r=0.3,0.305", "t u"),
                 "2,3 30,31");
        const QString timers =
            "1 in a / 2 in T#30ms / 3 block TON:t IN<1 PT<2 / 4 out e <3.ET / 5 block TOF:u IN<1 PT<2 / 6 out f <5.ET / 7 block TP:v IN<1 PT<2 / 8 out g <7.ET";
        const QString variables = "a:BOOL e:TIME f:TIME g:TIME h:TIME", inputs = "a=011111000001001000";
        QCOMPARE(runScans(importSketch(variables, timers + " / 9 in T#1h / 10 out h <9"), inputs, "e f g"),
                 runScans(importSketch(variables, timers), inputs, "e f g"));
        ImportedCalculator hours(importSketch("e:TIME", "1 in T#1h / 2 block TON:t IN<0 PT<1 / 3 out e <2.ET"));
        for (int scan = 0; scan < 33000; ++scan)
            hours.scan();
        QCOMPARE(hours.get("e"), 33000);
    }

    void builtInFunctionsAreCloseToTheCLibrary() {
        const auto anySize = [](double share) { return float(std::exp2(250 * share - 125)); };
        const auto within = [](double limit) { return [=](double share) { return float((2 * share - 1) * limit); }; };
        QCOMPARE_LE(worstError("SQRT(x)", sqrt, anySize), 1);
        QCOMPARE_LE(worstError("LN(x)", log, anySize), 1);
        QCOMPARE_LE(worstError("LN(x)", log, [](double share) { return float(0.5 + 2 * share); }), 1);
        QCOMPARE_LE(worstError("LOG(x)", log10, anySize), 2);
        QCOMPARE_LE(worstError("EXP(x)", exp, within(87)), 2);
        QCOMPARE_LE(worstError("SIN(x)", sin, within(1000), 0.01F), 2);
        QCOMPARE_LE(worstError("COS(x)", cos, within(1000), 0.01F), 2);
        QCOMPARE_LE(worstError("TAN(x)", tan, within(1.5)), 4);
        QCOMPARE_LE(worstError("ATAN(x)", atan, within(5)), 3);
        QCOMPARE_LE(worstError("ASIN(x)", asin, within(1)), 5);
        QCOMPARE_LE(worstError("ACOS(x)", acos, within(1)), 5);
        QCOMPARE_LE(worstError(
                        "x ** 5", [](double x) { return std::pow(x, 5); }, within(100)),
                    4);
        QCOMPARE_LE(worstError("EXPT(2.0, x)", exp2, within(10)), 10);
        QCOMPARE(worstError("SQRT(x * x)", fabs, [](double share) { return std::floor(float(1 + 4000 * share)); }), 0);
    }

    void aRealWithNoNumberActsAsInOpenPlc() {
        const LoadedProject loaded = importText(
            "x:REAL late:REAL root:REAL sum:REAL n:INT m:INT less:BOOL other:BOOL",
            "m := REAL_TO_INT(late); root := SQRT(x); sum := root + 1.0; late := sum; n := REAL_TO_INT(sum); less := sum < 9.0; other := sum <> 3.0;");
        ImportedCalculator calculator(loaded);
        QStringList scans;
        for (const float x : {4.0F, -4.0F, 9.0F}) {
            calculator.setReal("x", x);
            calculator.scan();
            scans << QString("%1 %2 %3%4")
                         .arg(calculator.get("m"))
                         .arg(calculator.get("n"))
                         .arg(calculator.get("less"))
                         .arg(calculator.get("other"));
        }
        QCOMPARE(scans.join(" / "), "0 3 10 / 3 0 01 / 0 4 11");
    }

    void whatDiffersIsNeverSilent() {
        const auto reportOf = [](const QString& variables, const QString& sketch) {
            return textOf(importSketch("n:INT " + variables, sketch).report);
        };
        RB_CONTAINS(reportOf("l:LINT", "1 in n / 2 out l <1"), "l is a LINT in the source, but has 32 bits here");
        RB_CONTAINS(reportOf("r:LREAL", "1 in n / 2 out r <1"), "r is an LREAL");
        RB_CONTAINS(reportOf("d:DWORD", "1 in n / 2 out d <1"), "shown as a negative number");
        RB_CONTAINS(reportOf("", "1 in n / 2 block INT_TO_LINT IN<1 / 3 block LINT_TO_INT IN<2 / 4 out n <3"),
                    "INT_TO_LINT is a LINT");
        RB_CONTAINS(reportOf("s:STRING", "1 in s / 2 out n <1"), "s is of the type STRING");
        RB_CONTAINS(reportOf("p:TIME", "1 in p / 2 block ADD IN1<1 IN2<1 / 3 out p <2"),
                    "only for times up to 327.67s");
        QVERIFY(
            hasErrors(checkProject(importSketch("l:LINT=5000000000 n:INT", "1 in l / 2 out n <1").project).problems()));
    }

    /// Untidy projects mix types that OpenPLC would refuse. The import must still make rungs that the checker takes.
    void anyMixOfTypesIsValidOrMarked() {
        const QString variables =
            "x:BOOL s:SINT y:BYTE i:INT u:UINT d:DINT w:DWORD l:LINT r:REAL t:TIME v:INT[0..3] f:REAL[1..2] b:BOOL[0..1] M1:Own";
        const QStringList targets = QString("x s y i u d w l r t v[i] v[1] f[d] b[u] w.20 M1.In").split(' ');
        const QStringList values =
            targets +
            QString("0 1 -1 300 40000 16#FFFF 100000 4000000000 2.5 0.0 -1.0E30 TRUE T#5ms T#2h UINT#7 M1.Out")
                .split(' ');
        const QStringList unary =
            QString(
                "NOT ABS MOVE TRUNC SQRT REAL_TO_INT INT_TO_REAL TO_UDINT TO_SINT TO_BOOL TIME_TO_INT TIME_TO_REAL DINT_TO_TIME UINT_TO_BCD BCD_TO_UINT")
                .split(' ');
        const QStringList binary = QString("ADD SUB MUL DIV MOD AND XOR GT EQ MIN SHL ROR EXPT MUX").split(' ');
        const QString own =
            pouElement("Own", variableList("inputVars", "In:BYTE") + variableList("outputVars", "Out:REAL"),
                       textBody("Out := In;"), "functionBlock");
        QRandomGenerator random(11);
        const auto pick = [&](const QStringList& choices) { return choices[random.bounded(int(choices.size()))]; };
        int valid = 0;
        for (int round = 0; round < 1200; ++round) {
            const QString a = pick(values), b = pick(values), c = pick(values), target = pick(targets),
                          sign = pick({"+", "-", "*", "/", "MOD", "<", "=", "OR"});
            const QString text = pick({target + " := " + a + ' ' + sign + ' ' + b + ';',
                                       "IF x THEN " + target + " := " + pick(binary) + '(' + pick(unary) + '(' + a +
                                           ") " + sign + ' ' + b + ", " + c + "); END_IF;"});
            const QString last = pick({pick(binary) + " IN1<4 IN2<3", pick(unary) + " IN<4", "TON:k IN<3 PT<4",
                                       "CTU:k CU<3 PV<4", "CTUD_UDINT:k LD<3 PV<4"});
            const QString sketch =
                QString(
                    "1 in %1 / 2 in %2 / 3 in %3 / 4 block %4 %5 IN1<1 IN2<2 / 5 block %6 / 6 out %7 <5%8 / 7 block Own:M1 In<2")
                    .arg(a, b, c, pick(binary), pick({"", "EN<3"}), last, target,
                         last.contains(':') ? pick({"", last.contains("PT") ? ".ET" : ".CV"}) : "");
            const bool isText = round % 2 == 0;
            const QString body = isText ? textBody(text + " M1(In := " + c + ");") : ladderBody(sketch);
            const LoadedProject loaded = must(readProgram(plcopenProject(variables, body, own), "xml"));
            const Diagnostics problems = checkProject(loaded.project).problems();
            QVERIFY2(hasErrors(problems) == textOf(loaded.report).contains("stays as a placeholder"),
                     qPrintable((isText ? text : sketch) + '\n' + textOf(problems).section("error", 1)));
            valid += hasErrors(problems) ? 0 : 1;
        }
        QVERIFY(valid > 600);
    }

    void retainedVariablesOutlastAPowerCut() {
        const QString lists =
            variableList("localVars retain='true'", "total:DINT=5 done:BOOL k:CTU lamp:BOOL@%QX0.0 t:TON") +
            variableList("localVars", "lost:INT");
        const LoadedProject loaded = must(readProgram(
            plcopenFile(
                pouElement(
                    "main", lists,
                    textBody(
                        "total := total + 1; lost := lost + 1; IF lost = 2 THEN done := TRUE; END_IF; k(CU := lost = 2, PV := 9);")),
                taskElement("T#10ms", "main")),
            "xml"));
        const CompileJob job = jobFor(loaded.project);
        Interpreter engine(job.program);
        engine.scan();
        engine.scan();
        engine.cutPower();
        engine.scan();
        QStringList values;
        for (const QString name : {"total", "done", "k", "lost"})
            values << QString::number(engine.get(must(job.tags.resolve(name))));
        QCOMPARE(values.join(' '), "8 1 1 1");
        for (const QString note : {"lamp is retained in the source. Here it starts afresh",
                                   "t is retained in the source", "are marked RETAIN"})
            RB_CONTAINS(textOf(loaded.report), note);
    }

    void wordAddressesStayOrdinaryWords() {
        const LoadedProject loaded = importText("level:UINT@%IW0 flow:REAL@%MD0 valve:UINT@%QW0", "valve := level;");
        QCOMPARE(operandOf(loaded, "level") + operandOf(loaded, "flow") + operandOf(loaded, "valve"), "D0D1D3");
        QCOMPARE(runScans(loaded, "level=65535,", "valve"), "65535");
    }
};

RB_TEST(PlcopenNumbersTest)

} // namespace rb::test

#include "plcopen_numbers_test.moc"
