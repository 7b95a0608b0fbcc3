#include "core/ladder/arithmetic.h"
#include "core/mcs51/ir/passes.h"

#include <bit>

namespace rb::mcs51 {
namespace {

const std::map<Op, Calculation (*)(int, int)> calculations = {
    {Op::Add, arithmetic::add},
    {Op::Subtract, arithmetic::subtract},
    {Op::Multiply, arithmetic::multiply},
    {Op::Divide, arithmetic::divide},
    {Op::Modulo, arithmetic::modulo},
    {Op::WordAnd, [](int a, int b) { return arithmetic::bitPattern(a & b); }},
    {Op::WordOr, [](int a, int b) { return arithmetic::bitPattern(a | b); }},
    {Op::WordXor, [](int a, int b) { return arithmetic::bitPattern(a ^ b); }},
    {Op::ShiftLeft, arithmetic::shiftLeft},
    {Op::ShiftRight, arithmetic::shiftRight},
    {Op::ToBcd, [](int a, int) { return arithmetic::toBcd(a); }},
    {Op::FromBcd, [](int a, int) { return arithmetic::fromBcd(a); }}};

class Folder {
public:
    explicit Folder(const IrProgram& program) : m_program(program) {}

    Block fold(Block block) const {
        Block result;
        for (Statement& statement : block)
            result = std::move(result) + fold(std::move(statement));
        return result;
    }

private:
    Value fold(Value value) const {
        const Range range = m_program.rangeOf(value);
        return range.isSingle() ? Value::of(range.lowest) : value;
    }

    Condition fold(const Condition& c) const {
        Condition plain;
        switch (c.kind) {
        case Condition::Kind::True:
        case Condition::Kind::Mask: return c;
        case Condition::Kind::Bit: plain = foldBit(c.bit); break;
        case Condition::Kind::Equal: plain = foldEqual(fold(c.a), fold(c.b)); break;
        case Condition::Kind::Less: plain = foldLess(fold(c.a), fold(c.b)); break;
        case Condition::Kind::All:
            for (const Condition& term : c.terms)
                plain = std::move(plain) & fold(term);
        }
        return c.negated ? !plain : plain;
    }

    Condition foldBit(Access access) const {
        const Range range = m_program.variables[access.variable].range;
        const int bit = std::max(access.bit, 0);
        if (range.lowest >> bit == range.highest >> bit)
            return always((range.lowest >> bit & 1) != 0);
        return isOn(access);
    }

    Condition foldEqual(Value a, Value b) const {
        const Range x = m_program.rangeOf(a), y = m_program.rangeOf(b);
        if (a == b || x.highest < y.lowest || y.highest < x.lowest)
            return always(a == b);
        return compare(Op::Equal, a, b);
    }

    Condition foldLess(Value a, Value b) const {
        const Range x = m_program.rangeOf(a), y = m_program.rangeOf(b);
        if (a == b || x.highest < y.lowest || x.lowest >= y.highest)
            return always(x.highest < y.lowest);
        if (x.lowest == 0 && b == Value::of(1))
            return compare(Op::Equal, a, Value::of(0));
        return compare(Op::Less, a, b);
    }

    Block fold(Statement s) const {
        s.condition = fold(s.condition);
        s.then = fold(std::move(s.then));
        s.otherwise = fold(std::move(s.otherwise));
        if (s.kind == Statement::Kind::If) {
            if (s.condition.isConstant())
                return s.condition.is(true) ? s.then : s.otherwise;
            if (s.then.empty() && s.otherwise.empty())
                return {};
            return {s.then.empty() ? when(!s.condition, std::move(s.otherwise)) : std::move(s)};
        }
        const Variable& target = m_program.variables[s.target.variable];
        if (target.range.isSingle() && !target.exposed && s.errorFlag == noVariable)
            return {}; // Every read of it is folded.
        if (s.kind == Statement::Kind::Assign && s.condition == isOn(s.target))
            return {};
        if (s.kind != Statement::Kind::Compute)
            return {std::move(s)};
        if (instruction(s.op).family == Family::Data)
            return foldData(std::move(s));
        s.b = fold(s.b);
        return {std::move(s)};
    }

    Block foldData(Statement s) const {
        s.a = fold(s.a);
        s.b = fold(s.b);
        const bool ladderWords = m_program.rangeOf(s.a).within(wordRange) && m_program.rangeOf(s.b).within(wordRange) &&
                                 m_program.variables[s.target.variable].bounds.within(wordRange);
        if (s.op != Op::Move && s.a.isConstant() && s.b.isConstant() && ladderWords) {
            const Calculation result = calculations.at(s.op)(int(s.a.constant), int(s.b.constant));
            Block block;
            if (result.value)
                block.push_back(store(s.target.variable, *result.value));
            if (result.error && s.errorFlag != noVariable)
                block.push_back(assign({s.errorFlag}, always(true)));
            return block;
        }
        if (s.op != Op::FromBcd && exactRange(s, m_program).within(wordRange))
            s.errorFlag = noVariable;
        const bool commutes =
            s.op == Op::Add || s.op == Op::Multiply || s.op == Op::WordAnd || s.op == Op::WordOr || s.op == Op::WordXor;
        if (commutes && s.a.isConstant())
            std::swap(s.a, s.b);
        if (s.b.isConstant() && s.errorFlag == noVariable && ladderWords)
            cheapen(s);
        if (s.op == Op::Move && s.a == Value{s.target.variable})
            return {};
        return {std::move(s)};
    }

    /// Picks a cheaper operation with the same result for a constant second operand.
    void cheapen(Statement& s) const {
        const qint64 k = s.b.constant;
        const bool shifts = s.op == Op::ShiftLeft || s.op == Op::ShiftRight;
        const bool hasNeutral = s.op != Op::Move && s.op != Op::Modulo && s.op != Op::WordAnd && s.op <= Op::ShiftRight;
        const bool halves = k > 0 && std::has_single_bit(quint64(k)) && m_program.rangeOf(s.a).lowest >= 0;
        const auto become = [&](Op op, Value a, Value b = {}) { s = compute(op, s.target.variable, a, b); };
        if ((shifts && (k < 0 || k > 15)) || (k == 0 && (s.op == Op::Multiply || s.op == Op::WordAnd)))
            become(Op::Move, Value::of(0));
        else if (k == (s.op == Op::Multiply || s.op == Op::Divide ? 1 : 0) && hasNeutral)
            become(Op::Move, s.a);
        else if ((s.op == Op::Multiply && k == 2) || (s.op == Op::ShiftLeft && k == 1))
            become(Op::Add, s.a, s.a);
        else if (s.op == Op::ShiftLeft)
            become(Op::Multiply, s.a, Value::of(qint16(1 << k)));
        else if (s.op == Op::Divide && halves)
            become(Op::ShiftRight, s.a, Value::of(std::countr_zero(quint64(k))));
        else if (s.op == Op::Modulo && halves)
            become(Op::WordAnd, s.a, Value::of(k - 1));
    }

    const IrProgram& m_program;
};

} // namespace

void foldConstants(IrProgram& program) {
    for (Section& section : program.sections)
        section.block = Folder(program).fold(std::move(section.block));
}

} // namespace rb::mcs51
