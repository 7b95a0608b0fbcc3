#pragma once

#include "core/ir/ir.h"
#include "core/ladder/engine.h"
#include "core/ladder/text_line.h"

namespace rb::test {

/// Runs the intermediate form as ir.h describes it, with no target and none of the product's arithmetic.
class IrEngine : public Engine {
public:
    explicit IrEngine(ir::IrProgram program);

    void set(Operand operand, int value) override;
    int get(Operand operand) const override;
    void scan() override;
    void cutPower() override;
    /// The UART, which works as the simulator's does with a tick of 10 ms.
    TextLine& line() { return m_line; }

    /// The first promise of the form that a scan has broken. Empty if there is none.
    const QString& fault() const { return m_fault; }

private:
    void start();
    qint64 loadWords(ir::VariableId variable, qint64 offset, ir::Type type) const;
    void storeWords(ir::VariableId variable, qint64 offset, ir::Type type, qint64 value);
    void compute(const ir::Statement& statement);

    ir::Access find(Operand operand) const;
    qint64 read(ir::Access access) const;
    qint64 read(ir::Value value) const {
        return value.isConstant() ? value.constant : read(ir::Access{value.variable});
    }
    void write(ir::Access access, qint64 value);
    bool holds(const ir::Condition& condition) const;
    std::optional<qint64> exactResult(const ir::Statement& statement);
    void run(const ir::Block& block);
    void demand(bool kept, const QString& promise);

    ir::IrProgram m_program;
    std::vector<qint64> m_values;
    std::map<ir::VariableId, std::vector<quint16>> m_words;
    TextLine m_line;
    QString m_fault;
};

} // namespace rb::test
