#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/fields.h"
#include "core/formats/ldmicro/series.h"

namespace rb::ldmicro {
namespace {

/// Among words of 16 bits, 0xFFFF is -1.
Value amongWords(const Value& value, const QList<Value>& all) {
    const auto isOtherSize = [](const Value& each) { return !each.isConstant() && each.bytes != 2; };
    if (!value.isPattern || value.number < 0 || value.number > maskOf(2) ||
        std::any_of(all.begin(), all.end(), isOtherSize))
        return value;
    return Value::constant(wrappedTo(2, value.number));
}

/// LDmicro's firmware tests equality on the bits, so a byte equals both 0xFE and -2.
Value equalledTo(const Value& value, const Value& other) {
    if (!value.isConstant() || other.isConstant() || (value.bytes > other.bytes && value.number >> (8 * other.bytes)))
        return value;
    return Value::constant(other.isPort() ? value.number & maskOf(1) : wrappedTo(other.bytes, value.number));
}

/// LDmicro once packed two digits in a byte. It now gives each digit a byte, and the variable a size to match.
bool isPackedBcd(const SourceElement& source, const Value& bcd) {
    if (bcd.bytes == 1)
        source.note(
            Text::tr("%1 is taken as two BCD digits in one byte, as in older versions of LDmicro.").arg(bcd.text));
    else
        source.note(Text::tr("%1 is taken as up to four BCD digits, one in each byte, as in LDmicro 5's simulator.")
                        .arg(bcd.text));
    return bcd.bytes == 1;
}

/// Reads the four digits of a word in one base, and writes them in the other.
void rebaseDigits(Series& series, const Value& word, qint64 from, qint64 to) {
    QStringList terms = {QString("%1 MOD %2").arg(word.text).arg(from)};
    for (qint64 divisor = from, weight = to; terms.size() < 4; divisor *= from, weight *= to)
        terms << QString("%1 / %2 MOD %3 * %4").arg(word.text).arg(divisor).arg(from).arg(weight);
    series.add(Op::Calculate, {word.text, terms.join(" + ")});
}

} // namespace

Converted moveValue(const SourceElement& source) {
    const auto operands = source.operands(2);
    if (!operands)
        return std::nullopt;
    Series series(source);
    series.move(operands->at(1), operands->at(0));
    return series.finish();
}

Converted compareValues(const SourceElement& source) {
    static const QHash<QString, Op> compares = {{"EQU", Op::Equal},   {"NEQ", Op::NotEqual},
                                                {"GRT", Op::Greater}, {"GEQ", Op::GreaterEqual},
                                                {"LES", Op::Less},    {"LEQ", Op::LessEqual}};
    const auto a = source.has(2) ? source.value(source.fields[0]) : std::nullopt;
    const auto b = a ? source.value(source.fields[1]) : std::nullopt;
    if (!b)
        return std::nullopt;
    const Op op = compares[source.keyword];
    Series series(source);
    const bool testsEquality = op == Op::Equal || op == Op::NotEqual;
    if (testsEquality && a->isConstant() != b->isConstant()) {
        series.compare(op, equalledTo(*a, *b), equalledTo(*b, *a));
    } else if (testsEquality && a->bytes != b->bytes && !a->isConstant()) { // A port has no sign here.
        series.compare(op, *a, *b);
    } else {
        const Value left = series.withSign(amongWords(*a, {*b}));
        series.compare(op, left, series.withSign(amongWords(*b, {*a})));
    }
    return series.finish();
}

Converted calculate(const SourceElement& source) {
    static const QHash<QString, Op> sums = {
        {"ADD", Op::Add}, {"SUB", Op::Subtract}, {"MUL", Op::Multiply}, {"DIV", Op::Divide}, {"MOD", Op::Modulo}};
    const auto operands = source.operands(3);
    if (!operands)
        return std::nullopt;
    Series series(source);
    QList<Value> sources;
    for (const Value& each : operands->mid(1))
        sources << series.withSign(amongWords(each, *operands));
    series.store(sums[source.keyword], sources, operands->at(0));
    return series.finish();
}

Converted negate(const SourceElement& source) {
    const auto operands = source.operands(2);
    if (!operands)
        return std::nullopt;
    Series series(source);
    series.store(Op::Subtract, {Value::constant(0), series.withSign(operands->at(1))}, operands->at(0));
    return series.finish();
}

Converted toBcd(const SourceElement& source) {
    const auto operands = source.operands(2);
    if (!operands)
        return std::nullopt;
    Series series(source);
    const Value digits = series.worked(Op::Move, {operands->at(1)}, 4);
    if (isPackedBcd(source, operands->at(0)))
        series.store(Op::ToBcd, {digits}, digits);
    else
        rebaseDigits(series, digits, 10, 256);
    series.move(digits, operands->at(0));
    return series.finish();
}

Converted fromBcd(const SourceElement& source) {
    const auto operands = source.operands(2);
    if (!operands)
        return std::nullopt;
    const Value& bcd = operands->at(1);
    const bool isPacked = isPackedBcd(source, bcd);
    Series series(source);
    const qint64 mask = isPacked ? maskOf(1) : maskOf(bcd.bytes) & 0x0F0F0F0F;
    const Value digits = series.worked(Op::WordAnd, {bcd, Value::constant(mask)}, 4);
    if (isPacked)
        series.store(Op::FromBcd, {digits}, digits);
    else
        rebaseDigits(series, digits, 256, 10);
    series.move(digits, operands->at(0));
    return series.finish();
}

/// A linear congruential generator for each variable, of which the variable gets the top bytes.
Converted randomNumber(const SourceElement& source) {
    const bool seeds = source.keyword == "SEED_RANDOM";
    const auto operands = source.operands(seeds ? 2 : 1);
    if (!operands)
        return std::nullopt;
    const Value& destination = operands->at(0);
    Tag tag{.name = destination.text + "_seed"};
    tag.type = typeFor(4);
    tag.initial = "1";
    const Value seed{Value::Kind::Word, source.variables.shared(tag, FreeKind::Word, source.line), 4};
    Series series(source);
    if (seeds) {
        series.move(operands->at(1), seed);
        return series.finish();
    }
    source.note(Text::tr("The random numbers in %1 may come in another order than in LDmicro.").arg(source.fields[0]));
    series.store(Op::Multiply, {seed, Value::constant(69069)}, seed);
    series.store(Op::Add, {seed, Value::constant(1)}, seed);
    series.move(series.worked(Op::ShiftRight, {seed, Value::constant(32 - 8 * destination.bytes)}, 4), destination);
    return series.finish();
}

} // namespace rb::ldmicro
