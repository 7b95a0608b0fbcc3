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
    if (operand.isInput() || operand == Operand::of(Special::LinkOk) || operand == Operand::of(Special::ScanOverrun))
        variable.role = Variable::Role::Input;
    else if (operand.isOutput())
        variable.role = Variable::Role::Output;
    return variable;
}

} // namespace

Access Symbols::of(Operand operand) {
    const bool inByte = operand.area == Area::ChannelBit &&
                        (operand.isInput() || operand.isOutput() || m_program.wholeChannels.contains(operand.index));
    if (inByte || operand.area == Area::WordBit)
        return {of(operand.whole()).variable, operand.bit};
    if (!has(operand))
        m_program.operands[operand] = m_program.add(variableFor(operand));
    return {m_program.operands.at(operand)};
}

Value Symbols::valueOf(Operand word) {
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
