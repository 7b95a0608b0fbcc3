#pragma once

#include "core/ladder/operand_set.h"
#include "core/mcs51/ir/ir.h"

namespace rb::mcs51 {

/// Gives operands their variables, on first use.
class Symbols {
public:
    /// `wholeChannels` are kept as bytes. The bits of other relay channels each get a variable of their own.
    Symbols(IrProgram& program, OperandSet wholeChannels)
        : m_program(program), m_wholeChannels(std::move(wholeChannels)) {}

    /// Where an operand is kept: a whole variable, or a bit of one.
    Access of(Operand operand);
    Value valueOf(Operand word);
    Condition conditionOf(Operand bit);
    bool has(Operand operand) const { return m_variables.contains(operand); }
    const std::map<Operand, VariableId>& all() const { return m_variables; }

    /// Lets contacts test an input where it was read, without the channel being put together first.
    void readDirectly(Operand input, const Condition& pin) { m_directInputs[input] = pin; }

    VariableId addBit(const QString& name) { return m_program.add({name}); }
    VariableId addTemporary() {
        return m_program.add({'t' + QString::number(++m_temporaries), bitRange, Variable::Kind::Temporary});
    }
    VariableId addNumber(const QString& name, Range bounds, qint64 initial = 0);
    /// A variable that hand-written code reads and writes.
    VariableId addResident(const QString& name, Range bounds);
    VariableId addHardware(const QString& address, Range bounds);
    Variable& operator[](VariableId id) { return m_program.variables[id]; }

private:
    IrProgram& m_program;
    OperandSet m_wholeChannels;
    std::map<Operand, VariableId> m_variables;
    std::map<Operand, Condition> m_directInputs;
    int m_temporaries = 0;
};

} // namespace rb::mcs51
