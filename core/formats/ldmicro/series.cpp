#include "core/formats/ldmicro/series.h"

#include "core/formats/ldmicro/fields.h"

namespace rb::ldmicro {

void Series::closeBranch() {
    Q_ASSERT(m_open.size() > 1);
    Part branch = Part::branch(std::move(m_open.back()));
    m_open.pop_back();
    m_open.back().push_back(std::move(branch));
}

void Series::store(Op op, const QList<Value>& sources, const Value& destination) {
    const bool isWide =
        destination.isWide() || std::any_of(sources.begin(), sources.end(), std::mem_fn(&Value::isWide));
    const bool lowBitsSuffice = op != Op::Divide && op != Op::Modulo;
    QStringList args;
    for (const Value& source : sources) {
        if (isWide || !source.isConstant())
            args << source.text;
        else
            args << (lowBitsSuffice ? Value::constant(wrappedTo(2, source.number)) : besideInts(source)).text;
    }
    add(op, args << destination.text);
    wrap(destination);
}

void Series::move(const Value& from, const Value& to) {
    if (from.isConstant()) {
        const qint64 stored = to.isPort() ? from.number & maskOf(1) : wrappedTo(to.bytes, from.number);
        return add(Op::Move, {Value::constant(stored).text, to.text});
    }
    const Value source = to.bytes > 1 ? withSign(from) : from;
    add(Op::Move, {source.text, to.text});
    if (source.bytes > to.bytes || source.isPort())
        wrap(to);
}

Value Series::worked(Op op, const QList<Value>& sources, int bytes) {
    Value result = scratch(bytes);
    store(op, sources, result);
    return result;
}

void Series::wrap(const Value& variable) {
    if (variable.bytes % 2 == 0 || variable.isPort())
        return;
    const qint64 mask = maskOf(variable.bytes);
    const QString sign = Value::constant(mask / 2 + 1).text;
    add(Op::WordAnd, {variable.text, Value::constant(mask).text, variable.text});
    add(Op::WordXor, {variable.text, sign, variable.text});
    add(Op::Subtract, {variable.text, sign, variable.text});
}

void Series::compare(Op op, const Value& a, const Value& b) {
    if (a.isWide() || b.isWide())
        return add(op, {a.text, b.text});
    add(op, {besideInts(a).text, besideInts(b).text});
}

Value Series::withSign(const Value& value) {
    if (!value.isPort())
        return value;
    Value result = worked(Op::WordXor, {value, Value::constant(128)}, 2);
    store(Op::Subtract, {result, Value::constant(128)}, result);
    result.bytes = 1;
    return result;
}

Value Series::withZeros(const Value& value, int bytes) {
    if (value.isConstant() || value.isPort() || value.bytes >= bytes)
        return value;
    return worked(Op::WordAnd, {value, Value::constant(maskOf(value.bytes))}, bytes);
}

Value Series::scratch(int bytes) {
    const bool isWide = bytes > 2;
    Tag tag{.name = isWide ? "Scratch32_" : "Scratch_"};
    int& count = isWide ? m_wideScratches : m_narrowScratches;
    tag.name += QString::number(++count);
    tag.type = typeFor(bytes);
    return {Value::Kind::Word, m_source.variables.shared(tag, FreeKind::Word, m_source.line), isWide ? 4 : 2};
}

Value Series::besideInts(const Value& value) {
    if (!value.isConstant() || value.bytes <= 2)
        return value;
    Value held = scratch(4);
    add(Op::Move, {value.text, held.text});
    return held;
}

} // namespace rb::ldmicro
