#pragma once

#include "core/ladder/tag.h"

namespace rb {

/// An amount of the memory for blocks. It is also a position there: the amount that comes before.
struct Frame {
    int relays = 0, words = 0, timers = 0, counters = 0;

    /// Takes room for a variable at the end.
    Named add(const DataType& type);
    /// Where an operand of a block's body lies, in the instance that starts here. Any other operand stays.
    Operand moved(Operand operand) const;
    /// The way back: the operand as the body of the instance that starts here knows it.
    Operand movedBack(Operand operand) const { return Frame{-relays, -words, -timers, -counters}.moved(operand); }
    /// Whether the operand is among the first so many.
    bool holds(Operand operand) const { return operand.isInBlock() && !movedBack(operand).isInBlock(); }
    bool isWithinLimits() const;

    Frame operator+(const Frame& other) const;
    bool operator==(const Frame&) const = default;
};

} // namespace rb
