#include "core/mcs51/ir/passes.h"

#include <bit>

namespace rb::mcs51 {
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

Range bitwiseRange(Op op, Range a, Range b) {
    if (op == Op::WordAnd && (a.lowest >= 0 || b.lowest >= 0))
        return {0, std::min(a.lowest >= 0 ? a.highest : wordMax, b.lowest >= 0 ? b.highest : wordMax)};
    if (a.lowest < 0 || b.lowest < 0)
        return wordRange;
    return {0, qint64(std::bit_ceil(quint64(std::max(a.highest, b.highest)) + 1)) - 1};
}

Range shiftRange(Op op, Range a, Range b) {
    const qint64 least = std::clamp<qint64>(b.lowest, 0, 16), most = std::clamp<qint64>(b.highest, 0, 16);
    if (op == Op::ShiftLeft)
        return a.lowest >= 0 && a.highest << most <= wordMax ? Range{0, a.highest << most} : wordRange;
    if (a.lowest >= 0)
        return {0, a.highest >> least};
    return least > 0 ? Range{0, 0xFFFF >> least} : wordRange;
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
    switch (statement.op) {
    case Op::Add: return {a.lowest + b.lowest, a.highest + b.highest};
    case Op::Subtract: return {a.lowest - b.highest, a.highest - b.lowest};
    case Op::Multiply: return productRange(a, b);
    case Op::Divide: return quotientRange(a, b);
    case Op::Modulo: {
        const qint64 most = std::max<qint64>(magnitude(b) - 1, 0);
        return {std::clamp<qint64>(a.lowest, -most, 0), std::clamp<qint64>(a.highest, 0, most)};
    }
    case Op::WordAnd:
    case Op::WordOr:
    case Op::WordXor: return bitwiseRange(statement.op, a, b);
    case Op::ShiftLeft:
    case Op::ShiftRight: return shiftRange(statement.op, a, b);
    case Op::ToBcd: return a.highest < 100 ? Range{0, 0x99} : wordRange;
    case Op::FromBcd: return {0, a.within(byteRange) ? 99 : 9999};
    case Op::CountUp:
    case Op::RingCounter: return {a.lowest, std::max(a.highest, b.highest)};
    case Op::CountDown: return {wordMin, a.highest};
    default: return a;
    }
}

void findRanges(IrProgram& program) {
    // A variable that still grows after a few rounds is taken to grow without end.
    constexpr int patience = 6, mostRounds = 40;
    for (Variable& variable : program.variables)
        variable.range = variable.foreign ? variable.bounds : Range{variable.initial, variable.initial};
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
        ceilings.push_back(variable.exposed || variable.foreign ? unfit : variable.initial);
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
    const auto counts = [](const Statement& s) { return s.kind == Statement::Kind::Compute && s.op == Op::CountUp; };
    program.forEachStatement([&](const Statement& s) {
        survey(s.condition);
        if (counts(s))
            return;
        raise(s.a.variable, unfit);
        raise(s.b.variable, unfit);
        raise(s.target.variable,
              s.kind == Statement::Kind::Compute && s.op == Op::Move && s.a.isConstant() ? s.a.constant : unfit);
    });
    program.forEachStatement([&](Statement& s) {
        if (counts(s))
            s.b.constant = std::min(s.b.constant, ceilings[s.target.variable]);
    });
}

} // namespace rb::mcs51
