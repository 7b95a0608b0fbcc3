#pragma once

#include "runtime/sources/write_gate.h"

namespace rb {

/// The simulator or the board as the views get it: what they set and force passes the gate.
class GatedLadder : public LiveValues {
public:
    GatedLadder(LiveValues& ladder, WriteGate& gate) : m_ladder(ladder), m_gate(gate) {
        connect(&ladder, &LiveValues::updated, this, &LiveValues::updated);
    }

    std::optional<int> value(Operand operand) const override { return m_ladder.value(operand); }
    std::optional<Elapsed> elapsed(Operand timer) const override { return m_ladder.elapsed(timer); }
    Result<void> checkForce(Operand operand) const override { return m_ladder.checkForce(operand); }
    RungFlow flow(int rung) const override { return m_ladder.flow(rung); }
    bool isCurrent() const override { return m_ladder.isCurrent(); }
    bool isPaused() const override { return m_ladder.isPaused(); }
    std::map<Operand, int> forced() const override { return m_ladder.forced(); }
    void show(const QObject* view, const QList<Operand>& operands) override { m_ladder.show(view, operands); }
    void whenWritten(const std::function<void(const Result<void>&)>& done) override { m_ladder.whenWritten(done); }
    void readAfresh(Operand operand, const std::function<void(const Result<int>&)>& done) override {
        m_ladder.readAfresh(operand, done);
    }

    Result<void> setValue(Operand operand, int value) override { return m_gate.set(m_ladder, operand, value); }
    Result<void> force(Operand operand, std::optional<int> value) override {
        return m_gate.force(m_ladder, operand, value);
    }

private:
    LiveValues& m_ladder;
    WriteGate& m_gate;
};

} // namespace rb
