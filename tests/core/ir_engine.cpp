#include "tests/core/ir_engine.h"

#include "core/ladder/message.h"

namespace rb::test {
namespace {

qint64 lowBits(qint64 value, ir::Type type) {
    const ir::Range all = ir::boundsOf(type);
    return type == ir::Type::Int64 ? value : ((value - all.lowest) & (all.highest - all.lowest)) + all.lowest;
}

} // namespace

IrEngine::IrEngine(ir::IrProgram program) : m_program(std::move(program)) {
    start();
}

void IrEngine::start() {
    m_values.clear();
    for (const ir::Variable& variable : m_program.variables) {
        if (variable.words > 0)
            m_words[ir::VariableId(m_values.size())] = variable.initialWords;
        m_values.push_back(variable.initial);
    }
}

void IrEngine::cutPower() {
    std::map<Operand, int> kept;
    for (const Operand operand : m_program.retained)
        kept[operand] = get(operand);
    for (const auto& [operand, variable] : m_program.operands)
        if (operand.comesFromOutside())
            kept[operand] = get(operand);
    start();
    m_line = {.sent = m_line.sent};
    for (const auto& [operand, value] : kept)
        set(operand, value);
}

qint64 IrEngine::loadWords(ir::VariableId variable, qint64 offset, ir::Type type) const {
    const std::vector<quint16>& words = m_words.at(variable);
    return lowBits(words.at(offset) | (type == ir::Type::Int32 ? qint64(words.at(offset + 1)) << 16 : 0), type);
}

void IrEngine::storeWords(ir::VariableId variable, qint64 offset, ir::Type type, qint64 value) {
    for (int word = 0; word < ir::bitsOf(type) / 16; ++word)
        m_words.at(variable).at(offset + word) = quint16(value >> (16 * word));
}

ir::Access IrEngine::find(Operand operand) const {
    if (operand.whole().area == Area::Word) {
        const auto [variable, offset] = m_program.findWord(operand.index);
        return {variable, operand.isBit() ? offset * 16 + operand.bit : -1};
    }
    if (m_program.operands.contains(operand))
        return {m_program.operands.at(operand)};
    if (m_program.operands.contains(operand.whole()))
        return {m_program.operands.at(operand.whole()), operand.bit};
    return {};
}

void IrEngine::set(Operand operand, int value) {
    const ir::Access access = find(operand);
    if (operand.isWord() && m_words.contains(access.variable))
        storeWords(access.variable, m_program.findWord(operand.index).second, ir::typeFor(operand.type), value);
    else if (access.variable != ir::noVariable)
        write(access, value);
}

int IrEngine::get(Operand operand) const {
    const ir::Access access = find(operand);
    if (operand.isWord() && m_words.contains(access.variable))
        return int(loadWords(access.variable, m_program.findWord(operand.index).second, ir::typeFor(operand.type)));
    return int(read(access));
}

void IrEngine::scan() {
    const auto [queued, received] = m_program.text;
    m_line.receive();
    if (queued != ir::noVariable) {
        write({queued}, m_line.queued.size());
        write({received}, m_line.received.value_or(-1));
    }
    for (const ir::Section& section : m_program.sections)
        run(section.block);
    if (queued != ir::noVariable && read(ir::Access{received}) < 0)
        m_line.received.reset();
    m_line.advance(10'000);
}

void IrEngine::demand(bool kept, const QString& promise) {
    if (!kept && m_fault.isEmpty())
        m_fault = promise;
}

qint64 IrEngine::read(ir::Access access) const {
    if (m_words.contains(access.variable) && access.bit >= 0)
        return m_words.at(access.variable).at(access.bit / 16) >> access.bit % 16 & 1;
    if (m_words.contains(access.variable))
        return loadWords(access.variable, 0, m_program.variables[access.variable].type);
    const qint64 whole = m_values.at(access.variable);
    return access.bit < 0 ? whole : whole >> access.bit & 1;
}

void IrEngine::write(ir::Access access, qint64 value) {
    const ir::Variable& variable = m_program.variables[access.variable];
    if (variable.words > 0 && access.bit < 0)
        return storeWords(access.variable, 0, variable.type, value);
    if (variable.words > 0) {
        quint16& word = m_words.at(access.variable).at(access.bit / 16);
        word = quint16((word & ~(1 << access.bit % 16)) | value << access.bit % 16);
        return;
    }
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
        for (int bit = 0; bit < 8; ++bit)
            if ((condition.a.constant >> bit & 1) != 0)
                plain = plain && read(ir::Access{condition.bit.variable, condition.bit.bit + bit}) ==
                                     (condition.b.constant >> bit & 1);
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
    case ToBcd:
        demand(a >= 0 && QString::number(a).size() <= width / 4, "BCD gets no more digits than fit");
        return QString::number(a).toLongLong(nullptr, 16);
    case FromBcd: {
        const int number = QString::number(pattern, 16).toInt(&isDecimal);
        return isDecimal ? std::optional(number) : std::nullopt;
    }
    case Increment: return a == b ? a : a + 1;
    case Decrement: return a == ir::boundsOf(statement.type).lowest ? a : a - 1;
    case IncrementBelow: demand(a < b, "a is below b"); return a + 1;
    case Load: return loadWords(statement.a.variable, b, statement.type);
    case Store: storeWords(statement.target.variable, b, statement.type, a); break;
    case SendByte:
    case SendNumber:
        m_line.queued += FieldFormat{int(b >> 8), int(b & 0xFF), statement.operation == SendByte}.text(int(a));
        return m_line.queued.size();
    case RealCopy:
    case RealAdd:
    case RealSubtract:
    case RealMultiply:
    case RealDivide:
    case RealRank:
    case ToReal:
    case FromReal: return ir::resultOf(statement.operation, statement.type, int(a), int(b))->value;
    }
    return std::nullopt;
}

void IrEngine::compute(const ir::Statement& statement) {
    const auto exact = exactResult(statement);
    const bool copies = statement.operation == ir::Operation::Copy;
    if (exact)
        write(statement.target, copies ? *exact : lowBits(*exact, statement.type));
    if (statement.errorFlag != ir::noVariable && (!exact || *exact != lowBits(*exact, statement.type)))
        write({statement.errorFlag}, 1);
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
        case ir::Statement::Kind::Compute: compute(statement);
        }
    }
}

} // namespace rb::test
