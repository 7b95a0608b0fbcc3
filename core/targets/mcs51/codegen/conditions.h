#pragma once

#include "core/targets/mcs51/codegen/memory_access.h"

namespace rb::mcs51 {

/// Writes the instructions that test conditions and assign them to bits.
class Conditions {
public:
    explicit Conditions(MemoryAccess& memory) : m_memory(memory), m_code(memory.code) {}

    /// Jumps if the condition holds, and tests no more of it than needed.
    void jumpIf(const Condition& condition, const QString& label);
    void assign(Access target, const Condition& condition);

private:
    /// How many bytes hold both numbers, with a sign if either may have one.
    int commonBytes(Value a, Value b) const;
    void jumpIfEqual(const Condition& condition, const QString& label);
    void jumpOnAccumulator(int value, bool equal, const QString& label);
    /// Leaves a < b in the carry. Returns true if it left the opposite.
    bool carryLess(Value a, Value b);
    /// How many bits it has if it can be worked out in the carry alone, else 0.
    int chainLength(const Condition& condition) const;
    /// Returns true if it left the opposite in the carry.
    bool carryChain(const Condition& condition, bool wantOpposite);

    MemoryAccess& m_memory;
    Code& m_code;
};

} // namespace rb::mcs51
