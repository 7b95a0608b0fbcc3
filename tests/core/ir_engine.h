#pragma once

#include "core/ir/ir.h"
#include "core/ladder/engine.h"

namespace rb::test {

/// Runs the intermediate form as ir.h describes it, with no target and none of the product's arithmetic.
class IrEngine : public Engine {
public:
    explicit IrEngine(ir::IrProgram program);

    void set(Operand operand, int value) override;
    int get(Operand operand) const override;
    void scan() override;

    /// The first promise of the form that a scan has broken. Empty if there is none.
    const QString& fault() const { return m_fault; }

private:
    ir::Access find(Operand operand) const;
    qint64 read(ir::Access access) const;
    qint64 read(ir::Value value) const { return value.isConstant() ? value.constant : m_values[value.variable]; }
    void write(ir::Access access, qint64 value);
    bool holds(const ir::Condition& condition) const;
    std::optional<qint64> exactResult(const ir::Statement& statement);
    void run(const ir::Block& block);
    void demand(bool kept, const QString& promise);

    ir::IrProgram m_program;
    std::vector<qint64> m_values;
    QString m_fault;
};

} // namespace rb::test
