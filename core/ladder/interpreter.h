#pragma once

#include "core/ladder/arithmetic.h"
#include "core/ladder/engine.h"
#include "core/ladder/flow.h"
#include "core/ladder/memory.h"

#include <map>

namespace rb {

/// Runs a program without errors. It is the reference for what a ladder means.
class Interpreter : public Engine {
public:
    /// Everything that the next scan depends on.
    struct State {
        Memory memory;
        std::vector<StepState> steps;
        std::map<Operand, int> forced;
        std::map<Operand, int> switches; ///< For each forced input, the value that it has without the force.
        qint64 scans = 0;
    };

    explicit Interpreter(Program program);

    void set(Operand operand, int value) override;
    int get(Operand operand) const override { return m_state.memory.get(operand); }
    void scan() override;

    /// Holds an operand at a value, whatever writes it, or lets it go. A released input follows its switch again.
    /// Any other bit turns off, so that no seal-in outlasts the force. A channel is forced as its eight bits.
    void force(Operand operand, std::optional<int> value);

    const Program& program() const { return m_program; }
    RungFlow flow(int rung) const;
    const State& state() const { return m_state; }
    void restore(const State& state) { m_state = state; }

private:
    void release(Operand operand);
    void updateSpecials();
    void write(Operand operand, int value);
    bool run(const Step& step, StepState& state);
    bool drive(const Step& step, const StepState& state, bool value);
    bool latch(const Step& step, const StepState& state, bool value);
    bool store(const Step& step, const Calculation& result);
    /// Writes a timer's or a counter's bit, which is also the power that it passes on.
    bool passOn(const Step& step, bool on);

    qint64 presetTicks(const Step& step) const;
    bool runOnDelay(const Step& step, bool power, bool retentive);
    bool runOffDelay(const Step& step, bool power);
    bool runPulse(const Step& step, StepState& state);
    bool runCounter(const Step& step, StepState& state, int change);
    bool runRingCounter(const Step& step, StepState& state);

    Program m_program;
    State m_state;
    std::vector<size_t> m_firstStep;
    std::vector<quint8> m_nets;
    bool m_rail = true;
};

} // namespace rb
