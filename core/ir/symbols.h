#pragma once

#include "core/ir/ir.h"

namespace rb::ir {

/// Adds variables to a program, and gives operands theirs on first use.
class Symbols {
public:
    explicit Symbols(IrProgram& program) : m_program(program) {}

    /// Where an operand is kept: a whole variable, or a bit of one. For a word that is not its own variable, the one
    /// that has it.
    Access of(Operand operand);
    VariableId ofChannel(int channel) { return of(Operand::of(Area::Channel, channel)).variable; }
    /// Whether a word is a constant or a whole variable. Any other needs a Load or a Store.
    bool isDirect(Operand word) const;
    /// Only for a direct word.
    Value valueOf(Operand word);
    /// The position of a word that is not direct, within its variable.
    int offsetOf(Operand word) const;
    /// These two are for any word. The variable and the value keep their own types.
    Statement read(VariableId into, Operand word);
    Statement write(Operand word, Value value);
    VariableId addTemporary(Type type = Type::Bool);
    Condition conditionOf(Operand bit);
    bool has(Operand operand) const { return m_program.operands.contains(operand); }

    VariableId addBit(const QString& name) { return m_program.add({name}); }
    VariableId addNumber(const QString& name, Range bounds, qint64 initial = 0);
    Variable& operator[](VariableId id) { return m_program.variables[id]; }
    IrProgram& program() { return m_program; }

private:
    IrProgram& m_program;
    int m_temporaries = 0;
};

} // namespace rb::ir
