#include "core/formats/plcopen/block_types.h"

#include "core/formats/plcopen/literals.h"

#include <QHash>

namespace rb::plcopen {
namespace {

const std::vector<BlockType>& blockTypes() {
    using enum BlockKind;
    static const QStringList one = {"IN"}, two = {"IN1", "IN2"}, timed = {"IN", "PT"};
    static const std::vector<BlockType> types = {
        {"AND", Logic, Op::WordAnd, two},
        {"OR", Logic, Op::WordOr, two},
        {"XOR", Logic, Op::WordXor, two},
        {"NOT", Logic, Op::Invert, one},
        {"EQ", Compare, Op::Equal, two},
        {"NE", Compare, Op::NotEqual, two},
        {"LT", Compare, Op::Less, two},
        {"LE", Compare, Op::LessEqual, two},
        {"GT", Compare, Op::Greater, two},
        {"GE", Compare, Op::GreaterEqual, two},
        {"ADD", Arithmetic, Op::Add, two},
        {"SUB", Arithmetic, Op::Subtract, two},
        {"MUL", Arithmetic, Op::Multiply, two},
        {"DIV", Arithmetic, Op::Divide, two},
        {"MOD", Arithmetic, Op::Modulo, two},
        {"SHL", Arithmetic, Op::ShiftLeft, {"IN", "N"}},
        {"SHR", Arithmetic, Op::ShiftRight, {"IN", "N"}},
        {"ROL", Rotation, Op::Empty, {"IN", "N"}},
        {"ROR", Rotation, Op::Empty, {"IN", "N"}},
        {"MOVE", Copy, Op::Move, one},
        {"TO_BOOL", Conversion, Op::Empty, one},
        {"TO_NUMBER", Conversion, Op::Empty, one},
        {"TO_SECONDS", Conversion, Op::Empty, one},
        {"TO_TIME", Conversion, Op::Empty, one},
        {"TO_BCD", Conversion, Op::Empty, one},
        {"FROM_BCD", Conversion, Op::Empty, one},
        {"TRUNC", Conversion, Op::Empty, one},
        {"SEL", Choice, Op::Empty, {"G", "IN0", "IN1"}},
        {"MUX", Choice, Op::Empty, {"K", "IN0", "IN1"}},
        {"MIN", Choice, Op::Empty, two},
        {"MAX", Choice, Op::Empty, two},
        {"LIMIT", Choice, Op::Empty, {"MN", "IN", "MX"}},
        {"ABS", Choice, Op::Empty, one},
        {"TON", Timer, Op::OnDelay, timed, {"Q", "ET"}},
        {"TOF", Timer, Op::OffDelay, timed, {"Q", "ET"}},
        {"TP", Timer, Op::Pulse, timed, {"Q", "ET"}},
        {"CTU", Counter, Op::CountUp, {"CU", "R", "PV"}, {"Q", "CV"}},
        {"CTD", Counter, Op::CountDown, {"CD", "LD", "PV"}, {"Q", "CV"}},
        {"CTUD", Counter, Op::Empty, {"CU", "CD", "R", "LD", "PV"}, {"QU", "QD", "CV"}},
        {"R_TRIG", Trigger, Op::OneShotUp, {"CLK"}, {"Q"}},
        {"F_TRIG", Trigger, Op::OneShotDown, {"CLK"}, {"Q"}},
        {"SR", Latch, Op::Set, {"S1", "R"}, {"Q1"}},
        {"RS", Latch, Op::Reset, {"S", "R1"}, {"Q1"}}};
    return types;
}

/// `from` is empty in the forms that take any type, such as TO_INT.
QString conversionName(const QString& from, const QString& to) {
    if (from.endsWith("BCD") && isIntegerType(to))
        return "FROM_BCD";
    if (to.startsWith("BCD") && isIntegerType(from))
        return "TO_BCD";
    if (!from.isEmpty() && from != "BOOL" && from != "TIME" && !findIecType(from))
        return {};
    if (to == "BOOL")
        return "TO_BOOL";
    if (to == "TIME")
        return from == "TIME" ? "MOVE" : "TO_TIME";
    if (!findIecType(to))
        return {};
    return from == "TIME" ? "TO_SECONDS" : "TO_NUMBER";
}

QString plainBlockName(const QString& name) {
    static const QHash<QString, QString> timeForms = {{"ADD_TIME", "ADD"}, {"SUB_TIME", "SUB"}, {"MULTIME", "MUL"},
                                                      {"MUL_TIME", "MUL"}, {"DIV_TIME", "DIV"}, {"DIVTIME", "DIV"}};
    const QStringList words = name.split('_');
    if (const qsizetype to = words.indexOf("TO"); to >= 0)
        return conversionName(words.mid(0, to).join('_'), words.mid(to + 1).join('_'));
    if (words.size() == 2 && findIecType(words[1]))
        return words[0];
    return timeForms.value(name, name);
}

} // namespace

bool BlockType::isExtensible() const {
    static const QStringList extensible = {"AND", "OR", "XOR", "ADD", "MUL", "EQ", "LT",
                                           "LE",  "GT", "GE",  "MIN", "MAX", "MUX"};
    return extensible.contains(name);
}

QString BlockType::pinAt(int position) const {
    if (isUsers())
        return parameters.value(position);
    return (hasState() ? inputs + outputs : inputs).value(position);
}

bool BlockType::takesData(const QString& pin) const {
    return isFunction() && !isUsers() && kind != BlockKind::Conversion && pin != "EN" && pin != "G" && pin != "K" &&
           pin != "N";
}

const IecType* typeAtEnd(const QString& name) {
    return findIecType(name.section('_', -1).toUpper());
}

const IecType* typeAtStart(const QString& name) {
    return findIecType(name.section('_', 0, 0).toUpper());
}

const BlockType& blockType(const QString& name) {
    static const BlockType unknown;
    const QString plain = plainBlockName(name.toUpper());
    for (const BlockType& type : blockTypes())
        if (type.name == plain)
            return type;
    return unknown;
}

QString standardPin(const BlockType& type, const QString& name) {
    static const QHash<QString, QString> spellings = {
        {"RESET", "R"}, {"RESET1", "R1"}, {"SET", "S"}, {"SET1", "S1"}, {"LOAD", "LD"}};
    const QString upper = name.toUpper();
    return type.hasState() && !type.isUsers() ? spellings.value(upper, upper) : upper;
}

QString blockNameFor(Op op) {
    for (const BlockType& type : blockTypes())
        if (type.op == op)
            return type.name;
    return {};
}

} // namespace rb::plcopen
