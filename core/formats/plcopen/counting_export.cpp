#include "core/formats/plcopen/literals.h"
#include "core/formats/plcopen/rung_export.h"

// Timers and counters. The standard's counters stop at their preset and have their reset on a pin, so ours are
// drawn as arithmetic, and so are the timers that do more than the standard's.
namespace rb::plcopen {

void RungExport::setWord(const Feed& power, Operand word, int value) {
    m_memory.compute(power, Term::number(value, m_declarations.typeOf(word)), word);
}

void RungExport::stepWord(const Feed& power, Operand word, bool up) {
    const Term count = m_memory.variable(word);
    const Feed now = m_memory.feed(count);
    const Feed hasRoom = m_memory.call(up ? "LT" : "GT", {now, literalFeed(up ? count.high : count.low, count.type)});
    m_memory.compute(m_memory.both(power, hasRoom),
                     Term::call(up ? "ADD" : "SUB", {now, literalFeed(1, count.type)}, count.type), word);
}

/// With its preset outside a table, it runs as one that has no power and a preset of zero, and passes nothing on.
Feed RungExport::drawTimerOrCounter(const Step& step, const Feed& power) {
    const Operand own = step.operands[0];
    NumberExport position = plainNumbers();
    const WordAccess word = position.locate(step.reference(1));
    const Preset preset{word, position.power()};
    const bool counted = m_timers.isCounted(own);
    const Feed runs = m_memory.both(power, preset.isLocated);
    const Feed steady = protect(m_memory.variablesOf(own) + m_memory.variablesOf(own.asBit()), runs, counted);
    if (own.area == Area::Timer && !counted)
        return drawTimer(step, steady, preset);
    if (counted)
        drawCountedTimer(step, steady, preset);
    else
        drawCounter(step, steady, preset);
    return m_waiting[step.to] > 0 ? isOn(own.asBit()) : Feed();
}

Term RungExport::factorOf(const Preset& preset) {
    Term factor = plainNumbers().read(preset.word);
    if (preset.isLocated.isRail())
        return factor;
    return Term::call("SEL", {preset.isLocated, literalFeed(0, factor.type), m_memory.feed(factor)}, factor.type);
}

Feed RungExport::drawTimer(const Step& step, const Feed& power, const Preset& preset) {
    const Operand timer = step.operands[0];
    Feed time = Feed::constant(timeLiteral(step.timeUs));
    if (preset.word.operand.isValid())
        time = m_memory.call("MUL", {time, m_memory.feed(factorOf(preset))});
    const QString type = blockNameFor(step.op);
    Feed done = m_sheet.block(type, {{{}, power}, {{}, time}}, m_declarations.instanceOf(timer, type));
    m_memory.coil(done, timer.asBit()); // This makes the block run now, so later writes do not concern it.
    done.reads.clear();
    return done;
}

/// The time may be the timer's own word, which counts as it stood before this scan. So it is held.
Feed RungExport::presetTicks(const Step& step, const Preset& preset) {
    const NumberType type = m_declarations.typeOf(step.operands[0]);
    if (const auto fixed = m_timers.fixedTicks(step))
        return literalFeed(double(std::min(*fixed, highestOf(type))), type);
    Term ticks = plainNumbers().converted(factorOf(preset), type);
    const auto constant = [type](qint64 value) { return literalFeed(double(value), type); };
    const TickRatio ratio = m_timers.ratioOf(step);
    if (ratio.ticks > 1 || ratio.per > 1)
        ticks = Term::call("LIMIT", {constant(0), m_memory.feed(ticks), constant(ratio.mostUnits())}, type);
    if (ratio.ticks > 1)
        ticks = Term::call("MUL", {m_memory.feed(ticks), constant(std::min<qint64>(ratio.ticks, INT32_MAX))}, type);
    if (ratio.per > 1) {
        const Feed roundedUp = m_memory.call("ADD", {m_memory.feed(ticks), constant(ratio.per - 1)});
        ticks = Term::call("DIV", {roundedUp, constant(ratio.per)}, type);
    }
    return m_memory.held(ticks, "Value");
}

void RungExport::drawCountedTimer(const Step& step, const Feed& power, const Preset& preset) {
    const Operand elapsed = step.operands[0], bit = elapsed.asBit();
    const Feed ticks = presetTicks(step, preset), count = m_memory.feed(m_memory.variable(elapsed));
    const auto unpowered = [&] { return m_memory.call("NOT", {power}); };
    if (step.op == Op::OffDelay) {
        setWord(power, elapsed, 0);
        stepWord(m_memory.contact(unpowered(), bit), elapsed, true);
        Feed on = m_memory.contact(m_memory.call("LT", {count, ticks}), bit);
        on.join(power);
        m_memory.coil(on, bit);
    } else if (step.op == Op::Pulse) {
        const Feed starts = m_memory.contact(m_memory.edge(power, true), bit, Modifier::Negated);
        setWord(starts, elapsed, 0);
        Feed running = isOn(bit);
        running.join(starts);
        m_memory.coil(m_memory.both(running, m_memory.call("LT", {count, ticks})), bit);
        stepWord(isOn(bit), elapsed, true);
        setWord(m_memory.contact(unpowered(), bit, Modifier::Negated), elapsed, 0);
    } else {
        stepWord(power, elapsed, true);
        if (step.op == Op::OnDelay)
            setWord(unpowered(), elapsed, 0);
        const Feed atLeastOne = m_memory.call("MAX", {ticks, literalFeed(1, m_declarations.typeOf(elapsed))});
        m_memory.coil(m_memory.both(preset.isLocated, m_memory.call("GE", {count, atLeastOne})), bit);
    }
}

void RungExport::drawCounter(const Step& step, const Feed& power, const Preset& preset) {
    const Operand count = step.operands[0], bit = count.asBit();
    const bool isRing = step.op == Op::RingCounter;
    const Feed rose = m_memory.edge(power, true);
    const auto reached = [&] {
        Term limit = plainNumbers().read(preset.word);
        if (isRing && limit.high > wordMax)
            limit = Term::call("MIN", {m_memory.feed(limit), literalFeed(wordMax, limit.type)}, limit.type);
        return plainNumbers().compare("GE", m_memory.variable(count), limit);
    };
    if (isRing)
        m_memory.coil(m_memory.both(rose, reached()), bit);
    stepWord(rose, count, step.op != Op::CountDown);
    if (isRing)
        setWord(isOn(bit), count, 0);
    else
        m_memory.coil(m_memory.both(preset.isLocated, reached()), bit);
}

} // namespace rb::plcopen
