#include "core/ladder/operand_set.h"

namespace rb {

bool OperandSet::insert(Operand operand, int length) {
    if (operand.isConstant())
        return false;
    const bool isNew = !contains(operand);
    std::fill_n(m_members.begin() + qsizetype(slotOf(operand)), length * operand.words(), true);
    return isNew;
}

bool OperandSet::overlaps(Operand operand, int length) const {
    if (operand.area == Area::Word && length * operand.words() > 1) {
        const QList<Operand> words = operand.bareWords(length);
        return std::any_of(words.begin(), words.end(), [this](Operand word) { return overlaps(word); });
    }
    if (contains(operand) || contains(operand.whole()) || contains(operand.asBit()))
        return true;
    if (operand.area != Area::Channel && operand.area != Area::Word)
        return false;
    const Area bits = operand.area == Area::Channel ? Area::ChannelBit : Area::WordBit;
    for (int bit = 0; bit < 16; ++bit)
        if (contains(Operand::of(bits, operand.index, bit)))
            return true;
    return false;
}

std::optional<Operand> OperandSet::firstFree(Area area, int first, int end) const {
    const int bits = area == Area::ChannelBit ? 8 : 1;
    for (int index = first; index < end; ++index)
        for (int bit = 0; bit < bits; ++bit)
            if (const Operand operand = Operand::of(area, index, bit); !overlaps(operand))
                return operand;
    return std::nullopt;
}

std::optional<Operand> OperandSet::firstFreeWords(int count) const {
    for (int index = 0, free = 0; index < wordCount; ++index) {
        free = overlaps(Operand::of(Area::Word, index)) ? 0 : free + 1;
        if (free == count)
            return Operand::of(Area::Word, index - count + 1);
    }
    return std::nullopt;
}

std::optional<Operand> nextFree(const OperandSet& taken, const DataType& type) {
    if (type.area == Area::Word)
        return taken.firstFreeWords(type.words());
    if (type.area == Area::Relay)
        return nextFree(taken, FreeKind::Relay);
    return nextFree(taken, type.area == Area::Timer ? FreeKind::Timer : FreeKind::Counter);
}

std::optional<Operand> nextFree(const OperandSet& taken, FreeKind kind) {
    switch (kind) {
    case FreeKind::Input: return taken.firstFree(Area::ChannelBit, firstInputChannel, channelCount);
    case FreeKind::Output: return taken.firstFree(Area::ChannelBit, 0, firstRelayChannel);
    case FreeKind::Relay: return taken.firstFree(Area::Relay, 0, relayCount);
    case FreeKind::Word: return taken.firstFree(Area::Word, 0, wordCount);
    case FreeKind::Timer: return taken.firstFree(Area::Timer, 0, timerCount);
    case FreeKind::Counter: return taken.firstFree(Area::Counter, 0, counterCount);
    }
    return std::nullopt;
}

} // namespace rb
