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
    const QString held = m_logic.helper("PT", FreeKind::Word);
    m_logic.drive(std::move(looks), Op::Move, {preset.text, held});
    if (pulses && preset.kind == Signal::Kind::Word)
        m_logic.drive(m_logic.only(Op::Less, {held, "#1"}), Op::Move, {"#1", held});
    preset.text = held;
    return preset;
}

void BlockCall::buildTimer() {
    const Signal preset = presetInUse();
    if (m_type.op == Op::Pulse && m_instance.gated)
        m_logic.note(
            Text::tr(
                "If a pulse of %1 runs out while EN is off, an edge as EN returns starts a new one. OpenPLC would miss that edge.")
                .arg(m_instance.name));
    Circuit running = sampled("IN");
    const QString timer = kept("TIMER");
    m_logic.drive(std::move(running), m_type.op, {timer, m_logic.asTime(preset)});
    if (m_instance.gated)
        giveState("Q", m_logic.contact(timer));
    else
        kept("Q");
    if (!m_needs.pins.contains("ET"))
        return;
    // ET stops at PT, where our timers count on.
    const QString elapsed = kept("ET");
    m_logic.drive(m_enable, Op::Move, {timer, elapsed});
    if (m_type.op == Op::Pulse) // Ours has already counted the scan that is running.
        m_logic.drive(m_logic.both(m_enable, m_logic.contact(timer)), Op::Subtract, {elapsed, "#1", elapsed});
    if (preset.kind == Signal::Kind::Time && ticksIn(preset.timeUs, m_logic.tickUs()) > wordMax)
        return m_logic.note(Text::tr("The elapsed time of %1 stops at 32767 ticks.").arg(timer));
    if (preset.kind == Signal::Kind::Foreign)
        return;
    const QString limit = m_logic.asWord(preset);
    m_logic.drive(m_logic.both(m_enable, m_logic.only(Op::Greater, {elapsed, limit})), Op::Move, {limit, elapsed});
}

/// As in OpenPLC, the count stops at PV on the way up and at zero on the way down.
void BlockCall::buildCounter() {
    const bool countsUp = m_type.op != Op::CountDown, countsDown = m_type.op != Op::CountUp;
    const QString count = kept("CV");
    Circuit up = countsUp ? m_logic.through(sampled("CU"), Op::OneShotUp) : Circuit();
    Circuit down = countsDown ? m_logic.through(sampled("CD"), Op::OneShotUp) : Circuit();
    if (countsUp && countsDown) {
        const Circuit rose = m_logic.repeatable(up, "up"), fell = m_logic.repeatable(down, "down");
        up = m_logic.both(rose, m_logic.opposite(fell));
        down = m_logic.both(fell, m_logic.opposite(rose));
    }
    const QString preset = m_logic.asWord(input("PV"));
    if (countsUp)
        m_logic.drive(m_logic.both(up, m_logic.only(Op::Less, {count, preset})), Op::CountUp, {count, preset});
    if (countsDown)
        m_logic.drive(m_logic.both(down, m_logic.only(Op::Greater, {count, "#0"})), Op::CountDown, {count, preset});
    if (const Circuit load = power("LD"); !Logic::isOff(load))
        m_logic.drive(m_logic.both(m_enable, load), Op::Move, {preset, count});
    if (const Circuit reset = power("R"); !Logic::isOff(reset))
        m_logic.drive(m_logic.both(m_enable, reset), Op::Reset, {count});
    if (countsUp)
        giveState(countsDown ? "QU" : "Q", m_logic.only(Op::GreaterEqual, {count, preset}));
    if (countsDown)
        giveState(countsUp ? "QD" : "Q", m_logic.only(Op::LessEqual, {count, "#0"}));
}

/// The input that wins comes last.
void BlockCall::buildLatch() {
    const QString state = kept("Q1");
    const bool setWins = m_type.op == Op::Set;
    m_logic.drive(m_logic.both(m_enable, power(setWins ? "R" : "S")), setWins ? Op::Reset : Op::Set, {state});
    m_logic.drive(m_logic.both(m_enable, power(setWins ? "S1" : "R1")), m_type.op, {state});
}

} // namespace rb::plcopen
