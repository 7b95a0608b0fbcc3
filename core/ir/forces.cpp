#include "core/ir/forces.h"

namespace rb::ir {

void Forces::allow(const std::set<int>& channels) {
    for (const int channel : channels) {
        const QString name = Operand::of(Area::Channel, channel).toString();
        m_forces[channel] = {m_symbols.addNumber(name + "_forced", byteRange),
                             m_symbols.addNumber(name + "_forced_to", byteRange)};
    }
    if (channels.empty())
        return;
    const VariableId scratch = m_symbols.addNumber("forcing", byteRange);
    for (auto& [channel, force] : m_forces)
        force.scratch = scratch;
}

std::vector<int> Forces::channels() const {
    std::vector<int> all;
    all.reserve(m_forces.size());
    for (const auto& [channel, force] : m_forces)
        all.push_back(channel);
    return all;
}

Condition Forces::isFree(Operand bit) const {
    if (bit.area != Area::ChannelBit || !covers(bit.index))
        return always(true);
    return !isOn({m_forces.at(bit.index).mask, bit.bit});
}

Block Forces::reapply(Operand word) {
    if (word.area != Area::Channel || !covers(word.index))
        return {};
    const ChannelForces& force = m_forces.at(word.index);
    const VariableId image = m_symbols.ofChannel(word.index);
    return {compute(Operation::Xor, force.scratch, {image}, {force.value}),
            compute(Operation::And, force.scratch, {force.scratch}, {force.mask}),
            compute(Operation::Xor, image, {force.scratch}, {image})};
}

Block Forces::readWord(int channel, VariableId word) const {
    const ChannelForces& force = m_forces.at(channel);
    return {compute(Operation::ShiftLeft, word, {force.mask}, Value::of(8)),
            compute(Operation::Or, word, {word}, {force.value})};
}

/// Every bit that was forced goes off, and those that still are get their values again.
Block Forces::writeWord(int channel, VariableId word) {
    const ChannelForces& force = m_forces.at(channel);
    Block change = {compute(Operation::ShiftRight, force.mask, {word}, Value::of(8)), copy(force.value, {word})};
    if (channel >= firstInputChannel) // Each scan reads and forces an input afresh.
        return change;
    return turnForcedBitsOff(channel) + change + reapply(Operand::of(Area::Channel, channel));
}

Block Forces::releaseAll() {
    Block block;
    for (const auto& [channel, force] : m_forces) {
        if (channel < firstInputChannel)
            block = std::move(block) + turnForcedBitsOff(channel);
        block = std::move(block) + Block{store(force.mask, 0), store(force.value, 0)};
    }
    return block;
}

Block Forces::turnForcedBitsOff(int channel) {
    const ChannelForces& force = m_forces.at(channel);
    const VariableId image = m_symbols.ofChannel(channel);
    return {compute(Operation::Xor, force.scratch, {force.mask}, Value::of(0xFF)),
            compute(Operation::And, image, {force.scratch}, {image})};
}

} // namespace rb::ir
