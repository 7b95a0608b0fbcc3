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

Interpreter::Interpreter(Program program) : m_program(std::move(program)), m_rungs(m_program.allRungs()) {
    size_t steps = 0;
    for (const auto& rung : m_rungs) {
        m_firstStep.push_back(steps);
        steps += rung->network.steps.size();
    }
    m_firstStep.push_back(steps);
    m_state.steps.resize(steps);
    for (const InitialValue& initial : m_program.initialValues)
        m_state.memory.set(initial.operand, initial.value);
}

void Interpreter::scan() {
    updateSpecials();
    m_state.text.receive();
    runRungs(0, m_program.rungs.size());
    m_state.text.advance(m_program.tickUs);
    ++m_state.scans;
}

void Interpreter::runRungs(size_t first, size_t end) {
    const bool outerRail = std::exchange(m_rail, true);
    const size_t nets = m_netsInUse;
    auto state = m_state.steps.begin() + qsizetype(m_firstStep[first]);
    for (size_t rung = first; rung < end; ++rung) {
        const Network& network = m_rungs[rung]->network;
        m_netsInUse = nets + network.netCount;
        m_nets.resize(std::max(m_nets.size(), m_netsInUse));
        std::fill_n(m_nets.begin() + qsizetype(nets), network.netCount, 0);
        m_nets[nets + Network::rail] = m_rail;
        for (const Step& step : network.steps) {
            state->powered = m_nets[nets + step.from] != 0;
            state->passed = step.op == Op::Wire ? state->powered : run(step, *state);
            m_nets[nets + step.to] |= int(state->passed);
            ++state;
        }
    }
    m_netsInUse = nets;
    m_rail = outerRail;
}

void Interpreter::cutPower() {
    const Memory before = std::exchange(m_state.memory, {});
    for (const InitialValue& initial : m_program.initialValues)
        m_state.memory.set(initial.operand, initial.value);
    std::vector<Operand> kept = m_program.retained;
    kept.push_back(Operand::of(Special::LinkOk));
    for (int channel = firstInputChannel; channel < channelCount; ++channel)
        kept.push_back(Operand::of(Area::Channel, channel));
    for (int input = 0; input < analogInCount; ++input)
        kept.push_back(Operand::of(Area::AnalogIn, input));
    for (const Operand operand : kept)
        m_state.memory.set(operand, before.get(operand));
    for (const auto& [held, value] : m_state.forced)
        m_state.memory.set(held, value);
    std::fill(m_state.steps.begin(), m_state.steps.end(), StepState());
    m_state.text = {.sent = m_state.text.sent, .sentInAll = m_state.text.sentInAll};
    m_state.poweredAt = m_state.scans;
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
    return {first, first + qsizetype(m_rungs[rung]->network.steps.size())};
}

void Interpreter::updateSpecials() {
    const qint64 scans = m_state.scans - m_state.poweredAt;
    m_state.memory.set(Operand::of(Special::FirstScan), scans == 0);
    for (const Special clock : {Special::Clock100ms, Special::Clock1s, Special::Clock1min}) {
        const qint64 period = clockPeriodUs(clock);
        m_state.memory.set(Operand::of(clock), scans * m_program.tickUs % period * 2 >= period);
    }
}

void Interpreter::write(Operand operand, int value) {
    m_state.memory.set(operand, value);
    for (const auto& [held, heldValue] : m_state.forced)
        if (held.whole().area == operand.whole().area)
            m_state.memory.set(held, heldValue);
}

