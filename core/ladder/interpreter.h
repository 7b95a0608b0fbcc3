#pragma once

#include "core/ladder/arithmetic.h"
#include "core/ladder/engine.h"
#include "core/ladder/flow.h"
#include "core/ladder/memory.h"
#include "core/ladder/text_line.h"

#include <map>
#include <span>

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
        qint64 poweredAt = 0; ///< The scans before the last power cut.
        TextLine text;
    };

    explicit Interpreter(Program program);

    void set(Operand operand, int value) override;
    int get(Operand operand) const override { return m_state.memory.get(operand); }
    void scan() override;
    void cutPower() override;
    /// A byte comes in on the UART.
    void receive(char byte) { m_state.text.arriving += byte; }

    /// Holds an operand at a value, whatever writes it, or lets it go. A released input follows its switch again.
    /// Any other bit turns off, so that no seal-in outlasts the force. A channel is forced as its eight bits.
    void force(Operand operand, std::optional<int> value);

    const Program& program() const { return m_program; }
    /// By its position in Program::allRungs().
    RungFlow flow(int rung) const;
    const State& state() const { return m_state; }
    void restore(const State& state) { m_state = state; }

private:
    void release(Operand operand);
    void updateSpecials();
    void runRungs(size_t first, size_t end);
    void write(Operand operand, int value);
    bool run(const Step& step, StepState& state);
    bool drive(const Step& step, const StepState& state, bool value);
    bool latch(const Step& step, const StepState& state, bool value);
    bool compareBy(const Step& step, StepState& state, bool (*holds)(std::partial_ordering));
    bool runArithmetic(const Step& step);
    bool runFormula(const Step& step);
    void copy(const Formula& from, const Formula& to);
    bool runCall(const Step& step, StepState& state);
    void forgetFlow(const LinkedInstance& instance);
    bool runSend(const Step& step, StepState& state);
    bool runPutChar(const Step& step, bool power);
    bool runGetChar(const Step& step);

    Evaluator values() const {
        return Evaluator([this](Operand operand) { return get(operand); });
    }
    /// These two give nothing for a position outside a table.
    std::optional<Operand> locate(const Step& step, int parameter) const;
    std::optional<Number> read(const Step& step, int parameter) const;
    void store(const std::optional<Operand>& target, const Calculation& result);
    void setMathError() { write(Operand::of(Special::MathError), 1); }

    bool runTimerOrCounter(const Step& step, StepState& state);
    /// Writes a timer's or a counter's bit, which is also the power that it passes on.
    bool passOn(const Step& step, bool on);

    qint64 presetTicks(const Step& step, Operand factor) const;
    bool runOnDelay(const Step& step, Operand factor, bool power);
    bool runOffDelay(const Step& step, Operand factor, bool power);
    bool runPulse(const Step& step, Operand factor, bool power, StepState& state);
    bool runCounter(const Step& step, Operand preset, bool rose);
    bool runRingCounter(const Step& step, Operand preset, bool rose);

    Program m_program;
    State m_state;
    std::vector<std::shared_ptr<const CheckedRung>> m_rungs; ///< With those of the instances.
    std::vector<size_t> m_firstStep;
    std::vector<quint8> m_nets; ///< Of the rung that runs, above those of the rungs that called it.
    size_t m_netsInUse = 0;
    bool m_rail = true;
};

} // namespace rb
