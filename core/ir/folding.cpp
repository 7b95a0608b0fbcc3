#include "core/ir/passes.h"
#include "core/ladder/arithmetic.h"

#include <bit>

namespace rb::ir {
namespace {

bool isOneOf(Operation operation, std::initializer_list<Operation> some) {
    return std::find(some.begin(), some.end(), operation) != some.end();
}

Block storing(const Calculation& result, const Statement& computation) {
    Block block;
    if (result.value)
        block.push_back(store(computation.target.variable, *result.value));
    if (result.error && computation.errorFlag != noVariable)
        block.push_back(assign({computation.errorFlag}, always(true)));
    return block;
}

class Folder {
public:
    explicit Folder(const IrProgram& program) : m_program(program) {}

    Block fold(Block block) const {
        Block result;
        for (Statement& statement : block) {
            const Place cell = statement.cell;
            for (Statement& folded : fold(std::move(statement)))
                result.push_back(fromCell(cell, std::move(folded)));
        }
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
        if (m_program.variables[access.variable].words > 0)
            return isOn(access);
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
        return isEqual(a, b);
    }

    Condition foldLess(Value a, Value b) const {
        const Range x = m_program.rangeOf(a), y = m_program.rangeOf(b);
        if (a == b || x.highest < y.lowest || x.lowest >= y.highest)
            return always(x.highest < y.lowest);
        if (x.lowest == 0 && b == Value::of(1))
            return isEqual(a, Value::of(0));
        return isLess(a, b);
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
        if (target.range.isSingle() && !target.isReadOutside() && s.errorFlag == noVariable)
            return {}; // Every read of it is folded.
        if (s.kind == Statement::Kind::Assign && s.condition == isOn(s.target))
            return {};
        if (s.kind != Statement::Kind::Compute)
            return {std::move(s)};
        s.b = fold(s.b);
        if (isOneOf(s.operation, {Operation::Increment, Operation::Decrement, Operation::IncrementBelow}))
            return {std::move(s)};
        s.a = fold(s.a);
        return foldComputation(std::move(s));
    }

    Block foldComputation(Statement s) const {
        using enum Operation;
        if (isOneOf(s.operation, {Load, Store, SendByte, SendNumber}))
            return {std::move(s)};
        const bool inWords = s.operation != Copy && boundsOf(s.type).within(wordRange);
        if ((inWords || (s.operation != Copy && s.type == Type::Int32)) && s.a.isConstant() && s.b.isConstant())
            if (const auto result = resultOf(s.operation, s.type, int(s.a.constant), int(s.b.constant)))
                return storing(*result, s);
        if (!mayHaveNoResult(s.operation) && exactRange(s, m_program).within(boundsOf(s.type)))
            s.errorFlag = noVariable;
        if (isOneOf(s.operation, {Add, Multiply, And, Or, Xor}) && s.a.isConstant())
            std::swap(s.a, s.b);
        if (inWords && s.b.isConstant() && s.errorFlag == noVariable)
            cheapen(s);
        if (s.type == Type::Int32 && s.operation == Multiply && s.b == Value::of(1))
            s = copy(s.target.variable, s.a);
        if (s.operation == Copy && s.a == Value{s.target.variable})
            return {};
        return {std::move(s)};
    }

    /// Picks a cheaper operation with the same result for a constant second operand.
    void cheapen(Statement& s) const {
        using enum Operation;
        const Operation was = s.operation;
        const qint64 k = s.b.constant;
        const bool givesZero =
            (isOneOf(was, {ShiftLeft, ShiftRight}) && (k < 0 || k > 15)) || (isOneOf(was, {Multiply, And}) && k == 0);
        const bool changesNothing = (isOneOf(was, {Add, Subtract, Or, Xor, ShiftLeft, ShiftRight}) && k == 0) ||
                                    (isOneOf(was, {Multiply, Divide}) && k == 1);
        const bool halves = k > 0 && std::has_single_bit(quint64(k)) && m_program.rangeOf(s.a).lowest >= 0;
        const auto become = [&](Operation operation, Value a, Value b = {}) {
            s = compute(operation, s.target.variable, a, b, s.type);
        };
        if (givesZero)
            become(Copy, Value::of(0));
        else if (changesNothing)
            become(Copy, s.a);
        else if ((was == Multiply && k == 2) || (was == ShiftLeft && k == 1))
            become(Add, s.a, s.a);
        else if (was == ShiftLeft)
            become(Multiply, s.a, Value::of(qint16(1 << k)));
        else if (was == Divide && halves)
            become(ShiftRight, s.a, Value::of(std::countr_zero(quint64(k))));
        else if (was == Modulo && halves)
            become(And, s.a, Value::of(k - 1));
    }

    const IrProgram& m_program;
};

} // namespace

void foldConstants(IrProgram& program) {
    for (Section& section : program.sections)
        section.block = Folder(program).fold(std::move(section.block));
}

} // namespace rb::ir
