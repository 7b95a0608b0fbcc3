#pragma once

#include "core/ir/symbols.h"
#include "core/ladder/program.h"

namespace rb::ir {

/// Lowers timers and clock relays.
///
/// A fixed time is a counter that runs down, which costs little at any length. A time of a word times a
/// unit counts elapsed units, so that it needs no multiplication. The elapsed ticks that a program can read are
/// counted apart, and vanish as dead code where nothing reads them.
class Timers {
public:
    Timers(const Program& program, Symbols& symbols);

    /// For a time whose word is not a variable of its own: the value that holds it now. Call it before the four below.
    void setPreset(Operand timer, Value preset) { m_states.at(timer).preset = preset; }

    Block onDelay(const Step& step, const Condition& power);
    Block retentive(const Step& step, const Condition& power);
    Block offDelay(const Step& step, const Condition& power);
    Block pulse(const Step& step, const Condition& power);
    Block reset(Operand timer);
    /// Moves a clock relay on by one tick.
    Block advanceClock(Special clock);

private:
    /// Gains `step` parts of `period` at each tick, and acts each time that it has a whole one.
    struct Divider {
        VariableId phase = noVariable;
        qint64 step = 0, period = 1;
    };

    struct State {
        qint64 ticks = 0;              ///< A fixed time.
        VariableId left = noVariable;  ///< Its ticks still to go.
        VariableId units = noVariable; ///< For a variable time.
        std::optional<Value> preset;
        qint64 unitsPerTick = 0;
        Divider divider;                   ///< Makes units of ticks, or those of the long count.
        VariableId longCount = noVariable; ///< For a long fixed time. Like the ticks, it is only there to be read.
        VariableId started = noVariable;
    };

    void prepare(const Step& step);
    Divider makeDivider(const QString& name, qint64 step, qint64 period);
    VariableId makeCountDown(const QString& name, qint64 ticks);
    Block advance(const Divider& divider, Block onWhole);
    Block restart(Operand timer);
    Block countElapsed(Operand timer);
    /// For a fixed time: counts a tick off, and runs `then` at the last.
    Block atTheEnd(Operand timer, const Block& then) const;
    /// For a variable time: whether it has passed. What must be done before that is tested is added to `before`.
    Condition hasPassed(const Step& step, Block& before);
    bool isFixed(Operand timer) const { return m_states.at(timer).units == noVariable; }
    Block turn(Operand timer, bool on) { return {assign(m_symbols.of(timer.asBit()), always(on))}; }

    Symbols& m_symbols;
    qint64 m_tickUs;
    std::map<Operand, State> m_states;
};

} // namespace rb::ir
