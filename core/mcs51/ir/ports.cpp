#include "core/mcs51/ir/ports.h"

#include "core/mcs51/assembly/code.h"

namespace rb::mcs51 {
namespace {

Operand operandOf(const Pin& pin) {
    return Operand::of(Area::ChannelBit, pin.channel, pin.bit);
}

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

QList<Pin> pinsOf(const Target& target) {
    if (target.chip != Chip::Cp32)
        return target.pins;
    QList<Pin> pins;
    for (int channel = 0; channel < firstRelayChannel; ++channel)
        for (int bit = 0; bit < 8; ++bit)
            pins << Pin{firstInputChannel + channel, bit, cp32PortBase(channel), bit, true}
                 << Pin{channel, bit, cp32PortBase(channel) + 1, bit, false};
    return pins;
}

Diagnostics checkPins(const Target& target, const Program& program) {
    Diagnostics problems;
    OperandSet wired, reported;
    std::set<std::pair<int, int>> usedPins;
    for (const Pin& pin : pinsOf(target)) {
        if (!wired.insert(operandOf(pin)) || !usedPins.insert({pin.port, pin.portBit}).second)
            problems << errorAt({}, Text::tr("%1 or %2 is in the pin table twice. Remove one of the lines.")
                                        .arg(operandOf(pin).toString())
                                        .arg(pin.portName()));
        if (target.uart != UartRole::None && pin.port == 3 && pin.portBit < 2)
            problems << errorAt({}, Text::tr("The UART needs %1. Move %2 to another pin.")
                                        .arg(pin.portName())
                                        .arg(operandOf(pin).toString()));
    }
    for (int rung = 0; rung < int(program.rungs.size()); ++rung)
        for (const Use& use : program.rungs[rung]->uses)
            if ((use.operand.isInput() || use.operand.isOutput()) && !wired.overlaps(use.operand) &&
                reported.insert(use.operand))
                problems << errorAt(use.place(rung),
                                    Text::tr("%1 has no pin on this chip. Add it to the pin table, or use a relay.")
                                        .arg(use.operand.toString()));
    return problems;
}

Ports::Ports(const Target& target, Symbols& symbols, const std::set<int>& channels)
    : m_target(target), m_symbols(symbols) {
    for (const Pin& pin : pinsOf(target)) {
        if (!channels.contains(pin.channel))
            continue;
        (pin.channel >= firstInputChannel ? m_inputs : m_outputs)[pin.port] << pin;
        if (target.uart != UartRole::Monitor || m_forces.contains(pin.channel))
            continue;
        const QString name = Operand::of(Area::Channel, pin.channel).toString();
        m_forces[pin.channel] = {symbols.addNumber(name + "_forced", byteRange),
                                 symbols.addNumber(name + "_forced_to", byteRange)};
    }
}

VariableId Ports::portVariable(int port) {
    return m_symbols.addHardware(m_target.chip == Chip::Cp32 ? hexNumber(port, 4) : 'p' + QString::number(port),
                                 byteRange);
}

VariableId Ports::scratch(int index) {
    if (!m_scratch.contains(index))
        m_scratch[index] = m_symbols.addNumber("port" + QString::number(index), byteRange);
    return m_scratch[index];
}

Block Ports::applyForce(int channel, VariableId from, VariableId to) {
    const VariableId differing = scratch(0);
    return {compute(Op::WordXor, differing, {from}, {m_forces.at(channel).value}),
            compute(Op::WordAnd, differing, {differing}, {m_forces.at(channel).mask}),
            compute(Op::WordXor, to, {differing}, {from})};
}

Block Ports::readInputs() {
    Block reads, channels;
    for (const auto& [port, pins] : m_inputs) {
        const VariableId read = m_symbols.addNumber("in" + QString::number(pins.first().channel), byteRange);
        m_symbols[read].exposed = true; // The port is read even if no contact is left to test it.
        reads.push_back(compute(Op::Move, read, {portVariable(port)}));
        const auto polarity = straightPolarity(pins);
        if (polarity)
            channels.push_back(
                compute(Op::WordXor, channelVariable(pins.first().channel), {read}, Value::of(*polarity)));
        for (const Pin& pin : pins) {
            const Condition active = pin.activeLow ? !isOn({read, pin.portBit}) : isOn({read, pin.portBit});
            if (!polarity)
                channels.push_back(assign(m_symbols.of(operandOf(pin)), active));
            if (m_forces.empty())
                m_symbols.readDirectly(operandOf(pin), active);
        }
    }
    for (const auto& [channel, force] : m_forces) {
        if (channel < firstInputChannel)
            continue;
        int wired = 0;
        for (const Pin& pin : pinsOf(m_target))
            wired |= pin.channel == channel ? 1 << pin.bit : 0;
        // No read refreshes a bit that has no pin, so a force on it would never end.
        const VariableId image = channelVariable(channel);
        if (wired != 0xFF)
            channels.push_back(compute(Op::WordAnd, image, {image}, Value::of(wired)));
        channels = std::move(channels) + applyForce(channel, image, image);
    }
    return reads + channels;
}

Block Ports::writeOutputs() {
    Block block;
    // A force acts on the port and not on the program's own bit, so that a seal-in does not outlast it.
    std::map<int, VariableId> sources;
    for (const auto& [port, pins] : m_outputs) {
        for (const Pin& pin : pins) {
            if (!sources.emplace(pin.channel, channelVariable(pin.channel)).second || m_forces.empty())
                continue;
            sources[pin.channel] = m_symbols.addNumber("out" + QString::number(pin.channel), byteRange);
            block = std::move(block) + applyForce(pin.channel, channelVariable(pin.channel), sources[pin.channel]);
        }
        if (const auto polarity = straightPolarity(pins)) {
            block.push_back(
                compute(Op::WordXor, portVariable(port), {sources[pins.first().channel]}, Value::of(*polarity)));
            continue;
        }
        const VariableId levels = scratch(1);
        block.push_back(store(levels, 0xFF)); // A pin that is not an output must stay high to work as an input.
        for (const Pin& pin : pins) {
            const Condition on = isOn({sources[pin.channel], pin.bit});
            block.push_back(assign({levels, pin.portBit}, pin.activeLow ? !on : on));
        }
        block.push_back(compute(Op::Move, portVariable(port), {levels}));
    }
    return block;
}

} // namespace rb::mcs51
