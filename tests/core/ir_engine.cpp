#include "tests/core/ir_engine.h"

namespace rb::test {
namespace {

qint64 lowBits(qint64 value, ir::Type type) {
    const ir::Range all = ir::boundsOf(type);
    return type == ir::Type::Int64 ? value : ((value - all.lowest) & (all.highest - all.lowest)) + all.lowest;
}

} // namespace

IrEngine::IrEngine(ir::IrProgram program) : m_program(std::move(program)) {
    for (const ir::Variable& variable : m_program.variables)
        m_values.push_back(variable.initial);
}

ir::Access IrEngine::find(Operand operand) const {
    if (m_program.operands.contains(operand))
        return {m_program.operands.at(operand)};
    if (m_program.operands.contains(operand.whole()))
        return {m_program.operands.at(operand.whole()), operand.bit};
    return {};
}

void IrEngine::set(Operand operand, int value) {
    if (const ir::Access access = find(operand); access.variable != ir::noVariable)
        write(access, value);
}

int IrEngine::get(Operand operand) const {
    return int(read(find(operand)));
}

void IrEngine::scan() {
    for (const ir::Section& section : m_program.sections)
        run(section.block);
}

void IrEngine::demand(bool kept, const QString& promise) {
    if (!kept && m_fault.isEmpty())
        m_fault = promise;
}

qint64 IrEngine::read(ir::Access access) const {
    const qint64 whole = m_values.at(access.variable);
    return access.bit < 0 ? whole : whole >> access.bit & 1;
}

void IrEngine::write(ir::Access access, qint64 value) {
    const ir::Variable& variable = m_program.variables[access.variable];
    qint64& whole = m_values[access.variable];
    whole = lowBits(access.bit < 0 ? value : (whole & ~(1 << access.bit)) | value << access.bit, variable.type);
    demand(ir::Range{whole, whole}.within(variable.range), variable.name + " stays within its range");
}

bool IrEngine::holds(const ir::Condition& condition) const {
    bool plain = true;
    switch (condition.kind) {
    case ir::Condition::Kind::True: break;
    case ir::Condition::Kind::Bit: plain = read(condition.bit) != 0; break;
    case ir::Condition::Kind::Equal: plain = read(condition.a) == read(condition.b); break;
    case ir::Condition::Kind::Less: plain = read(condition.a) < read(condition.b); break;
    case ir::Condition::Kind::Mask:
        plain = (m_values[condition.bit.variable] >> condition.bit.bit & condition.a.constant) == condition.b.constant;
        break;
    case ir::Condition::Kind::All:
        for (const ir::Condition& term : condition.terms)
            plain = plain && holds(term);
    }
    return plain != condition.negated;
}

std::optional<qint64> IrEngine::exactResult(const ir::Statement& statement) {
    using enum ir::Operation;
    const qint64 a = read(statement.a), b = read(statement.b);
    const int width = ir::bitsOf(statement.type);
    const qint64 pattern = width < 64 ? a & ((qint64(1) << width) - 1) : a;
    const bool shiftsOut = b < 0 || b >= width;
    bool isDecimal = false;
    switch (statement.operation) {
    case Copy: return a;
    case Add: return a + b;
    case Subtract: return a - b;
    case Multiply: return a * b;
    case Divide:
    case Modulo:
        demand(b != 0, "no divisor is zero");
        if (b == 0)
            return std::nullopt;
        return statement.operation == Divide ? a / b : a % b;
    case And: return a & b;
    case Or: return a | b;
    case Xor: return a ^ b;
    case ShiftLeft: return shiftsOut ? 0 : pattern << b;
    case ShiftRight: return shiftsOut ? 0 : pattern >> b;
    case ToBcd: demand(a >= 0 && a <= 9999, "BCD gets four digits"); return QString::number(a).toInt(nullptr, 16);
    case FromBcd: {
        const int number = QString::number(pattern, 16).toInt(&isDecimal);
        return isDecimal ? std::optional(number) : std::nullopt;
    }
    case Increment: return a == b ? a : a + 1;
    case Decrement: return a == ir::boundsOf(statement.type).lowest ? a : a - 1;
    case IncrementBelow: demand(a < b, "a is below b"); return a + 1;
    }
    return std::nullopt;
}

void IrEngine::run(const ir::Block& block) {
    for (const ir::Statement& statement : block) {
        switch (statement.kind) {
        case ir::Statement::Kind::Assign: write(statement.target, holds(statement.condition)); break;
        case ir::Statement::Kind::If: run(holds(statement.condition) ? statement.then : statement.otherwise); break;
        case ir::Statement::Kind::CountDown:
            write(statement.target, read(statement.target) - 1);
            if (read(statement.target) == 0)
                run(statement.then);
            break;
        case ir::Statement::Kind::Compute: {
            const auto exact = exactResult(statement);
            const bool copies = statement.operation == ir::Operation::Copy;
            if (exact)
                write(statement.target, copies ? *exact : lowBits(*exact, statement.type));
            if (statement.errorFlag != ir::noVariable && (!exact || *exact != lowBits(*exact, statement.type)))
                write({statement.errorFlag}, 1);
        }
        }
    }
}

} // namespace rb::test
