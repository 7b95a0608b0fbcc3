#include "core/ir/timers.h"

#include <numeric>

namespace rb::ir {

Timers::Timers(const Program& program, Symbols& symbols) : m_symbols(symbols), m_tickUs(program.tickUs) {
    for (const auto& rung : program.allRungs())
        for (const Step& step : rung->network.steps)
            if (step.info().family == Family::Timer)
                prepare(step);
}

void Timers::prepare(const Step& step) {
    State& state = m_states[step.operands[0]];
    const QString name = step.operands[0].toString();
    const qint64 longUnit = longUnitUs(step, m_tickUs);
    if (const Operand factor = step.operands[1]; !factor.isValid() || factor.isConstant()) {
        state.ticks = ticksIn(step.timeUs * (factor.isValid() ? std::max<int>(factor.index, 0) : 1), m_tickUs);
        if (state.ticks > 1)
            state.left = makeCountDown(name + "_left", state.ticks);
        if (longUnit > 0) {
            state.longCount = m_symbols.addNumber(name + "_long", {0, wordMax});
            state.divider = makeDivider(name + "_phase", m_tickUs, longUnit);
            m_symbols.program().longCounts[step.operands[0]] = state.longCount;
        }
        return;
    }
    const qint64 mostUnits = highestOf(step.operands[1].type);
    state.units = m_symbols.addNumber(name + "_units", {0, mostUnits});
    if (longUnit > 0)
        m_symbols.program().longCounts[step.operands[0]] = state.units;
    state.unitsPerTick = std::min<qint64>(m_tickUs / step.timeUs, mostUnits);
    state.divider = makeDivider(name + "_phase", m_tickUs % step.timeUs, step.timeUs);
    if (step.op == Op::Retentive)
        state.started = m_symbols.addBit(name + "_started");
}

/// Its initial value is also what reloads it.
VariableId Timers::makeCountDown(const QString& name, qint64 ticks) {
    return m_symbols.addNumber(name, {0, ticks}, ticks);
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
    const Type type = m_symbols[phase].type;
    return {when(isLess({phase}, rest), {compute(Operation::Add, phase, {phase}, Value::of(divider.step), type)},
                 Block{compute(Operation::Subtract, phase, {phase}, rest, type)} + std::move(onWhole))};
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
    for (const VariableId variable : {state.left, state.units, state.longCount, state.divider.phase})
        if (variable != noVariable)
            block.push_back(store(variable, m_symbols[variable].initial));
    if (state.started != noVariable)
        block.push_back(assign({state.started}, always(false)));
    return block;
}

Block Timers::reset(Operand timer) {
    return restart(timer) + turn(timer, false);
}

Block Timers::countElapsed(Operand timer) {
    const auto typeOf = [this](VariableId variable) {
        return m_symbols[variable].type == Type::Int16 ? Type::Int16 : Type::Int32;
    };
    const auto countUp = [&](VariableId variable) {
        return compute(Operation::Increment, variable, {variable}, Value::of(m_symbols[variable].bounds.highest),
                       typeOf(variable));
    };
    const State& state = m_states.at(timer);
    Block block = {countUp(m_symbols.of(timer).variable)};
    if (state.longCount != noVariable)
        return block + advance(state.divider, {countUp(state.longCount)});
    if (state.units == noVariable)
        return block;
    const qint64 mostUnits = m_symbols[state.units].bounds.highest;
    if (state.unitsPerTick > 0)
        block.push_back(when(
            isLess({state.units}, Value::of(mostUnits - state.unitsPerTick)),
            {compute(Operation::Add, state.units, {state.units}, Value::of(state.unitsPerTick), typeOf(state.units))},
            {store(state.units, mostUnits)}));
    return block + advance(state.divider, {countUp(state.units)});
}

Block Timers::atTheEnd(Operand timer, const Block& then) const {
    const VariableId left = m_states.at(timer).left;
    return left == noVariable ? then : Block{countDown(left, then)};
}

Condition Timers::hasPassed(const Step& step, Block& before) {
    const Operand timer = step.operands[0];
    const std::optional<Value>& given = m_states.at(timer).preset;
    Value preset = given ? *given : m_symbols.valueOf(step.operands[1]);
    if (step.operands[1] == timer) { // Its own ticks, as they were before this scan.
        const VariableId kept = m_symbols.addNumber(timer.toString() + "_preset", wordRange);
        before.push_back(copy(kept, preset));
        preset = {kept};
    }
    return !isLess({m_states.at(timer).units}, preset);
}

Block Timers::onDelay(const Step& step, const Condition& power) {
    const Operand timer = step.operands[0];
    const Access bit = m_symbols.of(timer.asBit());
    if (isFixed(timer))
        return {when(power, countElapsed(timer) + Block{when(!isOn(bit), atTheEnd(timer, turn(timer, true)))},
                     reset(timer))};
    Block block;
    const Condition passed = hasPassed(step, block);
    block.push_back(when(power, countElapsed(timer) + Block{assign(bit, passed)}, reset(timer)));
    return block;
}

Block Timers::retentive(const Step& step, const Condition& power) {
    const Operand timer = step.operands[0];
    const Access bit = m_symbols.of(timer.asBit());
    if (isFixed(timer))
        return {when(power, countElapsed(timer) + Block{when(!isOn(bit), atTheEnd(timer, turn(timer, true)))})};
    Block block;
    const Condition passed = hasPassed(step, block);
    const Access started = {m_states.at(timer).started};
    block.push_back(when(power, countElapsed(timer) + Block{assign(started, always(true))}));
    block.push_back(assign(bit, isOn(started) & passed));
    return block;
}

Block Timers::offDelay(const Step& step, const Condition& power) {
    const Operand timer = step.operands[0];
    const Access bit = m_symbols.of(timer.asBit());
    Block block;
    const Block end =
        isFixed(timer) ? atTheEnd(timer, turn(timer, false)) : Block{assign(bit, !hasPassed(step, block))};
    block.push_back(when(power, restart(timer) + turn(timer, true), {when(isOn(bit), countElapsed(timer) + end)}));
    return block;
}

Block Timers::pulse(const Step& step, const Condition& power) {
    const Operand timer = step.operands[0];
    const Access bit = m_symbols.of(timer.asBit());
    Block block;
    const Condition passed = isFixed(timer) ? Condition() : hasPassed(step, block);
    const Access earlier = {m_symbols.addBit(timer.toString() + "_edge")};
    const Condition rose = power & !isOn(earlier);
    const Block start = restart(timer) + turn(timer, true);
    if (isFixed(timer)) {
        const Condition lasts = always(m_states.at(timer).ticks > 0);
        block.push_back(when(isOn(bit), atTheEnd(timer, turn(timer, false)), {when(rose & lasts, start)}));
        block.push_back(assign(earlier, power));
    } else {
        block.push_back(when(rose & !isOn(bit), start));
        block.push_back(assign(earlier, power));
        block.push_back(assign(bit, isOn(bit) & !passed));
    }
    block.push_back(when(isOn(bit), countElapsed(timer), {when(!power, {store(m_symbols.of(timer).variable, 0)})}));
    return block;
}

} // namespace rb::ir
