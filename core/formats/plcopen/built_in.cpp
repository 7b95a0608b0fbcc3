#include "core/formats/plcopen/built_in.h"

#include <cmath>

namespace rb::plcopen {
namespace {

/// The variables are "Name" for a REAL, or "Name:TYPE". One with no outputs is a function that gives a REAL.
struct BuiltInSource {
    QString name, inputs, outputs, locals, body;
};

/// A rung has no loops, so scaling by a power of two takes one step for each bit of the exponent. In `step`, {n} is
/// that bit's worth, {up} is 2 to the n, and {square} is the square of that.
QString forEachHalving(int largest, const QString& step) {
    QString steps;
    for (int n = largest; n >= 1; n /= 2)
        steps += QString(step)
                     .replace("{n}", QString::number(n))
                     .replace("{up}", QString::number(std::ldexp(1.0, n), 'E', 17))
                     .replace("{square}", QString::number(std::ldexp(1.0, 2 * n), 'E', 17));
    return steps;
}

/// Constants such as ln 2 are split in a short part, whose multiples are exact, and the rest.
std::vector<BuiltInSource> powerFunctions() {
    return {
        {"SQRT",
         "IN",
         {},
         "M Y",
         "IF IN > 0.0 THEN M := IN; SQRT := 1.0;"
         "  IF M < 1.0 THEN M := M * 8.507059173023462E37; SQRT := 1.0842021724855044E-19; END_IF;" +
             forEachHalving(32, "IF M >= {square} THEN M := M / {square}; SQRT := SQRT * {up}; END_IF;") +
             "  Y := (M + 2.0) / 3.0; Y := (Y + M / Y) * 0.5; Y := (Y + M / Y) * 0.5; Y := (Y + M / Y) * 0.5;"
             "  SQRT := SQRT * Y;"
             "ELSIF IN < 0.0 THEN SQRT := NO_NUMBER; END_IF;"},
        {"LN",
         "IN",
         {},
         "M S Z K:INT",
         "IF IN > 0.0 THEN M := IN;"
         "  IF M < 1.0 THEN M := M * 8.507059173023462E37; K := -126; END_IF;" +
             forEachHalving(64, "IF M >= {up} THEN M := M / {up}; K := K + {n}; END_IF;") +
             "  IF M > 1.4142135 THEN M := M * 0.5; K := K + 1; END_IF;"
             "  M := M - 1.0; S := M / (2.0 + M); Z := S * S;"
             "  Z := Z * (0.6666666667 + Z * (0.4 + Z * (0.2857142857 + Z * 0.2222222222)));"
             "  LN := INT_TO_REAL(K) * 0.693359375 + (M - (S * (M - Z) + INT_TO_REAL(K) * 2.1219444005E-4));"
             "ELSE LN := NO_NUMBER; END_IF;"},
        {"LOG", "IN", {}, {}, "LOG := LN(IN) / 2.302585093;"},
        {"EXP",
         "IN",
         {},
         "R K:INT",
         "IF IN > 88.72283 THEN EXP := NO_NUMBER;"
         "ELSIF IN > -87.33654 THEN K := REAL_TO_INT(IN * 1.442695041);"
         "  R := IN - INT_TO_REAL(K) * 0.693359375 + INT_TO_REAL(K) * 2.1219444005E-4;"
         "  EXP := 1.0 + (R + R * R * (0.5 + R * (0.1666666667 + R * (0.0416666667 + R * (0.0083333333 + R * (0.0013888889 + R * 0.0001984127))))));"
         "  IF K > 0 THEN EXP := EXP * 2.0; K := K - 1; END_IF;" +
             forEachHalving(
                 64,
                 "IF K >= {n} THEN EXP := EXP * {up}; K := K - {n}; ELSIF K <= -{n} THEN EXP := EXP / {up}; K := K + {n}; END_IF;") +
             "END_IF;"},
        {"EXPT",
         "IN1 IN2",
         {},
         "X N:DINT",
         "N := REAL_TO_DINT(IN2); EXPT := 1.0;"
         "IF IN1 = 0.0 AND IN2 > 0.0 THEN EXPT := 0.0;"
         "ELSIF (IN1 = 0.0 AND IN2 < 0.0) OR (IN1 < 0.0 AND DINT_TO_REAL(N) <> IN2) THEN EXPT := NO_NUMBER;"
         "ELSIF DINT_TO_REAL(N) = IN2 AND N < 32 AND N > -32 THEN X := IN1; N := ABS(N);" +
             QString("IF N MOD 2 = 1 THEN EXPT := EXPT * X; END_IF; N := N / 2; IF N > 0 THEN X := X * X; END_IF;")
                 .repeated(4) +
             "  IF N = 1 THEN EXPT := EXPT * X; END_IF;"
             "  IF IN2 < 0.0 THEN EXPT := 1.0 / EXPT; END_IF;"
             "ELSE EXPT := EXP(IN2 * LN(ABS(IN1)));"
             "  IF IN1 < 0.0 AND N MOD 2 <> 0 THEN EXPT := -EXPT; END_IF;"
             "END_IF;"}};
}

/// Takes whole quarter turns off the angle, and leaves the sine and cosine of the rest in S and C.
QString quarterTurns() {
    return "K := REAL_TO_DINT(IN * 0.6366197724);"
           "S := IN - DINT_TO_REAL(K) * 1.5703125 - DINT_TO_REAL(K) * 4.8351287841796875E-4 - DINT_TO_REAL(K) * 3.1391647865E-7;"
           "Z := S * S; K := K AND 3;"
           "C := 1.0 - Z * (0.5 - Z * (0.0416666667 - Z * (0.0013888889 - Z * (2.48015873E-5 - Z * 2.7557319E-7))));"
           "S := S - S * Z * (0.1666666667 - Z * (0.0083333333 - Z * (0.0001984127 - Z * 2.7557319E-6)));";
}

std::vector<BuiltInSource> angleFunctions() {
    const QString locals = "S C Z K:DINT";
    return {
        {"SIN",
         "IN",
         {},
         locals,
         quarterTurns() + "CASE K OF 0: SIN := S; 1: SIN := C; 2: SIN := -S; 3: SIN := -C; END_CASE;"},
        {"COS",
         "IN",
         {},
         locals,
         quarterTurns() + "CASE K OF 0: COS := C; 1: COS := -S; 2: COS := -C; 3: COS := S; END_CASE;"},
        {"TAN", "IN", {}, locals, quarterTurns() + "IF K = 0 OR K = 2 THEN TAN := S / C; ELSE TAN := -C / S; END_IF;"},
        {"ATAN",
         "IN",
         {},
         "X Z",
         "X := ABS(IN);"
         "IF X > 2.4142136 THEN X := -1.0 / X; ATAN := 1.570796327;"
         "ELSIF X > 0.4142136 THEN X := (X - 1.0) / (X + 1.0); ATAN := 0.7853981634; END_IF;"
         "Z := X * X;"
         "Z := Z * (0.3333333333 - Z * (0.2 - Z * (0.1428571429 - Z * (0.1111111111 - Z * (0.0909090909 - Z * (0.0769230769 - Z * (0.0666666667 - Z * 0.0588235294)))))));"
         "ATAN := ATAN + (X - X * Z);"
         "IF IN < 0.0 THEN ATAN := -ATAN; END_IF;"},
        {"ASIN", "IN", {}, {}, "ASIN := 2.0 * ATAN(IN / (1.0 + SQRT((1.0 - IN) * (1.0 + IN))));"},
        {"ACOS",
         "IN",
         {},
         {},
         "IF IN = -1.0 THEN ACOS := 3.141592654; ELSE ACOS := 2.0 * ATAN(SQRT((1.0 - IN) / (1.0 + IN))); END_IF;"}};
}

/// The example blocks of IEC 61131-3, which OpenPLC has in its library.
std::vector<BuiltInSource> controlBlocks() {
    const QString past = "Back1 Back2 Back3";
    const auto slopeOf = [](const QString& running, const QString& value, const QString& slope) {
        return QString("IF NOT %1 THEN %3 := 0.0; Back1 := %2; Back2 := %2;"
                       "ELSE %3 := (3.0 * (%2 - Back3) + Back1 - Back2) / (10.0 * TIME_TO_REAL(CYCLE)); END_IF;"
                       "Back3 := Back2; Back2 := Back1; Back1 := %2;")
            .arg(running, value, slope);
    };
    return {{"HYSTERESIS",
             "XIN1 XIN2 EPS",
             "Q:BOOL",
             {},
             "Q := (Q AND XIN1 >= XIN2 - EPS) OR (NOT Q AND XIN1 > XIN2 + EPS);"},
            {"INTEGRAL",
             "RUN:BOOL R1:BOOL XIN X0 CYCLE:TIME",
             "Q:BOOL XOUT",
             {},
             "IF RUN AND NOT R1 THEN XOUT := XOUT + XIN * TIME_TO_REAL(CYCLE); END_IF;"
             "IF R1 THEN XOUT := X0; END_IF; Q := NOT R1;"},
            {"DERIVATIVE", "RUN:BOOL XIN CYCLE:TIME", "XOUT", past, slopeOf("RUN", "XIN", "XOUT")},
            {"PID", "AUTO:BOOL PV SP X0 KP TR TD CYCLE:TIME", "XOUT", "Error Area Slope " + past,
             "Error := PV - SP;" + slopeOf("AUTO", "Error", "Slope") +
                 "IF AUTO THEN Area := Area + Error * TIME_TO_REAL(CYCLE); ELSE Area := TR * (X0 - Error); END_IF;"
                 "XOUT := KP * (Error + Area / TR + Slope * TD);"}};
}

XmlElement variablesElement(const QString& list, const QString& variables) {
    XmlElement element{list};
    for (const QString& each : variables.split(' ', Qt::SkipEmptyParts)) {
        const XmlElement type{.name = "type", .children = {{each.contains(':') ? each.section(':', 1) : "REAL"}}};
        element.children.push_back(
            {.name = "variable", .attributes = {{"name", each.section(':', 0, 0)}}, .children = {type}});
    }
    return element;
}

XmlElement builtInElement(const BuiltInSource& source) {
    const XmlElement declarations{.name = "interface",
                                  .children = {{.name = "returnType", .children = {{"REAL"}}},
                                               variablesElement("inputVars", source.inputs),
                                               variablesElement("outputVars", source.outputs),
                                               variablesElement("localVars", source.locals)}};
    return {.name = "pou",
            .attributes = {{"name", source.name}, {"pouType", source.outputs.isEmpty() ? "function" : "functionBlock"}},
            .children = {declarations, {.name = "body", .children = {{"ST", source.body}}}}};
}

std::vector<XmlElement> allBuiltInElements() {
    std::vector<XmlElement> elements;
    for (const std::vector<BuiltInSource>& group : {powerFunctions(), angleFunctions(), controlBlocks()})
        for (const BuiltInSource& source : group)
            elements.push_back(builtInElement(source));
    return elements;
}

} // namespace

const std::vector<XmlElement>& builtInPous() {
    static const std::vector<XmlElement> elements = allBuiltInElements();
    return elements;
}

} // namespace rb::plcopen
