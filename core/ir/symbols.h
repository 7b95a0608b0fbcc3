#pragma once

#include "core/ir/ir.h"

namespace rb::ir {

/// Adds variables to a program, and gives operands theirs on first use.
class Symbols {
public:
    explicit Symbols(IrProgram& program) : m_program(program) {}

    /// Where an operand is kept: a whole variable, or a bit of one.
    Access of(Operand operand);
    VariableId ofChannel(int channel) { return of(Operand::of(Area::Channel, channel)).variable; }
    Value valueOf(Operand word);
    Condition conditionOf(Operand bit);
    bool has(Operand operand) const { return m_program.operands.contains(operand); }

    VariableId addBit(const QString& name) { return m_program.add({name}); }
    VariableId addNumber(const QString& name, Range bounds, qint64 initial = 0);
    Variable& operator[](VariableId id) { return m_program.variables[id]; }
    IrProgram& program() { return m_program; }

private:
    IrProgram& m_program;
};

} // namespace rb::ir
