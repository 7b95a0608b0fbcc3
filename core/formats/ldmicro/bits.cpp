#include "core/base/spelling.h"
#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/fields.h"
#include "core/formats/ldmicro/series.h"

namespace rb::ldmicro {
namespace {

/// Shifts work at the size of their source, and fill a larger destination with zeros.
class Shifter {
public:
    Shifter(const SourceElement& source, Value value, Value destination)
        : m_series(source), m_value(std::move(value)), m_destination(std::move(destination)),
          m_workBytes(std::max(m_value.bytes, m_destination.bytes) > 2 ? 4 : 2) {}

    Circuit logical(Op op, const Value& by) { return finish(op, bits(), by); }

    /// To the right, with copies of the sign coming in: a negative number is inverted before and after.
    Circuit keepingSign(const Value& by) {
        const Value value = m_series.withSign(m_value);
        const Value inversion = m_series.worked(Op::Move, {Value::constant(0)}, m_workBytes);
        m_series.openBranch();
        m_series.compare(Op::Less, value, Value::constant(0));
        m_series.move(Value::constant(-1), inversion);
        m_series.closeBranch();
        const Value positive = m_series.worked(Op::WordXor, {value, inversion}, m_workBytes);
        m_series.store(Op::ShiftRight, {positive, by}, positive);
        return finish(Op::WordXor, positive, inversion);
    }

    Circuit rotated(bool toLeft, const Value& by) {
        const Value width = Value::constant(8 * qint64(m_value.bytes));
        Value turn = Value::constant((by.number & maskOf(1)) % width.number);
        Value rest = Value::constant(width.number - turn.number);
        if (!by.isConstant()) {
            turn = m_series.worked(Op::WordAnd, {by, Value::constant(maskOf(1))}, 2);
            m_series.store(Op::Modulo, {turn, width}, turn);
            rest = m_series.worked(Op::Subtract, {width, turn}, 2);
        }
        const Value all = bits();
        const Value high = m_series.worked(Op::ShiftLeft, {all, toLeft ? turn : rest}, m_workBytes);
        const Value low = m_series.worked(Op::ShiftRight, {all, toLeft ? rest : turn}, m_workBytes);
        return finish(Op::WordOr, high, low);
    }

private:
    Value bits() {
        if (m_value.isConstant())
            return Value::constant(wrappedTo(m_workBytes, m_value.number & maskOf(m_value.bytes)));
        return m_series.withZeros(m_value, m_workBytes);
    }

    Circuit finish(Op op, const Value& a, const Value& b) {
        if (m_destination.bytes == m_value.bytes) {
            m_series.store(op, {a, b}, m_destination);
            return m_series.finish();
        }
        const Value result = m_series.worked(op, {a, b}, m_workBytes);
        m_series.store(Op::WordAnd, {result, Value::constant(wrappedTo(4, maskOf(m_value.bytes)))}, m_destination);
        return m_series.finish();
    }

