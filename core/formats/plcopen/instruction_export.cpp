#include "core/formats/plcopen/block_types.h"
#include "core/formats/plcopen/number_export.h"
#include "core/ladder/step_resolution.h"

// The word instructions. Their whole numbers wrap, as a PLC's do.
namespace rb::plcopen {
namespace {

int bcdDigitsIn(NumberType type) {
    return 4 * wordsOf(type);
}

} // namespace

void NumberExport::testSources(Op op, const WordAccess& a, const WordAccess& b, NumberType destination) {
    if ((op == Op::Divide || op == Op::Modulo) && !b.operand.isConstant())
        requireDivisor(read(b));
    if (op == Op::ToBcd || op == Op::FromBcd)
        testBcd(op, a, destination);
}

Term NumberExport::calculate(Op op, const WordAccess& a, const WordAccess& b, NumberType destination) {
    const QString function = blockNameFor(op);
    const Arithmetic arithmetic = *arithmeticOf(op);
    switch (arithmetic) {
    case Arithmetic::Move: break;
    case Arithmetic::Add:
    case Arithmetic::Subtract:
    case Arithmetic::Multiply:
    case Arithmetic::Divide:
    case Arithmetic::Modulo: {
        const Term first = read(a), second = read(b);
        const NumberType type = commonType({first, second, Term::of({}, destination)});
        const Term left = drawn(converted(first, type)), right = drawn(converted(second, type));
        return arithmetic >= Arithmetic::Divide ? divided(function, left, right) : applied(function, left, right);
    }
    case Arithmetic::And:
    case Arithmetic::Or:
    case Arithmetic::Xor: {
        const Feed left = m_memory.pattern(converted(read(a), destination));
        const Feed right = m_memory.pattern(converted(read(b), destination));
        return MemoryExport::fromPattern(m_memory.call(function, {left, right}), destination);
    }
    case Arithmetic::ShiftLeft:
    case Arithmetic::ShiftRight: return shifted(op, a, b, destination);
    case Arithmetic::ToBcd: return toBcd(drawn(converted(read(a), destination)));
    case Arithmetic::FromBcd: return fromBcd(read(a));
    }
    return read(a);
}

/// A count that is negative, or as large as the width, gives zero here. A PC takes only its low five bits.
Term NumberExport::shifted(Op op, const WordAccess& a, const WordAccess& b, NumberType type) {
    const Feed bits = m_memory.pattern(converted(read(a), type));
    const Term count = drawn(read(b));
    const int last = 16 * wordsOf(type) - 1;
    Feed result = m_memory.call(blockNameFor(op), {bits, feed(converted(count, NumberType::Int))});
    const bool isAllInt = type == NumberType::Int && count.type == NumberType::Int;
    if (!isAllInt && (count.low < 0 || count.high > last)) {
        const Feed isWithin =
            m_memory.call("LE", {literalFeed(0, count.type), feed(count), literalFeed(last, count.type)});
        result = m_memory.call("SEL", {isWithin, patternFeed(0, type), result});
    }
    return MemoryExport::fromPattern(result, type);
}

void NumberExport::testBcd(Op op, const WordAccess& a, NumberType type) {
    const Term value = read(a);
    if (op == Op::ToBcd) {
        const double highest = std::min<double>(highestBcd(type), double(highestOf(value.type)));
        return require(
            m_memory.call("LE", {literalFeed(0, value.type), feed(value), literalFeed(highest, value.type)}));
    }
    std::vector<Feed> valid;
    for (const Feed& digit : bcdDigits(read(a))) {
        const bool hasRoom = int(valid.size()) < bcdDigitsIn(type);
        valid.push_back(m_memory.call("LE", {digit, literalFeed(hasRoom ? 9 : 0, value.type)}));
    }
    require(m_memory.call("AND", valid));
}

std::vector<Feed> NumberExport::bcdDigits(const Term& word) {
    const Feed bits = m_memory.pattern(word);
    std::vector<Feed> digits;
    for (int digit = 0; digit < bcdDigitsIn(word.type); ++digit) {
        const Feed low = m_memory.call("SHR", {bits, MemoryExport::number(4 * digit)});
        digits.push_back(
            feed(MemoryExport::fromPattern(m_memory.call("AND", {low, patternFeed(0xF, word.type)}), word.type)));
    }
    return digits;
}

Term NumberExport::fromBcd(const Term& word) {
    std::vector<Feed> terms;
    int weight = 1;
    for (const Feed& digit : bcdDigits(word))
        terms.push_back(m_memory.call("MUL", {digit, literalFeed(std::exchange(weight, weight * 10), word.type)}));
    return Term::call("ADD", terms, word.type);
}

/// Each ten is worth 6 more as a BCD digit, each hundred 96 more again, each thousand 1536, and so on.
Term NumberExport::toBcd(const Term& value) {
    std::vector<Feed> terms = {feed(value)};
    for (int unit = 10, extra = 6; unit < highestBcd(value.type); unit *= 10, extra *= 16) {
        const Feed count = m_memory.call("DIV", {terms[0], literalFeed(unit, value.type)});
        terms.push_back(m_memory.call("MUL", {count, literalFeed(extra, value.type)}));
    }
    return Term::call("ADD", terms, value.type);
}

} // namespace rb::plcopen
