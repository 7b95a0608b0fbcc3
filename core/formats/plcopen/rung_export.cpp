#include "core/formats/plcopen/rung_export.h"

#include <numeric>

namespace rb::plcopen {
namespace {

/// Of a contact or a coil. An instruction that has no line here must not go out as a plain one.
Modifier modifierFor(Op op) {
    static const std::map<Op, Modifier> modifiers = {
        {Op::Contact, Modifier::None},        {Op::Out, Modifier::None},         {Op::ContactNot, Modifier::Negated},
        {Op::OutNot, Modifier::Negated},      {Op::ContactUp, Modifier::Rising}, {Op::DifUp, Modifier::Rising},
        {Op::ContactDown, Modifier::Falling}, {Op::DifDown, Modifier::Falling},  {Op::Set, Modifier::Set},
        {Op::Reset, Modifier::Reset}};
    return modifiers.at(op);
}

/// A clock relay as a count that goes round `period` in steps of `step`.
struct ClockPhase {
    qint64 period, step;

    ClockPhase(qint64 periodUs, qint64 tickUs)
        : period(periodUs / std::gcd(periodUs, tickUs)), step(tickUs / std::gcd(periodUs, tickUs) % period) {}
};

} // namespace

RungExport::RungExport(const Program& program, Sheet& sheet, Declarations& declarations)
    : m_tickUs(program.tickUs), m_sheet(sheet), m_declarations(declarations), m_memory(sheet, declarations) {
    for (const auto& rung : program.rungs)
        for (const Use& use : rung->uses)
            if (use.operand.area == Area::Timer && (!use.writes || use.op == Op::Reset || use.op == Op::Retentive))
                m_counted.insert(use.operand.index);
}

std::optional<qint64> RungExport::ticksOf(const Step& step) const {
    const Operand factor = step.operands[1];
    if (factor.isValid() && !factor.isConstant())
        return std::nullopt;
    return ticksIn((factor.isValid() ? std::max<int>(factor.index, 0) : 1) * step.timeUs, m_tickUs);
}

Result<void> RungExport::check(const Step& step) const {
    const Operand first = step.operands[0];
    if (step.info().family == Family::Timer && m_counted.contains(first.index) &&
        (ticksOf(step) ? ticksOf(step) > wordMax : step.timeUs != m_tickUs))
        return fail(Text::tr(
            "A timer that is retentive, reset or read as a word is exported as a count of ticks. Its time must be fixed and at most 32767 ticks, or a word times the tick."));
    if (step.info().family != Family::Contact || first.area != Area::Special || first.index <= int(Special::FirstScan))
        return {};
    if (const qint64 periodUs = clockPeriodUs(Special(first.index)); periodUs > 0)
        if (const ClockPhase phase(periodUs, m_tickUs); phase.period + phase.step <= wordMax)
            return {};
    return fail(Text::tr("PLCopen has nothing like %1. Replace it with logic of your own.").arg(first.toString()));
}

void RungExport::add(const Network& network) {
    m_nets.assign(network.netCount, {});
    m_waiting.assign(network.netCount, 0);
    const auto isNeeded = [this](const Step& step) { return step.op != Op::Wire || m_waiting[step.to] > 0; };
    for (auto step = network.steps.rbegin(); step != network.steps.rend(); ++step)
        m_waiting[step->from] += isNeeded(*step) ? 1 : 0;
    const bool endsControl = std::any_of(network.steps.begin(), network.steps.end(),
                                         [](const Step& step) { return step.op == Op::MasterReset; });
    if (endsControl)
        return m_masterControl.clear();
    m_nets[Network::rail] = m_masterControl.isEmpty() ? Feed::rail() : m_sheet.contact(Feed::rail(), m_masterControl);
    for (const Step& step : network.steps) {
        if (!isNeeded(step))
            continue;
        --m_waiting[step.from];
        const Feed power = m_nets[step.from];
        const bool isOutput = step.info().isOutput();
        const Feed passed = isOutput ? power : passedBy(step, power);
        m_nets[step.to].join(passed);
        if (isOutput)
            drawOutput(step, power);
    }
}

Feed RungExport::protect(const QSet<QString>& written, const Feed& power, bool usedAgain) {
    std::optional<Feed> heldPower;
    if (usedAgain && power.reads.intersects(written))
        heldPower = m_memory.held(power);
    for (size_t net = 0; net < m_nets.size(); ++net) {
        if (m_waiting[net] == 0 || !m_nets[net].reads.intersects(written))
            continue;
        const bool same = m_nets[net].outlets == power.outlets;
        m_nets[net] = same && heldPower ? *heldPower : m_memory.held(m_nets[net]);
        if (same)
            heldPower = m_nets[net];
    }
    return heldPower.value_or(power);
}

Feed RungExport::passedBy(const Step& step, const Feed& power) {
    const Operand first = step.operands[0];
    switch (step.info().family) {
    case Family::Contact: return m_memory.contact(power, first, modifierFor(step.op));
    case Family::Compare:
        return m_memory.both(power, compare(blockNameFor(step.op), first, m_memory.word(step.operands[1])));
    case Family::Power:
        return step.op == Op::Invert ? m_memory.call("NOT", {power}) : m_memory.edge(power, step.op == Op::OneShotUp);
    case Family::Timer:
    case Family::Counter: break;
    case Family::Wiring:
    case Family::Coil:
    case Family::Data:
    case Family::Block:
    case Family::Text:
    case Family::Control:
    case Family::Foreign: return power;
    }
    const bool counted = m_counted.contains(first.index) && first.area == Area::Timer;
    const Feed steady = protect(m_memory.variablesOf(first) + m_memory.variablesOf(first.asBit()), power, counted);
    if (first.area == Area::Timer && !counted)
        return drawTimer(step, steady);
    if (counted)
        drawCountedTimer(step, steady);
    else
        drawCounter(step, steady);
    return m_waiting[step.to] > 0 ? isOn(first.asBit()) : Feed();
}

void RungExport::drawOutput(const Step& step, Feed power) {
    if (step.op == Op::MasterControl) {
        m_masterControl = m_declarations.addHelper("Master_control", "BOOL");
        return m_sheet.coil(power, m_masterControl);
    }
    const Operand target = step.operands.at(step.info().params.size() - 1);
    if (target.area == Area::Special)
        return; // Nothing that is exported reads these relays.
    const bool clears = step.op == Op::Reset && target.isWord();
    if ((step.op == Op::Divide || step.op == Op::Modulo) && !step.operands[1].isConstant())
        power = m_memory.both(power, compare("NE", step.operands[1], MemoryExport::number(0)));
    if (step.op == Op::ToBcd || step.op == Op::FromBcd)
        power = m_memory.both(power, isConvertible(step));
    power = protect(m_memory.variablesOf(target) + m_memory.variablesOf(clears ? target.asBit() : target), power,
                    clears || MemoryExport::isWrittenInParts(target));
    if (clears)
        setWord(power, target, 0);
    if (step.info().family == Family::Coil)
        m_memory.coil(power, target.asBit(), modifierFor(step.op));
    else
        drawData(step, power, target);
}

void RungExport::drawData(const Step& step, const Feed& power, Operand target) {
    const Operand a = step.operands[0], b = step.operands[1];
    const QString function = blockNameFor(step.op);
    const auto storePattern = [&](const std::vector<Feed>& inputs) {
        m_memory.compute(power, "WORD_TO_INT", {m_memory.call(function, inputs)}, target);
    };
    switch (step.op) {
    case Op::Move: return m_memory.compute(power, function, {m_memory.word(a)}, target);
    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
    case Op::Divide:
    case Op::Modulo: return m_memory.compute(power, function, {m_memory.word(a), m_memory.word(b)}, target);
    case Op::WordAnd:
    case Op::WordOr:
    case Op::WordXor: return storePattern({m_memory.pattern(a), m_memory.pattern(b)});
    case Op::ShiftLeft:
    case Op::ShiftRight: return storePattern({m_memory.pattern(a), m_memory.word(b)});
    case Op::ToBcd:
    case Op::FromBcd: return drawBcd(step, power, target);
    case Op::Empty:
    case Op::Wire:
    case Op::Contact:
    case Op::ContactNot:
    case Op::ContactUp:
    case Op::ContactDown:
    case Op::Equal:
    case Op::NotEqual:
    case Op::Less:
    case Op::LessEqual:
    case Op::Greater:
    case Op::GreaterEqual:
    case Op::Invert:
    case Op::OneShotUp:
    case Op::OneShotDown:
    case Op::Out:
    case Op::OutNot:
    case Op::Set:
    case Op::Reset:
    case Op::DifUp:
    case Op::DifDown:
    case Op::OnDelay:
    case Op::Retentive:
    case Op::OffDelay:
    case Op::Pulse:
    case Op::CountUp:
    case Op::CountDown:
    case Op::RingCounter:
    case Op::MasterControl:
    case Op::MasterReset:
    case Op::Calculate:
    case Op::Call:
    case Op::Send:
    case Op::PutChar:
    case Op::GetChar:
    case Op::Placeholder: qFatal("Not a word instruction");
    }
}

Feed RungExport::isConvertible(const Step& step) {
    const Feed value = m_memory.word(step.operands[0]);
    if (step.op == Op::ToBcd)
        return m_memory.call("LE", {MemoryExport::number(0), value, MemoryExport::number(9999)});
    std::vector<Feed> valid;
    for (const Feed& digit : bcdDigits(step.operands[0]))
        valid.push_back(m_memory.call("LE", {digit, MemoryExport::number(9)}));
    return m_memory.call("AND", valid);
}

std::vector<Feed> RungExport::bcdDigits(Operand word) {
    const Feed bits = m_memory.pattern(word);
    std::vector<Feed> digits;
    for (int shift = 0; shift < 16; shift += 4) {
        const Feed low = m_memory.call("SHR", {bits, MemoryExport::number(shift)});
        digits.push_back(m_memory.call("WORD_TO_INT", {m_memory.call("AND", {low, MemoryExport::mask(0xF)})}));
    }
    return digits;
}

void RungExport::drawBcd(const Step& step, const Feed& power, Operand target) {
    std::vector<Feed> terms;
    if (step.op == Op::FromBcd) {
        int weight = 1;
        for (const Feed& digit : bcdDigits(step.operands[0]))
            terms.push_back(m_memory.call("MUL", {digit, MemoryExport::number(std::exchange(weight, weight * 10))}));
    } else {
        // Each ten is worth 6 more as a BCD digit, each hundred 96 more again, and each thousand 1536.
        terms.push_back(m_memory.word(step.operands[0]));
        for (int unit = 10, extra = 6; unit <= 1000; unit *= 10, extra *= 16)
            terms.push_back(m_memory.call(
                "MUL", {m_memory.call("DIV", {terms[0], MemoryExport::number(unit)}), MemoryExport::number(extra)}));
    }
    m_memory.compute(power, "ADD", terms, target);
}

void RungExport::finish() {
    m_sheet.startRung({});
    if (m_declarations.has(Operand::of(Special::FirstScan)))
        m_memory.coil(Feed::rail(), Operand::of(Special::FirstScan), Modifier::Reset);
    for (const Special clock : {Special::Clock100ms, Special::Clock1s, Special::Clock1min})
        if (m_declarations.has(Operand::of(clock)))
            drawClock(clock);
}

void RungExport::drawClock(Special clock) {
    const ClockPhase phase(clockPeriodUs(clock), m_tickUs);
    const Feed count = Feed::variable(m_declarations.addHelper("Clock_phase", "INT"));
    const Feed next = m_memory.call("ADD", {count, MemoryExport::number(phase.step)});
    m_sheet.assign(m_memory.call("MOD", {next, MemoryExport::number(phase.period)}), count.expression);
    m_memory.coil(m_memory.call("GE", {count, MemoryExport::number((phase.period + 1) / 2)}), Operand::of(clock));
}

} // namespace rb::plcopen
