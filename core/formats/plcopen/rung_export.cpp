#include "core/formats/plcopen/rung_export.h"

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

} // namespace

RungExport::RungExport(const Program& body, Sheet& sheet, Declarations& declarations, const TimerPlan& timers,
                       const std::vector<BlockUsage>& usage)
    : m_tickUs(body.tickUs), m_sheet(sheet), m_declarations(declarations), m_timers(timers), m_usage(usage),
      m_memory(sheet, declarations) {
    for (const auto& rung : body.rungs)
        for (const Step& step : rung->network.steps)
            if (timers.needsDint(step))
                declarations.widen(step.operands[0]);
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
    switch (step.info().family) {
    case Family::Contact: return m_memory.contact(power, step.operands[0], modifierFor(step.op));
    case Family::Compare: return drawCompare(step, power);
    case Family::Power:
        return step.op == Op::Invert ? m_memory.call("NOT", {power}) : m_memory.edge(power, step.op == Op::OneShotUp);
    case Family::Timer:
    case Family::Counter: return drawTimerOrCounter(step, power);
    case Family::Wiring:
    case Family::Coil:
    case Family::Data:
    case Family::Block:
    case Family::Text:
    case Family::Control:
    case Family::Foreign: break;
    }
    return power;
}

Feed RungExport::drawCompare(const Step& step, const Feed& power) {
    NumberExport numbers(m_memory, power);
    const Term b = numbers.read(numbers.locate(step.reference(1))), a = numbers.read(numbers.locate(step.reference(0)));
    const Feed holds = numbers.compare(blockNameFor(step.op), a, b);
    return m_memory.both(numbers.power(), holds);
}

void RungExport::drawOutput(const Step& step, const Feed& power) {
    if (step.op == Op::MasterControl) {
        m_masterControl = m_declarations.addHelper("Master_control", "BOOL");
        m_sheet.coil(power, m_masterControl);
    } else if (step.op == Op::Call) {
        drawCall(step, power);
    } else if (step.info().family == Family::Coil) {
        drawCoil(step, power);
    } else {
        drawData(step, power);
    }
}

void RungExport::drawCoil(const Step& step, Feed power) {
    const Operand target = step.operands[0];
    if (target.area == Area::Special)
        return; // Nothing that is exported reads these relays.
    const bool clears = step.op == Op::Reset && target.isWord();
    power = protect(m_memory.variablesOf(target) + m_memory.variablesOf(target.asBit()), power,
                    clears || m_memory.isWrittenInParts(target));
    if (clears)
        setWord(power, target, 0);
    m_memory.coil(power, target.asBit(), modifierFor(step.op));
}

void RungExport::drawData(const Step& step, const Feed& power) {
    NumberExport numbers(m_memory, power);
    const bool isFormula = step.op == Op::Calculate;
    const int last = isFormula ? 0 : int(step.info().params.size()) - 1;
    const WordAccess target = numbers.locate(step.reference(last));
    const NumberType type = target.operand.storedType();
    std::array<WordAccess, 2> sources;
    for (int i = 0; i < last; ++i)
        sources.at(i) = numbers.locate(step.reference(i));
    numbers.testSources(step.op, sources[0], sources[1], type);
    numbers.setPower(
        protect(m_memory.variablesOf(target.operand), numbers.power(), m_memory.isWrittenInParts(target.operand)));
    if (isFormula)
        numbers.store(numbers.evaluate(*step.detail->formula, workingType(*step.detail->formula, target.operand)),
                      target);
    else
        numbers.store(numbers.calculate(step.op, sources[0], sources[1], type), target);
}

void RungExport::finish() {
    m_sheet.startRung({});
    for (const Declarations::Mirror& mirror : m_declarations.mirrors())
        drawMirror(mirror);
    if (m_declarations.tags().isInBlock())
        return;
    if (m_declarations.has(Operand::of(Special::FirstScan)))
        m_memory.coil(Feed::rail(), Operand::of(Special::FirstScan), Modifier::Reset);
    for (const Special clock : {Special::Clock100ms, Special::Clock1s, Special::Clock1min})
        if (m_declarations.has(Operand::of(clock)))
            drawClock(clock);
}

void RungExport::drawClock(Special clock) {
    const ClockPhase phase(clockPeriodUs(clock), m_tickUs);
    const Feed count = Feed::variable(m_declarations.addHelper("Clock_phase", "INT"));
    const Feed next = m_memory.call("ADD", {count, MemoryExport::number(int(phase.step))});
    m_sheet.assign(m_memory.call("MOD", {next, MemoryExport::number(int(phase.period))}), count.expression);
    m_memory.coil(m_memory.call("GE", {count, MemoryExport::number(int(phase.period + 1) / 2)}), Operand::of(clock));
}

} // namespace rb::plcopen