/// Says whether the step passes power on.
bool Interpreter::run(const Step& step, StepState& state) {
    const bool power = state.powered;
    const auto a = [&] { return get(step.operands[0]); };
    switch (step.op) {
    case Op::Contact: return closeIf(state, a() != 0);
    case Op::ContactNot: return closeIf(state, a() == 0);
    case Op::ContactUp: return closeIf(state, turned(state, a() != 0, true));
    case Op::ContactDown: return closeIf(state, turned(state, a() != 0, false));
    case Op::Equal: return compareBy(step, state, [](std::partial_ordering order) { return std::is_eq(order); });
    case Op::NotEqual: return compareBy(step, state, [](std::partial_ordering order) { return std::is_neq(order); });
    case Op::Less: return compareBy(step, state, [](std::partial_ordering order) { return std::is_lt(order); });
    case Op::LessEqual: return compareBy(step, state, [](std::partial_ordering order) { return std::is_lteq(order); });
    case Op::Greater: return compareBy(step, state, [](std::partial_ordering order) { return std::is_gt(order); });
    case Op::GreaterEqual:
        return compareBy(step, state, [](std::partial_ordering order) { return std::is_gteq(order); });
    case Op::Invert: return !power;
    case Op::OneShotUp: return turned(state, power, true);
    case Op::OneShotDown: return turned(state, power, false);

    case Op::Out: return drive(step, state, power);
    case Op::OutNot: return drive(step, state, !power);
    case Op::DifUp: return drive(step, state, turned(state, power, true));
    case Op::DifDown: return drive(step, state, turned(state, power, false));
    case Op::Set: return latch(step, state, true);
    case Op::Reset: return latch(step, state, false);

    case Op::OnDelay:
    case Op::Retentive:
    case Op::OffDelay:
    case Op::Pulse:
    case Op::CountUp:
    case Op::CountDown:
    case Op::RingCounter: return runTimerOrCounter(step, state);
    case Op::Move:
    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
    case Op::Divide:
    case Op::Modulo:
    case Op::WordAnd:
    case Op::WordOr:
    case Op::WordXor:
    case Op::ShiftLeft:
    case Op::ShiftRight:
    case Op::ToBcd:
    case Op::FromBcd: return power && runArithmetic(step);
    case Op::Calculate: return power && runFormula(step);
    case Op::Call: return runCall(step, state);
    case Op::Send: return runSend(step, state);
    case Op::PutChar: return runPutChar(step, power);
    case Op::GetChar: return power && runGetChar(step);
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

/// It is false, and an error while powered, if a value cannot be had or has no order.
bool Interpreter::compareBy(const Step& step, StepState& state, bool (*holds)(std::partial_ordering)) {
    const auto a = read(step, 0), b = read(step, 1);
    const std::partial_ordering order = a && b ? compare(*a, *b) : std::partial_ordering::unordered;
    if (order != std::partial_ordering::unordered)
        return closeIf(state, holds(order));
    if (state.powered)
        setMathError();
    return closeIf(state, false);
}

bool Interpreter::runSend(const Step& step, StepState& state) {
    QByteArray& queued = m_state.text.queued;
    if (turned(state, state.powered, true))
        state.waiting = true;
    if (state.waiting && queued.size() + longestLength(step.detail->message) <= textQueueBytes) {
        const auto bytes = messageBytes(step.detail->message, values());
        if (!bytes)
            setMathError();
        queued += bytes.value_or(QByteArray());
        state.waiting = false;
        state.busy = true;
    }
    state.busy = state.busy && !queued.isEmpty();
    return state.waiting || state.busy;
}

bool Interpreter::runTimerOrCounter(const Step& step, StepState& state) {
    // With its preset outside a table, it runs as one that has no power and a preset of zero, and passes nothing on.
    const auto located = locate(step, 1);
    const Operand preset = located.value_or(Operand::constant(0));
    const bool power = state.powered && located;
    bool on = false;
    if (step.op == Op::OffDelay)
        on = runOffDelay(step, preset, power);
    else if (step.op == Op::Pulse)
        on = runPulse(step, preset, power, state);
    else if (step.info().family == Family::Timer)
        on = runOnDelay(step, preset, power);
    else if (step.op == Op::RingCounter)
        on = runRingCounter(step, preset, turned(state, power, true));
    else
        on = runCounter(step, preset, turned(state, power, true));
    if (state.powered && !located)
        setMathError();
    return passOn(step, on && located);
}

bool Interpreter::passOn(const Step& step, bool on) {
    write(step.operands[0].asBit(), on);
    return on;
}

qint64 Interpreter::presetTicks(const Step& step, Operand factor) const {
    constexpr qint64 longestUs = INT64_MAX / 2;
    const qint64 units = factor.isValid() ? std::clamp<qint64>(get(factor), 0, longestUs / step.timeUs) : 1;
    return ticksIn(units * step.timeUs, m_program.tickUs);
}

bool Interpreter::runOnDelay(const Step& step, Operand factor, bool power) {
    const qint64 preset = presetTicks(step, factor);
    qint64& elapsed = m_state.memory.elapsed(step.operands[0].index);
    if (power)
        ++elapsed;
    else if (step.op != Op::Retentive)
        elapsed = 0;
    return elapsed >= std::max<qint64>(preset, 1);
}

bool Interpreter::runOffDelay(const Step& step, Operand factor, bool power) {
    const qint64 preset = presetTicks(step, factor);
    qint64& elapsed = m_state.memory.elapsed(step.operands[0].index);
    const bool wasOn = get(step.operands[0].asBit()) != 0;
    if (power)
        elapsed = 0;
    else if (wasOn)
        ++elapsed;
    return power || (wasOn && elapsed < preset);
}

bool Interpreter::runPulse(const Step& step, Operand factor, bool power, StepState& state) {
    const qint64 preset = presetTicks(step, factor);
    qint64& elapsed = m_state.memory.elapsed(step.operands[0].index);
    const bool wasOn = get(step.operands[0].asBit()) != 0;
    const bool starts = turned(state, power, true) && !wasOn;
    if (starts)
        elapsed = 0;
    const bool on = (wasOn || starts) && elapsed < preset;
    if (on)
        ++elapsed;
    else if (!power)
        elapsed = 0;
    return on;
}

bool Interpreter::runCounter(const Step& step, Operand preset, bool rose) {
    const Operand counter = step.operands[0];
    if (rose)
        write(counter, std::clamp(get(counter) + (step.op == Op::CountUp ? 1 : -1), wordMin, wordMax));
    return get(counter) >= get(preset);
}

bool Interpreter::runRingCounter(const Step& step, Operand preset, bool rose) {
    const Operand counter = step.operands[0];
    const bool wraps = rose && get(counter) >= std::min(get(preset), wordMax);
    if (rose)
        write(counter, wraps ? 0 : get(counter) + 1);
    return wraps;
}

} // namespace rb
