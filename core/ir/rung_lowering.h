#pragma once

#include "core/ir/forces.h"
#include "core/ir/timers.h"

namespace rb::ir {

/// Turns rungs into statements, plainly: each element's power goes into a temporary of its own, and it is left to
/// the passes to make that quick.
class RungLowering {
public:
    RungLowering(Symbols& symbols, Timers& timers, Forces& forces)
        : m_symbols(symbols), m_timers(timers), m_forces(forces) {}

    /// Call it for each rung in order.
    Block lower(const Network& network, int rung);

private:
    Condition lowerStep(const Step& step, const Condition& power);
    Condition drive(const Step& step, const Condition& power, const Condition& value);
    Condition pulseCoil(const Step& step, const Condition& power, bool rising);
    Condition latch(const Step& step, const Condition& power, bool value);
    Condition runTimer(const Step& step, Block work);
    Condition count(const Step& step, const Condition& power, Operation operation);
    Condition countInRing(const Step& step, const Condition& power);
    Condition calculate(const Step& step, const Condition& power, Operation operation);
    /// The computation, behind the tests that keep it from what it cannot do.
    Statement guarded(Statement computation);
    void startMasterControl(const Condition& power);

    VariableId addTemporary();
    Condition hold(const Condition& condition);
    Statement onEdge(const Step& step, const Condition& signal, bool rising, Block then);
    Condition edge(const Step& step, const Condition& signal, bool rising);
    void add(Block block) { m_block = std::move(m_block) + std::move(block); }

    Symbols& m_symbols;
    Timers& m_timers;
    Forces& m_forces;
    Block m_block;
    int m_rung = 0, m_temporaries = 0;
    Condition m_rail = always(true);
    VariableId m_masterControl = noVariable;
};

} // namespace rb::ir
