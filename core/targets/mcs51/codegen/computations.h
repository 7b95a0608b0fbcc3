#pragma once

#include "core/targets/mcs51/codegen/memory_access.h"

namespace rb::mcs51 {

/// Writes the instructions of Compute statements. Results of routines come back in r4 (low) and r5.
class Computations {
public:
    explicit Computations(MemoryAccess& memory) : m_memory(memory), m_code(memory.code) {}

    void write(const Statement& s);

private:
    void move(VariableId target, Value value);
    void addOrSubtract(const Statement& s);
    void bitwise(const Statement& s);
    void multiply(const Statement& s);
    void divide(const Statement& s);
    void shiftRight(const Statement& s);
    void count(const Statement& s);
    bool stepInPlace(VariableId variable, bool up);
    void call(const QString& routine, const Statement& s);
    void storeResult(VariableId target, int firstRegister = 4);
    void flagErrorUnless(const QString& branch, const Statement& s);

    MemoryAccess& m_memory;
    Code& m_code;
};

} // namespace rb::mcs51
