#pragma once

#include "core/targets/mcs51/codegen/memory_access.h"

namespace rb::mcs51 {

/// Moves numbers of any width into and out of the registers of the routines for 32 bits.
class LongRegisters {
public:
    explicit LongRegisters(MemoryAccess& memory) : m_memory(memory), m_code(memory.code) {}

    /// Into r7:r4. It uses r0 and r1, so it comes before loadSecond().
    void loadFirst(Value value) { load(value, 4, "load_first"); }
    /// Into r3:r0.
    void loadSecond(Value value) { load(value, 0, "load_second"); }
    /// From r7:r4. It keeps the carry.
    void storeResult(VariableId target);

private:
    void load(Value value, int firstRegister, const QString& routine);
    void callOn(VariableId variable, const QString& routine);

    MemoryAccess& m_memory;
    Code& m_code;
};

/// The routine that does for external RAM at dptr what this one does for internal RAM at r1.
inline QString farTwinOf(const QString& routine) {
    return routine + "_far";
}

} // namespace rb::mcs51
