#include "core/ladder/interpreter.h"

namespace rb {
namespace {

/// Whether the watched signal has just become `level`. Updates the edge memory.
bool turned(StepState& state, bool now, bool level) {
    const bool before = state.isNew ? now : state.earlier;
    state.isNew = false;
    state.earlier = now;
    return now == level && before != level;
}

/// A contact or a compare passes power on while it is closed.
bool closeIf(StepState& state, bool closed) {
    state.closed = closed;
    return state.powered && closed;
}

} // namespace

Interpreter::Interpreter(Program program) : m_program(std::move(program)) {
    size_t steps = 0;
    for (const auto& rung : m_program.rungs) {
        m_firstStep.push_back(steps);
        steps += rung->network.steps.size();
    }
    m_state.steps.resize(steps);
    for (const InitialValue& initial : m_program.initialValues)
        m_state.memory.set(initial.operand, initial.value);
}

void Interpreter::scan() {
    updateSpecials();
    m_rail = true;
    auto state = m_state.steps.begin();
    for (const auto& rung : m_program.rungs) {
        m_nets.assign(rung->network.netCount, 0);
        m_nets[Network::rail] = m_rail;
        for (const Step& step : rung->network.steps) {
            state->powered = m_nets[step.from] != 0;
            state->passed = step.op == Op::Wire ? state->powered : run(step, *state);
            m_nets[step.to] |= int(state->passed);
            ++state;
        }
    }
    ++m_state.scans;
}

void Interpreter::set(Operand operand, int value) {
    for (auto& [input, position] : m_state.switches) {
        if (input == operand)
            position = value;
        else if (input.whole() == operand)
            position = value >> input.bit & 1;
    }
    write(operand, value);
}

void Interpreter::force(Operand operand, std::optional<int> value) {
    if (operand.area == Area::Channel) {
        for (int bit = 0; bit < 8; ++bit)
            force(Operand::of(Area::ChannelBit, operand.index, bit), value ? std::optional(*value >> bit & 1) : value);
        return;
    }
    if (!value)
        return release(operand);
    if (operand.isInput())
        m_state.switches.try_emplace(operand, get(operand));
    m_state.forced[operand] = *value;
    write(operand, *value);
}

void Interpreter::release(Operand operand) {
    if (m_state.forced.erase(operand) == 0)
        return;
    if (operand.isInput())
        write(operand, m_state.switches.extract(operand).mapped());
    else if (operand.isBit())
        write(operand, 0);
}

RungFlow Interpreter::flow(int rung) const {
    const auto first = m_state.steps.begin() + qsizetype(m_firstStep[rung]);
    return {first, first + qsizetype(m_program.rungs[rung]->network.steps.size())};
}

void Interpreter::updateSpecials() {
    m_state.memory.set(Operand::of(Special::FirstScan), m_state.scans == 0);
    for (const Special clock : {Special::Clock100ms, Special::Clock1s, Special::Clock1min}) {
        const qint64 period = clockPeriodUs(clock);
        m_state.memory.set(Operand::of(clock), m_state.scans * m_program.tickUs % period * 2 >= period);
    }
}

void Interpreter::write(Operand operand, int value) {
    m_state.memory.set(operand, value);
    for (const auto& [held, heldValue] : m_state.forced)
        if (held.whole() == operand.whole())
            m_state.memory.set(held, heldValue);
}

/// Says whether the step passes power on.
bool Interpreter::run(const Step& step, StepState& state) {
    using namespace arithmetic;
    const bool power = state.powered;
    const auto a = [&] { return get(step.operands[0]); };
    const auto b = [&] { return get(step.operands[1]); };
    switch (step.op) {
    case Op::Contact: return closeIf(state, a() != 0);
    case Op::ContactNot: return closeIf(state, a() == 0);
    case Op::ContactUp: return closeIf(state, turned(state, a() != 0, true));
    case Op::ContactDown: return closeIf(state, turned(state, a() != 0, false));
    case Op::Equal: return closeIf(state, a() == b());
    case Op::NotEqual: return closeIf(state, a() != b());
    case Op::Less: return closeIf(state, a() < b());
    case Op::LessEqual: return closeIf(state, a() <= b());
    case Op::Greater: return closeIf(state, a() > b());
    case Op::GreaterEqual: return closeIf(state, a() >= b());

    case Op::Invert: return !power;
    case Op::OneShotUp: return turned(state, power, true);
    case Op::OneShotDown: return turned(state, power, false);

    case Op::Out: return drive(step, state, power);
    case Op::OutNot: return drive(step, state, !power);
    case Op::DifUp: return drive(step, state, turned(state, power, true));
    case Op::DifDown: return drive(step, state, turned(state, power, false));
    case Op::Set: return latch(step, state, true);
    case Op::Reset: return latch(step, state, false);

    case Op::OnDelay: return runOnDelay(step, power, false);
    case Op::Retentive: return runOnDelay(step, power, true);
    case Op::OffDelay: return runOffDelay(step, power);
    case Op::Pulse: return runPulse(step, state);
    case Op::CountUp: return runCounter(step, state, 1);
    case Op::CountDown: return runCounter(step, state, -1);
    case Op::RingCounter: return runRingCounter(step, state);

    case Op::Move: return power && store(step, bitPattern(a()));
    case Op::Add: return power && store(step, add(a(), b()));
    case Op::Subtract: return power && store(step, subtract(a(), b()));
    case Op::Multiply: return power && store(step, multiply(a(), b()));
    case Op::Divide: return power && store(step, divide(a(), b()));
    case Op::Modulo: return power && store(step, modulo(a(), b()));
    case Op::WordAnd: return power && store(step, bitPattern(a() & b()));
    case Op::WordOr: return power && store(step, bitPattern(a() | b()));
    case Op::WordXor: return power && store(step, bitPattern(a() ^ b()));
    case Op::ShiftLeft: return power && store(step, shiftLeft(a(), b()));
    case Op::ShiftRight: return power && store(step, shiftRight(a(), b()));
    case Op::ToBcd: return power && store(step, toBcd(a()));
    case Op::FromBcd: return power && store(step, fromBcd(a()));

    case Op::MasterControl: m_rail = power; break;
    case Op::MasterReset: m_rail = true; break;
    case Op::Empty:
    case Op::Wire:
    case Op::Placeholder: break;
    }
    return power;
}

bool Interpreter::drive(const Step& step, const StepState& state, bool value) {
    write(step.operands[0], value);
    return state.powered;
}

bool Interpreter::latch(const Step& step, const StepState& state, bool value) {
    if (!state.powered)
        return false;
    const Operand target = step.operands[0];
    write(target, value);
    if (target.isWord()) // A timer or a counter, which is reset.
        write(target.asBit(), 0);
    return true;
}

bool Interpreter::store(const Step& step, const Calculation& result) {
    if (result.value)
        write(step.operands.at(step.info().params.size() - 1), *result.value);
    if (result.error)
        write(Operand::of(Special::MathError), 1);
    return true;
}

bool Interpreter::passOn(const Step& step, bool on) {
    write(step.operands[0].asBit(), on);
    return on;
}

qint64 Interpreter::presetTicks(const Step& step) const {
    const qint64 factor = step.operands[1].isValid() ? std::max(get(step.operands[1]), 0) : 1;
    return ticksIn(factor * step.timeUs, m_program.tickUs);
}

bool Interpreter::runOnDelay(const Step& step, bool power, bool retentive) {
    const qint64 preset = presetTicks(step);
    qint64& elapsed = m_state.memory.elapsed(step.operands[0].index);
    if (power)
        ++elapsed;
    else if (!retentive)
        elapsed = 0;
    return passOn(step, elapsed >= std::max<qint64>(preset, 1));
}

bool Interpreter::runOffDelay(const Step& step, bool power) {
    const qint64 preset = presetTicks(step);
    qint64& elapsed = m_state.memory.elapsed(step.operands[0].index);
    const bool wasOn = get(step.operands[0].asBit()) != 0;
    if (power)
        elapsed = 0;
    else if (wasOn)
        ++elapsed;
    return passOn(step, power || (wasOn && elapsed < preset));
}

bool Interpreter::runPulse(const Step& step, StepState& state) {
    const qint64 preset = presetTicks(step);
    qint64& elapsed = m_state.memory.elapsed(step.operands[0].index);
    const bool wasOn = get(step.operands[0].asBit()) != 0;
    const bool starts = turned(state, state.powered, true) && !wasOn;
    if (starts)
        elapsed = 0;
    const bool on = (wasOn || starts) && elapsed < preset;
    if (on)
        ++elapsed;
    else if (!state.powered)
        elapsed = 0;
    return passOn(step, on);
}

bool Interpreter::runCounter(const Step& step, StepState& state, int change) {
    const Operand counter = step.operands[0];
    if (turned(state, state.powered, true))
        write(counter, std::clamp(get(counter) + change, wordMin, wordMax));
    return passOn(step, get(counter) >= get(step.operands[1]));
}

bool Interpreter::runRingCounter(const Step& step, StepState& state) {
    const Operand counter = step.operands[0];
    const bool rose = turned(state, state.powered, true);
    const bool wraps = rose && get(counter) >= get(step.operands[1]);
    if (rose)
        write(counter, wraps ? 0 : get(counter) + 1);
    return passOn(step, wraps);
}

} // namespace rb
