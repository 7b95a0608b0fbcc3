#include "tests/support/iec_functions.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace rb::test {
namespace {

struct IecRange {
    qint64 lowest, count;
};

IecRange iecRange(const QString& type) {
    static const std::map<QString, IecRange> ranges = {
        {"BOOL", {0, 2}},     {"INT", {-32768, 65536}},         {"UINT", {0, 65536}},
        {"WORD", {0, 65536}}, {"DINT", {INT32_MIN, 1LL << 32}}, {"DWORD", {0, 1LL << 32}}};
    if (!ranges.contains(type))
        throw IecFault{type + " is no whole-number type"};
    return ranges.at(type);
}

IecValue iecWrapped(qint64 value, const QString& type) {
    const auto [lowest, count] = iecRange(type);
    return {type, double(((value - lowest) & (count - 1)) + lowest)};
}

void iecDemand(bool holds, const QString& otherwise) {
    if (!holds)
        throw IecFault{otherwise};
}

/// The one type of all the inputs.
QString iecTypeOfAll(const std::vector<IecValue>& inputs) {
    QString type = "INT";
    for (const IecValue& each : inputs)
        type = each.type.isEmpty() ? type : each.type;
    for (const IecValue& each : inputs)
        iecExpect(each, type);
    return type;
}

IecValue iecConversion(const QString& from, const QString& to, const IecValue& input, bool enabled) {
    const double value = iecExpect(input, from).value;
    if (to == "REAL")
        return {to, double(float(value))};
    if (from != "REAL")
        return iecWrapped(qint64(value), to);
    const double whole = enabled ? std::nearbyint(value) : 0;
    iecDemand(std::abs(whole) < 1e10 && iecWrapped(qint64(whole), to).value == whole, "A REAL does not fit " + to);
    return {to, whole};
}

bool iecHolds(const QString& name, double a, double b) {
    if (a == b)
        return name == "EQ" || name == "LE" || name == "GE";
    return name == "NE" || name.startsWith(a < b ? 'L' : 'G');
}

double iecRealStep(const QString& name, float a, float b) {
    iecDemand(name != "MOD" && (name != "DIV" || b != 0), "A REAL " + name + " has no result");
    if (name == "ADD" || name == "SUB")
        return double(name == "ADD" ? a + b : a - b);
    return double(name == "MUL" ? a * b : a / b);
}

qint64 iecWholeStep(const QString& name, qint64 a, qint64 b) {
    if (name == "ADD" || name == "SUB")
        return name == "ADD" ? a + b : a - b;
    if (name == "MUL")
        return a * b;
    if (name == "AND" || name == "OR")
        return name == "AND" ? a & b : a | b;
    if (name == "XOR")
        return a ^ b;
    iecDemand(name == "DIV" || name == "MOD", "There is no function " + name);
    if (b == 0 || (a == INT32_MIN && b == -1))
        throw IecFault{"A division stops the PLC"};
    return name == "DIV" ? a / b : a % b;
}

IecValue iecShift(bool left, const IecValue& bits, const IecValue& count) {
    iecDemand(bits.type.endsWith("WORD"), "A shift of " + bits.type);
    const double places = iecExpect(count, "INT").value;
    if (places < 0 || places > 31) // A PC takes the low five bits of the count.
        return {bits.type, bits.type == "WORD" ? 0 : 12345.0};
    return iecWrapped(left ? qint64(bits.value) << int(places) : qint64(bits.value) >> int(places), bits.type);
}

IecValue iecChain(const QString& name, const std::vector<IecValue>& inputs, const QString& type) {
    double result = inputs.front().value;
    for (size_t i = 1; i < inputs.size(); ++i) {
        const double next = inputs[i].value;
        if (name == "MIN" || name == "MAX")
            result = name == "MIN" ? std::min(result, next) : std::max(result, next);
        else if (type == "REAL")
            result = iecRealStep(name, float(result), float(next));
        else
            result = iecWrapped(iecWholeStep(name, qint64(result), qint64(next)), type).value;
    }
    return {type, result};
}

} // namespace

std::optional<IecValue> iecLiteral(const QString& text) {
    static const QRegularExpression number(R"(^(?:([A-Z]+)#)?(?:16#([0-9A-F]+)|(-?\d+)|(-?\d+\.\d+(?:E[-+]?\d+)?))$)");
    static const QRegularExpression time(R"(^T#([0-9.]+)(m?)s$)");
    if (const auto match = time.match(text); match.hasMatch())
        return IecValue{"TIME", std::round(match.captured(1).toDouble() * (match.captured(2).isEmpty() ? 1e6 : 1e3))};
    if (text == "TRUE")
        return IecValue{"BOOL", 1};
    const auto match = number.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const QString type = match.captured(1);
    if (match.hasCaptured(4))
        return iecExpect({"REAL", double(match.captured(4).toFloat())}, type.isEmpty() ? "REAL" : type);
    const IecValue whole{
        {}, double(match.hasCaptured(2) ? match.captured(2).toLongLong(nullptr, 16) : match.captured(3).toLongLong())};
    return type.isEmpty() ? whole : iecExpect(whole, type);
}

IecValue iecExpect(const IecValue& value, const QString& type) {
    const bool fits =
        value.type.isEmpty() ? iecWrapped(qint64(value.value), type).value == value.value : value.type == type;
    if (!fits)
        throw IecFault{QString("%1 %2 where %3 belongs").arg(value.type).arg(value.value).arg(type)};
    return {type, value.value};
}

IecValue iecFunction(const QString& name, std::vector<IecValue> inputs, bool enabled) {
    if (name.contains("_TO_"))
        return iecConversion(name.section('_', 0, 0), name.section('_', -1), inputs.at(0), enabled);
    if (name == "SHL" || name == "SHR")
        return iecShift(name == "SHL", inputs.at(0), inputs.at(1));
    if (name == "MUL" && inputs.at(0).type == "TIME")
        return {"TIME", inputs[0].value * inputs.at(1).value};
    if (name == "SEL")
        return {iecTypeOfAll({inputs.at(1), inputs.at(2)}),
                inputs[iecExpect(inputs[0], "BOOL").value != 0 ? 2 : 1].value};
    const QString type = iecTypeOfAll(inputs);
    const double first = inputs.at(0).value;
    if (name == "MOVE")
        return {type, first};
    if (QStringList{"EQ", "NE", "LT", "LE", "GT", "GE"}.contains(name)) {
        bool holds = true;
        for (size_t i = 1; i < inputs.size(); ++i)
            holds = holds && iecHolds(name, inputs[i - 1].value, inputs[i].value);
        return {"BOOL", holds ? 1.0 : 0.0};
    }
    const bool isPattern = type == "BOOL" || type.endsWith("WORD");
    iecDemand(isPattern == QStringList{"AND", "OR", "XOR", "NOT"}.contains(name), name + " does not take " + type);
    if (!enabled)
        return {type, 1};
    if (name == "NOT")
        return iecWrapped(~qint64(first), type);
    if (name == "ABS")
        return type == "REAL" ? IecValue{type, std::abs(first)} : iecWrapped(qint64(std::abs(first)), type);
    if (name == "LIMIT")
        return {type, std::clamp(inputs.at(1).value, first, inputs.at(2).value)};
    return iecChain(name, inputs, type);
}

} // namespace rb::test
