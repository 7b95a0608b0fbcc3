#include "core/formats/plcopen/literals.h"
#include "core/formats/plcopen/rung_export.h"

// Timers and counters. The standard's counters stop at their preset and have their reset on a pin, so ours are
// drawn as arithmetic, and so are the timers that do more than the standard's.
namespace rb::plcopen {

void RungExport::setWord(const Feed& power, Operand word, int value) {
    m_memory.compute(power, "MOVE", {MemoryExport::number(value)}, word);
}

void RungExport::stepWord(const Feed& power, Operand word, bool up) {
    const Feed hasRoom = compare(up ? "LT" : "GT", word, MemoryExport::number(up ? wordMax : wordMin));
    m_memory.compute(m_memory.both(power, hasRoom), up ? "ADD" : "SUB", {m_memory.word(word), MemoryExport::number(1)},
                     word);
}

Feed RungExport::drawTimer(const Step& step, const Feed& power) {
    const Operand timer = step.operands[0], factor = step.operands[1];
    Feed time = Feed::constant(timeLiteral(step.timeUs));
    if (factor.isValid())
        time = m_memory.call("MUL", {time, m_memory.word(factor)});
    const QString type = blockNameFor(step.op);
    Feed done = m_sheet.block(type, {{{}, power}, {{}, time}}, m_declarations.instanceOf(timer, type));
    m_memory.coil(done, timer.asBit()); // This makes the block run now, so later writes do not concern it.
    done.reads.clear();
    return done;
}

void RungExport::drawCountedTimer(const Step& step, const Feed& power) {
    const Operand elapsed = step.operands[0], bit = elapsed.asBit();
    const auto ticks = ticksOf(step);
    // The time may be the timer's own word, which counts as it stood before this scan.
    const Feed preset = ticks ? MemoryExport::number(*ticks) : m_memory.heldWord(step.operands[1]);
    const auto unpowered = [&] { return m_memory.call("NOT", {power}); };
    if (step.op == Op::OffDelay) {
        setWord(power, elapsed, 0);
        stepWord(m_memory.contact(unpowered(), bit), elapsed, true);
        Feed on = m_memory.contact(compare("LT", elapsed, preset), bit);
        on.join(power);
        m_memory.coil(on, bit);
    } else if (step.op == Op::Pulse) {
        const Feed starts = m_memory.contact(m_memory.edge(power, true), bit, Modifier::Negated);
        setWord(starts, elapsed, 0);
        Feed running = isOn(bit);
        running.join(starts);
        m_memory.coil(m_memory.both(running, compare("LT", elapsed, preset)), bit);
        stepWord(isOn(bit), elapsed, true);
        setWord(m_memory.contact(unpowered(), bit, Modifier::Negated), elapsed, 0);
    } else {
        stepWord(power, elapsed, true);
        if (step.op == Op::OnDelay)
            setWord(unpowered(), elapsed, 0);
        m_memory.coil(compare("GE", elapsed, m_memory.call("MAX", {preset, MemoryExport::number(1)})), bit);
    }
}

void RungExport::drawCounter(const Step& step, const Feed& power) {
    const Operand count = step.operands[0], bit = count.asBit();
    const Feed rose = m_memory.edge(power, true);
    const auto reached = [&] { return compare("GE", count, m_memory.word(step.operands[1])); };
    if (step.op == Op::RingCounter)
        m_memory.coil(m_memory.both(rose, reached()), bit);
    stepWord(rose, count, step.op != Op::CountDown);
    if (step.op == Op::RingCounter)
        setWord(isOn(bit), count, 0);
    else
        m_memory.coil(reached(), bit);
}

} // namespace rb::plcopen
