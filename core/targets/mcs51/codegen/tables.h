#pragma once

#include "core/targets/mcs51/codegen/memory_access.h"

namespace rb::mcs51 {

/// Writes the instructions that reach a variable by its words. They point at it with r1 or dptr.
class Tables {
public:
    explicit Tables(MemoryAccess& memory) : m_memory(memory), m_code(memory.code) {}

    void load(const Statement& s);
    void store(const Statement& s);
    /// Gives a table in cleared RAM its first values. It may add lines to `data`, which must lie outside any path.
    void initialise(VariableId table, Code& data);

private:
    bool isExternal(VariableId table) const { return m_memory.homeOf(table).space == Home::Space::External; }
    /// The ladder tests a position first, so a statement with a fixed one outside its table is never reached.
    bool isOutside(VariableId table, const Statement& s) const;
    void pointAt(VariableId table, Value word);
    /// Points dptr at an address plus the accumulator and `high`.
    void pointBeyond(int address, const QString& high);
    void copyFromCode(VariableId table, int firstByte, const QByteArray& bytes, Code& data);

    MemoryAccess& m_memory;
    Code& m_code;
};

} // namespace rb::mcs51
