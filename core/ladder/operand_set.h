#pragma once

#include "core/ladder/operand.h"

#include <vector>

namespace rb {

/// A set of operands with constant-time lookup. A word and its bits are different members.
class OperandSet {
public:
    /// Returns whether it is new. Constants are not kept.
    bool insert(Operand operand);
    bool contains(Operand operand) const { return !operand.isConstant() && m_members[slotOf(operand)]; }
    /// Whether the set has the operand, the word around it, or any bit of it.
    bool overlaps(Operand operand) const;

    /// The lowest operand of an area, between two indexes, that overlaps no member.
    std::optional<Operand> firstFree(Area area, int first, int end) const;

private:
    static constexpr size_t slotsPerArea = size_t(wordCount) * 16;
    static size_t slotOf(Operand operand) {
        return size_t(operand.area) * slotsPerArea + size_t(operand.index) * 16 + operand.bit;
    }

    std::vector<bool> m_members = std::vector<bool>(size_t(Area::Constant) * slotsPerArea);
};

/// The kinds of operand that a new tag can be given.
enum class FreeKind { Input, Output, Relay, Word, Timer, Counter };

std::optional<Operand> nextFree(const OperandSet& taken, FreeKind kind);

} // namespace rb
