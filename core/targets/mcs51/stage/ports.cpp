#include "core/targets/mcs51/stage/ports.h"

#include "core/targets/mcs51/assembly/code.h"
#include "core/targets/mcs51/wiring.h"

namespace rb::mcs51 {
namespace {

/// If the pins are one whole channel in order, the mask of those that are active low.
std::optional<int> straightPolarity(const QList<Pin>& pins) {
    int inverted = 0;
    for (const Pin& pin : pins) {
        if (pins.size() != 8 || pin.channel != pins.first().channel || pin.bit != pin.portBit)
            return std::nullopt;
        inverted |= int(pin.activeLow) << pin.bit;
    }
    return inverted;
}

} // namespace

Ports::Ports(const Target& target, MachineProgram& machine)
    : m_target(target), m_machine(machine), m_symbols(machine.program) {
    for (const Pin& pin : pinsOf(target)) {
        if (!machine.program.terminalChannels.contains(pin.channel))
            continue;
        if (pin.isInput())
            m_inputs[pin.port] << pin;
        else
            m_outputs[pin.port] << pin;
    }
}

VariableId Ports::portVariable(int port) {
    return m_machine.addHardware(m_target.chip == Chip::Cp32 ? hexNumber(port, 4) : 'p' + QString::number(port),
                                 Type::UInt8);
}

Block Ports::readInputs(InputFilter& filter) {
    Block reads, channels;
    for (const auto& [port, pins] : m_inputs) {
        const VariableId raw = m_symbols.addNumber("in" + QString::number(pins.first().channel), byteRange);
        m_symbols[raw].exposed = true; // The port is read even if no contact is left to test it.
        reads.push_back(copy(raw, {portVariable(port)}));
        const VariableId read = filter.filter(raw);
        const auto polarity = straightPolarity(pins);
        if (polarity)
            channels.push_back(
                compute(Operation::Xor, m_symbols.ofChannel(pins.first().channel), {read}, Value::of(*polarity)));
        for (const Pin& pin : pins) {
            const Condition active = pin.activeLow ? !isOn({read, pin.portBit}) : isOn({read, pin.portBit});
            if (!polarity)
                channels.push_back(assign(m_symbols.of(pin.operand()), active));
            if (!m_forces.covers(pin.channel))
                m_directPins[{m_symbols.ofChannel(pin.channel), pin.bit}] = active;
        }
    }
    return reads + filter.update() + channels + forceInputs();
}

void Ports::readPinsDirectly() {
    const auto pinFor = [this](Access bit) {
        const auto found = m_directPins.find({bit.variable, bit.bit});
        return found == m_directPins.end() ? std::nullopt : std::optional(found->second);
    };
    m_machine.program.forEachStatement(
        [&](Statement& statement) { statement.condition = substituted(statement.condition, pinFor); });
}

Block Ports::forceInputs() {
    Block block;
    for (const int channel : m_forces.channels()) {
        if (channel < firstInputChannel)
            continue;
        int wired = 0;
        for (const Pin& pin : pinsOf(m_target))
            wired |= pin.channel == channel ? 1 << pin.bit : 0;
        // No read refreshes a bit that has no pin, so a force on it would never end.
        const VariableId image = m_symbols.ofChannel(channel);
        if (wired != 0xFF)
            block.push_back(compute(Operation::And, image, {image}, Value::of(wired)));
        block = std::move(block) + m_forces.reapply(Operand::of(Area::Channel, channel));
    }
    return block;
}

Block Ports::writeOutputs() {
    Block block;
    const VariableId levels = m_symbols.addNumber("levels", byteRange);
    for (const auto& [port, pins] : m_outputs) {
        if (const auto polarity = straightPolarity(pins)) {
            block.push_back(compute(Operation::Xor, portVariable(port), {m_symbols.ofChannel(pins.first().channel)},
                                    Value::of(*polarity)));
            continue;
        }
        block.push_back(store(levels, restingLevels(m_target, port)));
        for (const Pin& pin : pins) {
            const Condition on = isOn({m_symbols.ofChannel(pin.channel), pin.bit});
            block.push_back(assign({levels, pin.portBit}, pin.activeLow ? !on : on));
        }
        block.push_back(copy(portVariable(port), {levels}));
    }
    return block;
}

} // namespace rb::mcs51
