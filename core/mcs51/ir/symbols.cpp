#include "core/mcs51/ir/symbols.h"

namespace rb::mcs51 {

Access Symbols::of(Operand operand) {
    const bool inByte = operand.area == Area::ChannelBit &&
                        (operand.isInput() || operand.isOutput() || m_wholeChannels.contains(operand.whole()));
    if (inByte || operand.area == Area::WordBit)
        return {of(operand.whole()).variable, operand.bit};
    if (!has(operand)) {
        const Range bounds = operand.isBit()                 ? bitRange
                             : operand.area == Area::Channel ? byteRange
                             : operand.area == Area::Timer   ? Range{0, wordMax}
                                                             : wordRange;
        m_variables[operand] = m_program.add({.name = operand.toString(),
                                              .bounds = bounds,
                                              .initial = operand == Operand::of(Special::AlwaysOn),
                                              .operand = operand});
    }
    return {m_variables.at(operand)};
}

Value Symbols::valueOf(Operand word) {
    if (!word.isValid())
        return {};
    return word.isConstant() ? Value::of(word.index) : Value{of(word).variable};
}

Condition Symbols::conditionOf(Operand bit) {
    if (bit == Operand::of(Special::AlwaysOn) || bit == Operand::of(Special::AlwaysOff))
        return always(bit == Operand::of(Special::AlwaysOn));
    const auto direct = m_directInputs.find(bit);
    return direct == m_directInputs.end() ? isOn(of(bit)) : direct->second;
}

VariableId Symbols::addNumber(const QString& name, Range bounds, qint64 initial) {
    bounds.highest = std::max<qint64>(bounds.highest, 2); // Else it would count as a bit.
    return m_program.add({.name = name, .bounds = bounds, .initial = initial});
}

VariableId Symbols::addResident(const QString& name, Range bounds) {
    return m_program.add({name, bounds, Variable::Kind::Resident, 0, true, true});
}

VariableId Symbols::addHardware(const QString& address, Range bounds) {
    return m_program.add({address, bounds, Variable::Kind::Hardware, 0, true, true});
}

} // namespace rb::mcs51
