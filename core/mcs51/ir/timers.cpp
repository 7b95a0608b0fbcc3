#include "core/mcs51/ir/timers.h"

#include <numeric>

namespace rb::mcs51 {

Timers::Timers(const Program& program, Symbols& symbols) : m_symbols(symbols), m_tickUs(program.tickUs) {
    for (const auto& rung : program.rungs)
        for (const Step& step : rung->network.steps)
            if (step.info().family == Family::Timer)
                prepare(step);
}

void Timers::prepare(const Step& step) {
    State& state = m_states[step.operands[0]];
    const QString name = step.operands[0].toString();
    if (const Operand factor = step.operands[1]; !factor.isValid() || factor.isConstant()) {
        state.ticks = ticksIn(step.timeUs * (factor.isValid() ? std::max<int>(factor.index, 0) : 1), m_tickUs);
        if (state.ticks > 1)
            state.left = makeCountDown(name + "_left", state.ticks);
        return;
    }
    state.units = m_symbols.addNumber(name + "_units", {0, wordMax});
    state.unitsPerTick = std::min<qint64>(m_tickUs / step.timeUs, wordMax);
    state.divider = makeDivider(name + "_phase", m_tickUs % step.timeUs, step.timeUs);
    if (step.op == Op::Retentive)
        state.started = m_symbols.addBit(name + "_started");
}

/// Its initial value is also what reloads it. DJNZ takes a byte of zero for 256, so each byte is one more than its
/// digit.
VariableId Timers::makeCountDown(const QString& name, qint64 ticks) {
    qint64 loaded = 0;
    int bits = 0;
    for (; bits == 0 || (ticks - 1) >> bits != 0; bits += 8)
        loaded |= qint64(quint8(((ticks - 1) >> bits) + 1)) << bits;
    return m_symbols.addNumber(name, {0, (qint64(1) << bits) - 1}, loaded);
}

Timers::Divider Timers::makeDivider(const QString& name, qint64 step, qint64 period) {
    if (step == 0)
        return {};
    const qint64 common = std::gcd(step, period);
    step /= common;
    period /= common;
    return {step == 1 ? makeCountDown(name, period) : m_symbols.addNumber(name, {0, period - 1}), step, period};
}

Block Timers::advance(const Divider& divider, Block onWhole) {
    const VariableId phase = divider.phase;
    if (phase == noVariable)
        return {};
    if (divider.step == 1)
        return {countDown(phase, Block{store(phase, m_symbols[phase].initial)} + std::move(onWhole))};
    const Value rest = Value::of(divider.period - divider.step);
    return {when(compare(Op::Less, {phase}, rest), {compute(Op::Add, phase, {phase}, Value::of(divider.step))},
                 Block{compute(Op::Subtract, phase, {phase}, rest)} + std::move(onWhole))};
}

Block Timers::advanceClock(Special clock) {
    const Access bit = m_symbols.of(Operand::of(clock));
    const qint64 half = clockPeriodUs(clock) / 2;
    const Block toggle = {assign(bit, !isOn(bit))};
    return (m_tickUs / half % 2 == 1 ? toggle : Block()) +
           advance(makeDivider(Operand::of(clock).toString() + "_phase", m_tickUs % half, half), toggle);
}

Block Timers::restart(Operand timer) {
    const State& state = m_states[timer];
    Block block = {store(m_symbols.of(timer).variable, 0)};
    for (const VariableId variable : {state.left, state.units, state.divider.phase})
        if (variable != noVariable)
            block.push_back(store(variable, m_symbols[variable].initial));
    if (state.started != noVariable)
        block.push_back(assign({state.started}, always(false)));
    return block;
}

Block Timers::reset(Operand timer) {
    return restart(timer) + Block{assign(m_symbols.of(timer.asBit()), always(false))};
}

Block Timers::countElapsed(Operand timer) {
    const auto countUp = [](VariableId variable) {
        return compute(Op::CountUp, variable, {variable}, Value::of(wordMax));
    };
    const State& state = m_states.at(timer);
    Block block = {countUp(m_symbols.of(timer).variable)};
    if (state.units == noVariable)
        return block;
    if (state.unitsPerTick > 0)
        block.push_back(when(compare(Op::Less, {state.units}, Value::of(wordMax - state.unitsPerTick)),
                             {compute(Op::Add, state.units, {state.units}, Value::of(state.unitsPerTick))},
                             {store(state.units, wordMax)}));
    return block + advance(state.divider, {countUp(state.units)});
}

Block Timers::run(const Step& step, const Condition& power) {
    return m_states.at(step.operands[0]).units == noVariable ? runFixed(step, power) : runVariable(step, power);
}

Block Timers::runFixed(const Step& step, const Condition& power) {
    const Operand timer = step.operands[0];
    const State& state = m_states.at(timer);
    const Access bit = m_symbols.of(timer.asBit());
    const Block on = {assign(bit, always(true))}, off = {assign(bit, always(false))};
    const auto atTheEnd = [&](const Block& then) {
        return state.left == noVariable ? then : Block{countDown(state.left, then)};
    };
    if (step.op == Op::OffDelay)
        return {when(power, restart(timer) + on, {when(isOn(bit), countElapsed(timer) + atTheEnd(off))})};
    if (step.op != Op::Pulse)
        return {when(power, countElapsed(timer) + Block{when(!isOn(bit), atTheEnd(on))},
                     step.op == Op::OnDelay ? reset(timer) : Block())};
    const Access earlier = {m_symbols.addBit(timer.toString() + "_edge")};
    return {
        when(isOn(bit), atTheEnd(off), {when(power & !isOn(earlier) & always(state.ticks > 0), restart(timer) + on)}),
        assign(earlier, power),
        when(isOn(bit), countElapsed(timer), {when(!power, {store(m_symbols.of(timer).variable, 0)})})};
}

Block Timers::runVariable(const Step& step, const Condition& power) {
    const Operand timer = step.operands[0];
    const State& state = m_states.at(timer);
    const Access bit = m_symbols.of(timer.asBit());
    Block block;
    Value preset = m_symbols.valueOf(step.operands[1]);
    if (step.operands[1] == timer) { // Its own ticks, as they were before this scan.
        const VariableId copy = m_symbols.addNumber(timer.toString() + "_preset", wordRange);
        block.push_back(compute(Op::Move, copy, std::exchange(preset, {copy})));
    }
    const Condition done = compare(Op::GreaterEqual, {state.units}, preset);
    const Block on = {assign(bit, always(true))};
    if (step.op == Op::OnDelay)
        return block + Block{when(power, countElapsed(timer) + Block{assign(bit, done)}, reset(timer))};
    if (step.op == Op::OffDelay)
        return block + Block{when(power, restart(timer) + on,
                                  {when(isOn(bit), countElapsed(timer) + Block{assign(bit, !done)})})};
    if (step.op == Op::Retentive)
        return block + Block{when(power, countElapsed(timer) + Block{assign({state.started}, always(true))}),
                             assign(bit, isOn({state.started}) & done)};
    const Access earlier = {m_symbols.addBit(timer.toString() + "_edge")};
    return block +
           Block{when(power & !isOn(earlier) & !isOn(bit), restart(timer) + on), assign(earlier, power),
                 assign(bit, isOn(bit) & !done),
                 when(isOn(bit), countElapsed(timer), {when(!power, {store(m_symbols.of(timer).variable, 0)})})};
}

} // namespace rb::mcs51
