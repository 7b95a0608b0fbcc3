#pragma once

#include "core/ir/symbols.h"

namespace rb::ir {

/// The forces of the monitor role. They act on a channel's own bits, as the interpreter's do, so that contacts see
/// them and interlocks hold. For a channel that cannot be forced, nothing here adds any code.
class Forces {
public:
    explicit Forces(Symbols& symbols) : m_symbols(symbols), m_forces(symbols.program().forces) {}

    /// Lets these input and output channels be forced.
    void allow(const std::set<int>& channels);

    std::vector<int> channels() const;
    bool covers(int channel) const { return m_forces.contains(channel); }

    /// Whether a coil may write this bit.
    Condition isFree(Operand bit) const;
    /// Puts the forced bits back after the whole of a word was written.
    Block reapply(Operand word);

    /// A channel's forces as a word: which bits in the high byte, and their values in the low.
    Block readWord(int channel, VariableId word) const;
    Block writeWord(int channel, VariableId word);
    Block releaseAll();

private:
    Block turnForcedBitsOff(int channel);

    Symbols& m_symbols;
    std::map<int, ChannelForces>& m_forces;
};

} // namespace rb::ir
