#pragma once

#include "core/ladder/tag.h"

#include <vector>

namespace rb {

/// A set of operands with constant-time lookup. A word and its bits are different members. Types do not count:
/// a DINT goes in as its two words.
class OperandSet {
public:
    /// Returns whether it is new. Constants are not kept. `length` is that of a table.
    bool insert(Operand operand, int length = 1);
    bool contains(Operand operand) const { return !operand.isConstant() && m_members[slotOf(operand)]; }
    /// Whether the set has the operand, the word around it, or any bit of it.
    bool overlaps(Operand operand, int length = 1) const;

    /// The lowest operand of an area, between two indexes, that overlaps no member.
    std::optional<Operand> firstFree(Area area, int first, int end) const;
    /// The lowest D word that starts so many free ones.
    std::optional<Operand> firstFreeWords(int count) const;

private:
    static constexpr size_t slotsPerArea = std::max(wordCount + blockWordCount, relayCount + blockRelayCount);
    static constexpr size_t firstWordBit = (size_t(Area::AnalogOut) + 1) * slotsPerArea;
    static size_t slotOf(Operand operand) {
        const size_t index = operand.index;
        if (operand.area == Area::WordBit)
            return firstWordBit + index * 16 + operand.bit;
        return size_t(operand.area) * slotsPerArea +
               (operand.area == Area::ChannelBit ? index * 16 + operand.bit : index);
    }

    std::vector<bool> m_members = std::vector<bool>(firstWordBit + slotsPerArea * 16);
};

/// The kinds of operand that a new tag can be given.
enum class FreeKind { Input, Output, Relay, Word, Timer, Counter };

std::optional<Operand> nextFree(const OperandSet& taken, FreeKind kind);
/// A relay for a bit, and for a number or a table the first of enough free words.
std::optional<Operand> nextFree(const OperandSet& taken, const DataType& type);

} // namespace rb
