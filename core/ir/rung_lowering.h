#pragma once

#include "core/ir/forces.h"
#include "core/ir/number_lowering.h"
#include "core/ir/timers.h"

namespace rb::ir {

/// Turns rungs into statements, plainly: each element's power goes into a temporary of its own, and it is left to
/// the passes to make that quick.
class RungLowering {
public:
    /// `block` is the position of the block whose rungs it gets, if they are not the program's own.
    RungLowering(const Program& ladder, Symbols& symbols, Timers& timers, Forces& forces, int block = -1)
        : m_ladder(ladder), m_symbols(symbols), m_timers(timers), m_forces(forces), m_ownBlock(block) {}

    /// Call it for each rung in order.
    Block lower(const Network& network, int rung);

private:
    Condition lowerStep(const Step& step, const Condition& power);
    Condition drive(const Step& step, const Condition& power, const Condition& value);
    Condition pulseCoil(const Step& step, const Condition& power, bool rising);
    Condition latch(const Step& step, const Condition& power, bool value);
    Condition compare(const Step& step, const Condition& power);
    Condition runTimerOrCounter(const Step& step, const Condition& power);
    Condition runWithPreset(const Step& step, const Condition& power, const std::optional<Value>& preset);
    Condition runTimer(const Step& step, Block work);
    Condition count(const Step& step, const Condition& power, const std::optional<Value>& given);
    Condition countInRing(const Step& step, const Condition& power, const std::optional<Value>& given);
    Condition calculate(const Step& step, const Condition& power);
    /// Whether all its words are INTs with variables of their own, which need the least code.
    bool isPlain(const Step& step) const;
    Condition calculateTyped(const Step& step, const Condition& power);
    Condition call(const Step& step, const Condition& power);
    Block copyPin(const PinLink& pin);
    Statement writeBit(Operand bit, const Condition& value);
    Condition send(const Step& step, const Condition& power);
    Condition putChar(const Step& step, const Condition& power);
    Condition getChar(const Step& step, const Condition& power);
    const TextPort& textPort();
    /// The computation, behind the tests that keep it from what it cannot do.
    Statement guarded(Statement computation);
    void startMasterControl(const Condition& power);

    VariableId addMemory(const QString& kind, const Step& step);
    Condition hold(const Condition& condition);
    Statement onEdge(const Step& step, const Condition& signal, bool rising, Block then);
    Condition edge(const Step& step, const Condition& signal, bool rising);
    void add(Block block) { m_block = std::move(m_block) + std::move(block); }

    const Program& m_ladder;
    Symbols& m_symbols;
    Timers& m_timers;
    Forces& m_forces;
    Block m_block;
    int m_ownBlock, m_rung = 0;
    QString m_instance; ///< Sets the names of its variables apart from those of other instances.
    Condition m_rail = always(true);
    VariableId m_masterControl = noVariable;
};

} // namespace rb::ir
