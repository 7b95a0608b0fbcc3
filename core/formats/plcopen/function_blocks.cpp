#include "core/formats/plcopen/block_call.h"

namespace rb::plcopen {

void BlockCall::buildFunctionBlock() {
    // A block reads all its inputs before it changes, so one that looks at the block's own state is read now.
    const QStringList own = m_instance.pinTags.values() << m_instance.tag;
    for (auto& [pin, signal] : m_inputs) {
        const Circuit& feed = signal.power;
        if (m_type.kind != BlockKind::Timer &&
            std::any_of(own.begin(), own.end(), [&](const QString& tag) { return mentions(feed, tag); }))
            signal.power = m_logic.stored(signal.power, pin);
    }
    m_enable = m_logic.repeatable(m_enable, "EN", own);
    switch (m_type.kind) {
    case BlockKind::Timer: buildTimer(); break;
    case BlockKind::Counter: buildCounter(); break;
    case BlockKind::Latch: buildLatch(); break;
    case BlockKind::Trigger:
        m_needs.pins.insert("Q");
        giveState("Q", m_logic.through(sampled("CLK"), m_type.op));
        break;
    case BlockKind::Logic:
    case BlockKind::Compare:
    case BlockKind::Arithmetic:
    case BlockKind::Rotation:
    case BlockKind::Conversion:
    case BlockKind::UserFunction:
    case BlockKind::UserBlock:
    case BlockKind::Copy:
    case BlockKind::Choice:
    case BlockKind::Unknown: qFatal("Not a function block");
    }
    giveEnable(m_enable);
}

/// An input as the block last saw it: while EN is off, it keeps its value.
Circuit BlockCall::sampled(const QString& pin) {
    if (m_enable.empty())
        return power(pin);
    const QString relay = m_logic.helper(pin, FreeKind::Relay);
    m_logic.assignWhile(m_enable, power(pin), relay);
    return m_logic.contact(relay);
}

/// While EN is off, a block's outputs stay as they were.
void BlockCall::giveState(const QString& pin, Circuit value) {
    if (m_enable.empty())
        giveBit(pin, std::move(value));
    else if (m_needs.pins.contains(pin))
        m_logic.assignWhile(m_enable, std::move(value), kept(pin));
}

/// Our timers follow their time in every scan. IEC's look at PT only while enabled, a TON that has ended stays on
/// whatever PT becomes, and a pulse lasts at least a scan. A timer that we exported was one of ours.
Signal BlockCall::presetInUse() {
    Signal preset = input("PT");
    const bool pulses = m_type.op == Op::Pulse;
    if (m_instance.internal || (preset.kind != Signal::Kind::Word && preset.kind != Signal::Kind::Time))
        return preset;
    if (preset.text.isEmpty() || preset.text.startsWith('#')) {
        const bool isZero = preset.text.isEmpty() ? preset.timeUs == 0 : preset.text == "#0";
        return pulses && isZero ? Signal::time(m_logic.tickUs()) : preset;
    }
    if (!m_needs.presetMayChange || (m_type.op == Op::OffDelay && m_enable.empty()))
        return preset;
    Circuit looks = m_enable;
    if (m_type.op == Op::OnDelay) {
        m_needs.pins.insert("Q");
        looks = m_logic.both(std::move(looks), m_logic.opposite(m_logic.contact(kept("Q"))));
    }
    const bool isWord = preset.kind == Signal::Kind::Word;
    const Signal held = m_logic.word("PT", *preset.type);
    m_numbers.assign(looks, isWord ? preset : Signal::word(preset.text, *held.type), held);
    if (pulses && isWord)
        m_logic.drive(m_logic.only(Op::Less, {held.text, "#1"}), Op::Move, {"#1", held.text});
    if (isWord)
        return Signal::ticks(held.text, *held.type);
    preset.text = held.text;
    return preset;
}

void BlockCall::buildTimer() {
    const Signal preset = presetInUse();
    if (m_type.op == Op::Pulse && m_instance.gated)
        m_logic.note(
            Text::tr(
                "If a pulse of %1 runs out while EN is off, an edge as EN returns starts a new one. OpenPLC would miss that edge.")
                .arg(m_instance.name));
    const bool showsTime = m_needs.pins.contains("ET") && !preset.isForeign();
    const Signal limit = showsTime ? m_logic.asNumber(preset) : Signal();
    const bool isLong = showsTime && !m_logic.timeType().isLike(intType());
    const Circuit running = isLong ? m_logic.stored(sampled("IN"), "IN") : sampled("IN");
    const QString timer = kept("TIMER");
    const QString ticks = isLong ? m_logic.word("ticks", dintType()).text : timer;
    // Our timers show at most 32767 ticks, so a long time is counted beside them, in the way that they count.
    if (isLong && m_type.op == Op::OffDelay)
        countTick(m_logic.both(m_logic.opposite(running), m_logic.contact(timer)), running, ticks);
    m_logic.drive(running, m_type.op, {timer, m_logic.asTime(preset)});
    if (isLong && m_type.op == Op::OnDelay)
        countTick(running, m_logic.opposite(running), ticks);
    if (isLong && m_type.op == Op::Pulse)
        countTick(m_logic.contact(timer),
                  m_logic.both(m_logic.opposite(running), m_logic.opposite(m_logic.contact(timer))), ticks);
    if (m_instance.gated)
        giveState("Q", m_logic.contact(timer));
    else
        kept("Q");
    if (!m_needs.pins.contains("ET"))
        return;
    // ET stops at PT, where our timers count on.
    const Signal elapsed = keptSignal("ET");
    m_logic.drive(m_enable, Op::Move, {ticks, elapsed.text});
    if (m_type.op == Op::Pulse) // Ours has already counted the scan that is running.
        m_logic.drive(m_logic.both(m_enable, m_logic.contact(timer)), Op::Subtract, {elapsed.text, "#1", elapsed.text});
    if (showsTime)
        m_numbers.assign(m_logic.both(m_enable, m_numbers.compare(Op::Greater, elapsed, limit)), limit, elapsed);
}

void BlockCall::countTick(const Circuit& counts, const Circuit& restarts, const QString& ticks) {
    const Circuit hasRoom = m_logic.only(Op::Less, {ticks, Signal::number(double(dintType().highest())).text});
    m_logic.drive(m_logic.both(counts, hasRoom), Op::Add, {ticks, "#1", ticks});
    m_logic.drive(restarts, Op::Move, {"#0", ticks});
}

/// As in OpenPLC, the count stops at PV on the way up and at zero on the way down.
void BlockCall::buildCounter() {
    const bool countsUp = m_type.op != Op::CountDown, countsDown = m_type.op != Op::CountUp;
    const Signal count = keptSignal("CV"), zero = Signal::number(0);
    Circuit up = countsUp ? m_logic.through(sampled("CU"), Op::OneShotUp) : Circuit();
    Circuit down = countsDown ? m_logic.through(sampled("CD"), Op::OneShotUp) : Circuit();
    if (countsUp && countsDown) {
        const Circuit rose = m_logic.repeatable(up, "up"), fell = m_logic.repeatable(down, "down");
        up = m_logic.both(rose, m_logic.opposite(fell));
        down = m_logic.both(fell, m_logic.opposite(rose));
    }
    Signal preset = m_numbers.fitted(m_logic.asNumber(input("PV")), *count.type);
    if (preset.pending) // It is used several times, and may depend on the count.
        preset = Signal::word(m_logic.asWord(preset), *preset.type);
    if (countsUp)
        countOnce(m_logic.both(up, m_numbers.compare(Op::Less, count, preset)), Op::CountUp, count, preset);
    if (countsDown)
        countOnce(m_logic.both(down, m_numbers.compare(Op::Greater, count, zero)), Op::CountDown, count, preset);
    if (const Circuit load = power("LD"); !Logic::isOff(load))
        m_numbers.assign(m_logic.both(m_enable, load), preset, count);
    if (const Circuit reset = power("R"); !Logic::isOff(reset) && count.type->isLike(intType()))
        m_logic.drive(m_logic.both(m_enable, reset), Op::Reset, {count.text});
    else if (!Logic::isOff(reset))
        m_numbers.assign(m_logic.both(m_enable, reset), zero, count);
    if (countsUp)
        giveState(countsDown ? "QU" : "Q", m_numbers.compare(Op::GreaterEqual, count, preset));
    if (countsDown)
        giveState(countsUp ? "QD" : "Q", m_numbers.compare(Op::LessEqual, count, zero));
}

/// Our counters count in an INT. Any other count is a word that is added to.
void BlockCall::countOnce(const Circuit& pulse, Op op, const Signal& count, const Signal& preset) {
    if (!count.type->isLike(intType()))
        return m_numbers.apply(pulse, op == Op::CountUp ? Op::Add : Op::Subtract, count, Signal::number(1), count);
    // The counter's own output is not used, so a preset that it cannot take is not needed.
    m_logic.drive(pulse, op, {count.text, preset.isReal() ? "#0" : preset.text});
}

/// The input that wins comes last.
void BlockCall::buildLatch() {
    const QString state = kept("Q1");
    const bool setWins = m_type.op == Op::Set;
    m_logic.drive(m_logic.both(m_enable, power(setWins ? "R" : "S")), setWins ? Op::Reset : Op::Set, {state});
    m_logic.drive(m_logic.both(m_enable, power(setWins ? "S1" : "R1")), m_type.op, {state});
}

} // namespace rb::plcopen
