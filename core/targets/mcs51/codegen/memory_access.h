#pragma once

#include "core/targets/mcs51/assembly/code.h"
#include "core/targets/mcs51/codegen/allocation.h"

namespace rb::mcs51 {

/// Writes the instructions that reach a variable, wherever it lies. None of them changes the carry or OV.
class MemoryAccess {
public:
    MemoryAccess(Code& code, const IrProgram& program, const Allocation& allocation)
        : code(code), program(program), m_homes(allocation.homes) {}

    Code& code;
    const IrProgram& program;

    int bytesOf(Value value) const;
    /// The byte, if it is a constant: one of a constant, or a zero above a narrow variable.
    std::optional<int> knownByte(Value value, int byte) const;
    /// The byte as an operand of any instruction, or nothing if it lies in far RAM.
    QString nearByte(Value value, int byte) const;
    /// The byte as an operand, fetched into `spare` if it lies in far RAM. That uses the accumulator.
    QString operand(Value value, int byte, const QString& spare);

    void load(Value value, int byte);
    /// Stores the accumulator, unless the variable has no such byte.
    void store(VariableId variable, int byte);
    /// Copies an operand to a byte of a variable.
    void storeFrom(VariableId variable, int byte, const QString& source);
    void loadInto(const QString& target, Value value, int byte);

    /// The bit as an operand, or nothing if it is not bit-addressable.
    QString nearBit(Access bit) const;
    /// The bit as an operand, with its byte loaded into the accumulator if need be.
    QString reachBit(Access bit);
    /// `mnemonic` is setb, clr or cpl.
    void changeBit(Access bit, const QString& mnemonic);
    void storeCarry(Access bit);

private:
    /// The byte of the variable that holds a bit, and the position in it.
    std::pair<int, int> positionOf(Access bit) const;

    const std::vector<Home>& m_homes;
};

} // namespace rb::mcs51
