#include "core/ir/symbols.h"

namespace rb::ir {
namespace {

Variable variableFor(Operand operand) {
    Variable variable{
        .name = operand.toString(), .initial = operand == Operand::of(Special::AlwaysOn), .operand = operand};
    if (operand.isWord())
        variable.type = operand.area == Area::Channel ? Type::UInt8 : Type::Int16;
    variable.bounds = operand.area == Area::Timer ? Range{0, wordMax} : boundsOf(variable.type);
    variable.range = variable.bounds;
    if (operand.isAnalog())
        variable.range = variable.bounds = {0, operand.area == Area::AnalogOut ? analogOutMax : wordMax};
    if (operand.comesFromOutside() || operand == Operand::of(Special::ScanOverrun))
        variable.role = Variable::Role::Input;
    else if (operand.isOutput() || operand.area == Area::AnalogOut)
        variable.role = Variable::Role::Output;
    return variable;
}

Variable variableFor(const WordRun& run) {
    const Operand first = run.operand();
    const int words = run.byWords ? run.words : 0;
    return {.name = first.toString(),
            .type = typeFor(first.type),
            .operand = first,
            .words = words,
            .initialWords = std::vector<quint16>(words)};
}

} // namespace

Access Symbols::of(Operand operand) {
    if (const WordRun* run = operand.whole().area == Area::Word ? m_program.wordLayout.runAt(operand.index) : nullptr) {
        if (!has(run->operand()))
            m_program.operands[run->operand()] = m_program.add(variableFor(*run));
        return {m_program.operands.at(run->operand()), operand.isBit() ? offsetOf(operand) * 16 + operand.bit : -1};
    }
    const bool inByte = operand.area == Area::ChannelBit &&
                        (operand.isInput() || operand.isOutput() || m_program.wholeChannels.contains(operand.index));
    if (inByte || operand.area == Area::WordBit)
        return {of(operand.whole()).variable, operand.bit};
    if (!has(operand))
        m_program.operands[operand] = m_program.add(variableFor(operand));
    return {m_program.operands.at(operand)};
}

bool Symbols::isDirect(Operand word) const {
    const WordRun* run = word.area == Area::Word ? m_program.wordLayout.runAt(word.index) : nullptr;
    return !run || (run->whole && typeFor(*run->whole) == typeFor(word.type));
}

int Symbols::offsetOf(Operand word) const {
    return word.index - m_program.wordLayout.runAt(word.index)->first;
}

Statement Symbols::read(VariableId into, Operand word) {
    if (isDirect(word))
        return copy(into, valueOf(word));
    return compute(Operation::Load, into, {of(word).variable}, Value::of(offsetOf(word)), typeFor(word.type));
}

Statement Symbols::write(Operand word, Value value) {
    if (isDirect(word))
        return copy(of(word).variable, value);
    return compute(Operation::Store, of(word).variable, value, Value::of(offsetOf(word)), typeFor(word.type));
}

VariableId Symbols::addTemporary(Type type) {
    return m_program.add(
        {.name = 't' + QString::number(++m_temporaries), .type = type, .role = Variable::Role::Temporary});
}

Value Symbols::valueOf(Operand word) {
    Q_ASSERT(isDirect(word));
    if (!word.isValid())
        return {};
    return word.isConstant() ? Value::of(word.index) : Value{of(word).variable};
}

Condition Symbols::conditionOf(Operand bit) {
    if (bit == Operand::of(Special::AlwaysOn) || bit == Operand::of(Special::AlwaysOff))
        return always(bit == Operand::of(Special::AlwaysOn));
    return isOn(of(bit));
}

VariableId Symbols::addNumber(const QString& name, Range bounds, qint64 initial) {
    return m_program.add({.name = name, .type = numberTypeFor(bounds), .bounds = bounds, .initial = initial});
}

} // namespace rb::ir
