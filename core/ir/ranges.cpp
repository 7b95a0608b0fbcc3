#include "core/ir/passes.h"

#include <bit>

namespace rb::ir {
namespace {

Range hull(Range a, Range b) {
    return {std::min(a.lowest, b.lowest), std::max(a.highest, b.highest)};
}

qint64 magnitude(Range range) {
    return std::max(std::abs(range.lowest), std::abs(range.highest));
}

Range productRange(Range a, Range b) {
    const auto [lowest, highest] =
        std::minmax({a.lowest * b.lowest, a.lowest * b.highest, a.highest * b.lowest, a.highest * b.highest});
    return {lowest, highest};
}

Range quotientRange(Range a, Range b) {
    const qint64 divisor = std::max<qint64>(b.lowest, 1);
    if (b.lowest >= 0)
        return {std::min<qint64>(a.lowest / divisor, 0), std::max<qint64>(a.highest / divisor, 0)};
    return {-magnitude(a), magnitude(a)};
}

Range bitwiseRange(Operation operation, Type type, Range a, Range b) {
    const Range all = boundsOf(type);
    if (operation == Operation::And && (a.lowest >= 0 || b.lowest >= 0))
        return {0, std::min(a.lowest >= 0 ? a.highest : all.highest, b.lowest >= 0 ? b.highest : all.highest)};
    if (a.lowest < 0 || b.lowest < 0)
        return all;
    return {0, qint64(std::bit_ceil(quint64(std::max(a.highest, b.highest)) + 1)) - 1};
}

Range leftShiftRange(Type type, Range a, Range b) {
    const Range all = boundsOf(type);
    const qint64 most = std::clamp<qint64>(b.highest, 0, bitsOf(type));
    return a.lowest >= 0 && a.highest <= all.highest >> most ? Range{0, a.highest << most} : all;
}

Range rightShiftRange(Type type, Range a, Range b) {
    const Range all = boundsOf(type);
    const qint64 least = std::clamp<qint64>(b.lowest, 0, bitsOf(type));
    if (a.lowest >= 0)
        return {0, a.highest >> least};
    return least > 0 ? Range{0, all.highest >> (least - 1)} : all; // A zero comes in for the sign.
}

Range storedRange(const Statement& statement, const IrProgram& program) {
    const Variable& target = program.variables[statement.target.variable];
    if (statement.kind == Statement::Kind::CountDown)
        return target.bounds;
    if (statement.kind == Statement::Kind::Compute) {
        const Range exact = exactRange(statement, program);
        return exact.within(target.bounds) ? exact : target.bounds;
    }
    if (!target.isBit())
        return statement.target.bit < 8 && target.range.within(byteRange) ? byteRange : target.bounds;
    return {statement.condition.is(true) ? 1 : 0, statement.condition.is(false) ? 0 : 1};
}

} // namespace

Range exactRange(const Statement& statement, const IrProgram& program) {
    const Range a = program.rangeOf(statement.a), b = program.rangeOf(statement.b);
    switch (statement.operation) {
    case Operation::Copy: return a;
    case Operation::Add: return {a.lowest + b.lowest, a.highest + b.highest};
    case Operation::Subtract: return {a.lowest - b.highest, a.highest - b.lowest};
    case Operation::Multiply: return productRange(a, b);
    case Operation::Divide: return quotientRange(a, b);
    case Operation::Modulo: {
        const qint64 most = std::max<qint64>(magnitude(b) - 1, 0);
        return {std::clamp<qint64>(a.lowest, -most, 0), std::clamp<qint64>(a.highest, 0, most)};
    }
    case Operation::And:
    case Operation::Or:
    case Operation::Xor: return bitwiseRange(statement.operation, statement.type, a, b);
    case Operation::ShiftLeft: return leftShiftRange(statement.type, a, b);
    case Operation::ShiftRight: return rightShiftRange(statement.type, a, b);
    case Operation::ToBcd: return a.highest < 100 ? Range{0, 0x99} : boundsOf(statement.type);
    case Operation::FromBcd:
        return {0, a.within(byteRange)
                       ? 99
                       : highestBcd(statement.type == Type::Int32 ? NumberType::DInt : NumberType::Int)};
    case Operation::Increment:
    case Operation::IncrementBelow: return {a.lowest, std::max(a.highest, b.highest)};
    case Operation::Decrement: return {boundsOf(statement.type).lowest, a.highest};
    case Operation::Load:
    case Operation::Store:
    case Operation::RealCopy:
    case Operation::RealAdd:
    case Operation::RealSubtract:
    case Operation::RealMultiply:
    case Operation::RealDivide:
    case Operation::RealRank:
    case Operation::ToReal:
    case Operation::FromReal: return boundsOf(statement.type);
    case Operation::SendByte:
    case Operation::SendNumber: return byteRange;
    }
    Q_UNREACHABLE();
}

void findRanges(IrProgram& program) {
    // A variable that still grows after a few rounds is taken to grow without end.
    constexpr int patience = 6, mostRounds = 40;
    for (Variable& variable : program.variables)
        variable.range = variable.isWrittenOutside() || variable.words > 0 ? variable.bounds
                                                                           : Range{variable.initial, variable.initial};
    for (int round = 0; round < mostRounds; ++round) {
        bool grew = false;
        const auto widen = [&](VariableId id, Range more) {
            Variable& variable = program.variables[id];
            if (more.within(variable.range))
                return;
            variable.range = round < patience ? hull(variable.range, more) : variable.bounds;
            grew = true;
        };
        program.forEachStatement([&](const Statement& statement) {
            if (statement.kind != Statement::Kind::If)
                widen(statement.target.variable, storedRange(statement, program));
            if (statement.errorFlag != noVariable)
                widen(statement.errorFlag, bitRange);
        });
        if (!grew)
            return;
    }
    for (Variable& variable : program.variables)
        variable.range = variable.bounds;
}

void narrowCounters(IrProgram& program) {
    constexpr qint64 unfit = INT_MAX;
    std::vector<qint64> ceilings;
    for (const Variable& variable : program.variables)
        ceilings.push_back(variable.isReadOutside() || variable.isWrittenOutside() ? unfit : variable.initial);
    const auto raise = [&](VariableId id, qint64 value) {
        if (id != noVariable)
            ceilings[id] = std::max(ceilings[id], value);
    };
    const std::function<void(const Condition&)> survey = [&](const Condition& c) {
        raise(c.bit.variable, unfit);
        raise(c.b.variable, unfit);
        raise(c.a.variable, c.b.isConstant() ? c.b.constant + (c.kind == Condition::Kind::Equal ? 1 : 0) : unfit);
        std::for_each(c.terms.begin(), c.terms.end(), survey);
    };
    const auto counts = [](const Statement& s) {
        return s.kind == Statement::Kind::Compute && s.operation == Operation::Increment;
    };
    program.forEachStatement([&](const Statement& s) {
        survey(s.condition);
        if (counts(s))
            return;
        raise(s.a.variable, unfit);
        raise(s.b.variable, unfit);
        raise(s.target.variable,
              s.kind == Statement::Kind::Compute && s.operation == Operation::Copy && s.a.isConstant() ? s.a.constant
                                                                                                       : unfit);
    });
    program.forEachStatement([&](Statement& s) {
        if (counts(s))
            s.b.constant = std::min(s.b.constant, ceilings[s.target.variable]);
    });
}

} // namespace rb::ir