    Series m_series;
    Value m_value, m_destination;
    int m_workBytes;
};

QString bitName(const Value& word, qint64 bit) {
    return word.text + '.' + QString::number(bit);
}

/// A scratch word in which each bit is the one of `value` that `origins` names, or off for -1.
Value withBitsFrom(Series& series, const Value& value, const QList<int>& origins) {
    const int bytes = int(origins.size() / 8);
    const Value from = series.worked(Op::Move, {value}, bytes);
    Value to = series.worked(Op::Move, {Value::constant(0)}, bytes);
    for (int bit = 0; bit < origins.size(); ++bit) {
        if (origins[bit] < 0)
            continue;
        series.openBranch();
        series.add(Op::Contact, {bitName(from, origins[bit])});
        series.add(Op::Set, {bitName(to, bit)});
        series.closeBranch();
    }
    return to;
}

/// A word in which only this bit is on.
Value maskFor(Series& series, const Value& bit, int bytes) {
    if (bit.isConstant())
        return Value::constant(wrappedTo(4, qint64(1) << bit.number));
    return series.worked(Op::ShiftLeft, {Value::constant(1), bit}, bytes);
}

bool isBitOf(const Value& bit, const Value& word) {
    return !bit.isConstant() || (bit.number >= 0 && bit.number < 8 * qint64(word.bytes));
}

} // namespace

/// LDmicro's firmware does not extend the sign of a source that is smaller than the destination.
Converted bitLogic(const SourceElement& source) {
    static const QHash<QString, Op> ops = {
        {"AND", Op::WordAnd}, {"OR", Op::WordOr}, {"XOR", Op::WordXor}, {"NOT", Op::WordXor}};
    const bool inverts = source.keyword == "NOT";
    const auto operands = source.operands(inverts ? 2 : 3);
    if (!operands)
        return std::nullopt;
    const Value& destination = operands->at(0);
    Series series(source);
    const Value a = series.withZeros(operands->at(1), destination.bytes);
    const Value b = inverts ? Value::constant(-1) : series.withZeros(operands->at(2), destination.bytes);
    series.store(ops[source.keyword], {a, b}, destination);
    return series.finish();
}

Converted shift(const SourceElement& source) {
    const auto operands = source.operands(3);
    if (!operands)
        return std::nullopt;
    const Value& by = operands->at(2);
    if (by.isConstant() && (by.number < 0 || by.number > 32))
        return std::nullopt;
    Shifter shifter(source, operands->at(1), operands->at(0));
    if (source.keyword == "SHR")
        return shifter.keepingSign(by);
    if (source.keyword == "ROL" || source.keyword == "ROR")
        return shifter.rotated(source.keyword == "ROL", by);
    return shifter.logical(source.keyword == "SHL" ? Op::ShiftLeft : Op::ShiftRight, by);
}

Converted changeBit(const SourceElement& source) {
    const auto operands = source.operands(2);
    if (!operands || !isBitOf(operands->at(1), operands->at(0)))
        return std::nullopt;
    const Value &word = operands->at(0), &bit = operands->at(1);
    const bool sets = source.keyword == "SET_BIT";
    Series series(source);
    if (bit.isConstant() && word.kind == Value::Kind::Word) {
        series.add(sets ? Op::Set : Op::Reset, {bitName(word, bit.number)});
        if (bit.number == 8 * word.bytes - 1)
            series.wrap(word);
        return series.finish();
    }
    const Value mask = maskFor(series, bit, word.bytes);
    if (sets)
        series.store(Op::WordOr, {word, mask}, word);
    else
        series.store(Op::WordAnd, {word, series.worked(Op::WordXor, {mask, Value::constant(-1)}, word.bytes)}, word);
    return series.finish();
}

Converted testBit(const SourceElement& source) {
    const auto word = source.has(2) ? source.value(source.fields[0]) : std::nullopt;
    const auto bit = word ? source.value(source.fields[1]) : std::nullopt;
    if (!bit || !isBitOf(*bit, *word))
        return std::nullopt;
    const bool isSet = source.keyword == "IF_BIT_SET";
    if (bit->isConstant() && word->kind == Value::Kind::Word)
        return source.one(isSet ? Op::Contact : Op::ContactNot, {bitName(*word, bit->number)});
    Series series(source);
    const Value found = series.worked(Op::WordAnd, {*word, maskFor(series, *bit, word->bytes)}, word->bytes);
    series.compare(isSet ? Op::NotEqual : Op::Equal, found, Value::constant(0));
    return series.finish();
}

/// OPPOSITE reverses the bits. SWAP reverses the bytes, and changes the halves of a byte that stays in the middle.
Converted reorderBits(const SourceElement& source) {
    const auto operands = source.operands(2);
    if (!operands)
        return std::nullopt;
    const Value &destination = operands->at(0), &value = operands->at(1);
    const bool swaps = source.keyword == "SWAP";
    if (swaps && value.bytes <= 2)
        return Shifter(source, value, destination).rotated(true, Value::constant(4 * qint64(value.bytes)));
    QList<int> origins;
    for (int bit = 0; bit < 8 * value.bytes; ++bit) {
        const int mirroredByte = value.bytes - 1 - bit / 8;
        if (!swaps)
            origins << 8 * value.bytes - 1 - bit;
        else
            origins << (mirroredByte == bit / 8 ? bit ^ 4 : 8 * mirroredByte + bit % 8);
    }
    Series series(source);
    Value result = withBitsFrom(series, value, origins);
    if (value.bytes == 2)
        result = series.withZeros(result, destination.bytes);
    series.move(result, destination);
    return series.finish();
}

/// The fields say where bits 7 to 0 of the source go.
Converted bus(const SourceElement& source) {
    const auto destination = source.has(10) ? source.destination(source.fields[0]) : std::nullopt;
    const auto value = destination ? source.value(source.fields[1]) : std::nullopt;
    if (!value)
        return std::nullopt;
    QList<int> origins(8, -1);
    bool crosses = false;
    for (int bit = 0; bit < 8; ++bit) {
        const qint64 place = parseInteger(source.fields[9 - bit]).value_or(-1);
        if (place < 0 || place > 7)
            return std::nullopt;
        origins[place] = bit;
        crosses = crosses || place != bit;
    }
    Series series(source);
    Value result = *value;
    if (crosses) {
        result = withBitsFrom(series, *value, origins);
        result.bytes = 1;
        if (!destination->isPort())
            series.wrap(result);
    }
    series.move(result, *destination);
    return series.finish();
}

} // namespace rb::ldmicro
