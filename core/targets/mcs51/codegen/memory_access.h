#pragma once

#include "core/targets/mcs51/assembly/code.h"
#include "core/targets/mcs51/codegen/allocation.h"

namespace rb::mcs51 {

/// Assembly that makes the accumulator FFh if it is negative, and else zero. It changes the carry.
inline const QString spreadSign = "rlc a\n subb a, acc";

/// Writes the instructions that reach a variable, wherever it lies. A byte above a number's own is zero or its sign.
/// Only copy() and extend() change the carry or OV.
class MemoryAccess {
public:
    MemoryAccess(Code& code, const IrProgram& program, const Allocation& allocation)
        : code(code), program(program), m_homes(allocation.homes) {}

    Code& code;
    const IrProgram& program;

    const Home& homeOf(VariableId variable) const { return m_homes[variable]; }
    int bytesOf(Value value) const;
    bool isSigned(Value value) const { return program.rangeOf(value).lowest < 0; }
    /// Whether this byte only repeats the sign of a variable that has fewer.
    bool isSignByte(Value value, int byte) const {
        return !value.isConstant() && byte >= bytesOf(value) && isSigned(value);
    }
    /// The byte, if it is a constant: one of a constant, or a zero above a narrow variable.
    std::optional<int> knownByte(Value value, int byte) const;
    /// The byte as an operand of any instruction, or nothing if it lies in far RAM or is a sign.
    QString nearByte(Value value, int byte) const;
    /// The byte as an operand, fetched into `spare` if need be. That uses the accumulator.
    QString operand(Value value, int byte, const QString& spare);

    void load(Value value, int byte);
    /// Stores the accumulator, unless the variable has no such byte.
    void store(VariableId variable, int byte);
    /// Copies an operand to a byte of a variable.
    void storeFrom(VariableId variable, int byte, const QString& source);
    void loadInto(const QString& target, Value value, int byte);
    /// Copies the low `bytes` of a number into a variable, from its byte `first` on.
    void copy(Value value, VariableId variable, int first, int bytes);
    /// Fills a variable above the low `bytes` of it, with zeros or with their sign.
    void extend(VariableId variable, int bytes, bool withSign);

    /// The bit as an operand, or nothing if it is not bit-addressable.
    QString nearBit(Access bit) const;
    /// The bit as an operand, with its byte loaded into the accumulator if need be.
    QString reachBit(Access bit);
    /// `mnemonic` is setb, clr or cpl.
    void changeBit(Access bit, const QString& mnemonic);
    void storeCarry(Access bit);
    /// Sets a bit, if there is one, unless a branch such as "jnc " is taken.
    void setUnless(const QString& branch, VariableId flag);

private:
    /// The byte of the variable that holds a bit, and the position in it.
    std::pair<int, int> positionOf(Access bit) const;

    const std::vector<Home>& m_homes;
};

/// A number for a chain of instructions on so many bytes. Its sign, if that is needed, waits in a spare register.
class WidenedValue {
public:
    WidenedValue(MemoryAccess& memory, Value value, int bytes, const QString& spare);

    void load(int byte) const;
    QString operand(int byte, const QString& spare) const;

private:
    MemoryAccess& m_memory;
    Value m_value;
    QString m_sign;
};

} // namespace rb::mcs51
