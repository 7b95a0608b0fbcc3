#pragma once

#include "core/targets/mcs51/codegen/memory_access.h"

namespace rb::mcs51 {

/// Writes the instructions of Compute statements. Results of the routines for 16 bits come back in r4 (low) and r5.
class Computations {
public:
    explicit Computations(MemoryAccess& memory) : m_memory(memory), m_code(memory.code) {}

    void write(const Statement& s);

private:
    /// An overflow shows only in the type's top byte. Without that test, the bytes that the target keeps are enough.
    int bytesToWorkOn(const Statement& s) const;
    /// Both fill a target that is wider than the result: a word, or a number of the statement's type.
    void extendWord(const Statement& s);
    void extendType(const Statement& s);
    void addOrSubtract(const Statement& s);
    void bitwise(const Statement& s);
    void multiply(const Statement& s);
    void divide(const Statement& s);
    void shiftRight(const Statement& s);
    void count(const Statement& s);
    bool stepInPlace(VariableId variable, bool up);
    void call(const QString& routine, const Statement& s);
    void storeResult(VariableId target, int firstRegister = 4);

    MemoryAccess& m_memory;
    Code& m_code;
};

} // namespace rb::mcs51
