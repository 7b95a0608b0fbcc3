#include "core/ir/rung_lowering.h"

#include "core/ladder/step_resolution.h"

namespace rb::ir {

Block RungLowering::lower(const Network& network, int rung) {
    m_rung = rung;
    std::vector<Condition> nets(network.netCount, always(false));
    nets[Network::rail] = m_rail;
    for (const Step& step : network.steps) {
        const size_t first = m_block.size();
        Condition& power = nets[step.from];
        if (power.kind == Condition::Kind::All)
            power = hold(power);
        nets[step.to] = std::move(nets[step.to]) | lowerStep(step, power);
        for (size_t at = first; at < m_block.size(); ++at)
            m_block[at] = fromCell({.rung = rung, .row = step.row, .column = step.column, .block = m_ownBlock},
                                   std::move(m_block[at]));
    }
    return std::exchange(m_block, {});
}

VariableId RungLowering::addMemory(const QString& kind, const Step& step) {
    return m_symbols.addBit(m_instance + kind +
                            QString("%1_%2_%3").arg(m_rung + 1).arg(step.row + 1).arg(step.column + 1));
}

/// The condition as it is at this point of the scan.
Condition RungLowering::hold(const Condition& condition) {
    if (condition.isConstant())
        return condition;
    const Access temporary = {m_symbols.addTemporary()};
    m_block.push_back(assign(temporary, condition));
    return isOn(temporary);
}

Statement RungLowering::onEdge(const Step& step, const Condition& signal, bool rising, Block then) {
    const Access earlier = {addMemory("edge", step)};
    const Block note = {assign(earlier, always(rising))};
    return when(rising ? signal : !signal, {when(rising ? !isOn(earlier) : isOn(earlier), note + std::move(then))},
                {assign(earlier, always(!rising))});
}

Condition RungLowering::edge(const Step& step, const Condition& signal, bool rising) {
    const Access pulse = {m_symbols.addTemporary()};
    add({assign(pulse, always(false)), onEdge(step, signal, rising, {assign(pulse, always(true))})});
    return isOn(pulse);
}

/// Gives the power that the step passes on.
Condition RungLowering::lowerStep(const Step& step, const Condition& power) {
    const auto bit = [&] { return m_symbols.conditionOf(step.operands[0]); };
    const auto closedIf = [&](const Condition& closed) { return hold(power & closed); };
    switch (step.op) {
    case Op::Contact: return closedIf(bit());
    case Op::ContactNot: return closedIf(!bit());
    case Op::ContactUp: return closedIf(edge(step, bit(), true));
    case Op::ContactDown: return closedIf(edge(step, bit(), false));
    case Op::Equal:
    case Op::NotEqual:
    case Op::Less:
    case Op::LessEqual:
    case Op::Greater:
    case Op::GreaterEqual: return compare(step, power);
    case Op::Invert: return !power;
    case Op::OneShotUp: return edge(step, power, true);
    case Op::OneShotDown: return edge(step, power, false);

    case Op::Out: return drive(step, power, power);
    case Op::OutNot: return drive(step, power, !power);
    case Op::DifUp: return pulseCoil(step, power, true);
    case Op::DifDown: return pulseCoil(step, power, false);
    case Op::Set: return latch(step, power, true);
    case Op::Reset: return latch(step, power, false);

    case Op::OnDelay:
    case Op::Retentive:
    case Op::OffDelay:
    case Op::Pulse:
    case Op::CountUp:
    case Op::CountDown:
    case Op::RingCounter: return runTimerOrCounter(step, power);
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
    case Op::FromBcd: return isPlain(step) ? calculate(step, power) : calculateTyped(step, power);
    case Op::Calculate: return calculateTyped(step, power);
    case Op::Call: return call(step, power);
    case Op::Send: return send(step, power);
    case Op::PutChar: return putChar(step, power);
    case Op::GetChar: return getChar(step, power);
    case Op::MasterControl: startMasterControl(power); break;
    case Op::MasterReset: m_rail = always(true); break;
    case Op::Empty:
    case Op::Wire:
    case Op::Placeholder: break;
    }
    return power;
}

Statement RungLowering::writeBit(Operand bit, const Condition& value) {
    const Statement write = assign(m_symbols.of(bit), value);
    const Condition free = m_forces.isFree(bit);
    return free.isConstant() ? write : when(free, {write});
}

Condition RungLowering::drive(const Step& step, const Condition& power, const Condition& value) {
    add({writeBit(step.operands[0], value)});
    return power;
}

Condition RungLowering::pulseCoil(const Step& step, const Condition& power, bool rising) {
    m_symbols.of(step.operands[0]); // Variables are listed as they are drawn: the coil, then its edge memory.
    return drive(step, power, edge(step, power, rising));
}

Condition RungLowering::latch(const Step& step, const Condition& power, bool value) {
    const Operand operand = step.operands[0];
    if (operand.area == Area::Timer) {
        add({when(power, m_timers.reset(operand))});
        return power;
    }
    const Statement write = assign(m_symbols.of(operand.asBit()), always(value));
    if (operand.area == Area::Counter)
        add({when(power, {store(m_symbols.of(operand).variable, 0), write})});
    else
        add({when(power & m_forces.isFree(operand), {write})});
    return power;
}

Condition RungLowering::runWithPreset(const Step& step, const Condition& power, const std::optional<Value>& preset) {
    if (step.op == Op::RingCounter)
        return countInRing(step, power, preset);
    if (step.info().family == Family::Counter)
        return count(step, power, preset);
    if (preset)
        m_timers.setPreset(step.operands[0], *preset);
    if (step.op == Op::OnDelay || step.op == Op::Retentive)
        return runTimer(step, step.op == Op::OnDelay ? m_timers.onDelay(step, power) : m_timers.retentive(step, power));
    return runTimer(step, step.op == Op::OffDelay ? m_timers.offDelay(step, power) : m_timers.pulse(step, power));
}

Condition RungLowering::runTimer(const Step& step, Block work) {
    add(std::move(work));
    return hold(m_symbols.conditionOf(step.operands[0].asBit()));
}

Condition RungLowering::count(const Step& step, const Condition& power, const std::optional<Value>& given) {
    const Operation operation = step.op == Op::CountUp ? Operation::Increment : Operation::Decrement;
    const VariableId counter = m_symbols.of(step.operands[0]).variable;
    const Access bit = m_symbols.of(step.operands[0].asBit());
    const Value preset = given ? *given : m_symbols.valueOf(step.operands[1]);
    add({onEdge(step, power, true, {compute(operation, counter, {counter}, Value::of(wordMax))})});
    Condition reached = hold(!isLess({counter}, preset));
    add({assign(bit, reached)});
    return reached;
}

Condition RungLowering::countInRing(const Step& step, const Condition& power, const std::optional<Value>& given) {
    const VariableId counter = m_symbols.of(step.operands[0]).variable;
    const Access bit = m_symbols.of(step.operands[0].asBit());
    const Value preset = given ? *given : m_symbols.valueOf(step.operands[1]);
    const Access wraps = {m_symbols.addTemporary()};
    const bool isWide = step.operands[1].type != NumberType::Int;
    const Condition full =
        (!isLess({counter}, preset)) | (isWide ? isEqual({counter}, Value::of(wordMax)) : always(false));
    const Statement advance =
        when(full, {store(counter, 0), assign(wraps, always(true))},
             {compute(Operation::IncrementBelow, counter, {counter}, isWide ? Value::of(wordMax) : preset)});
    add({assign(wraps, always(false)), onEdge(step, power, true, {advance}), assign(bit, isOn(wraps))});
    return isOn(wraps);
}

Condition RungLowering::calculate(const Step& step, const Condition& power) {
    const Operation operation = operationFor(*arithmeticOf(step.op));
    const bool unary = step.info().params.size() == 2;
    const Operand target = step.operands.at(unary ? 1 : 2);
    const Block forcedAgain = m_forces.reapply(target);
    const Value a = m_symbols.valueOf(step.operands[0]);
    const Value b = unary ? Value() : m_symbols.valueOf(step.operands[1]);
    add({when(power, Block{guarded(compute(operation, m_symbols.of(target).variable, a, b))} + forcedAgain)});
    return power;
}

Statement RungLowering::guarded(Statement computation) {
    const Value a = computation.a, b = computation.b;
    const Access flag = m_symbols.of(Operand::of(Special::MathError));
    const Block error = {assign(flag, always(true))};
    const Operation operation = computation.operation;
    if (operation == Operation::Divide) {
        const Condition overflows = isEqual(b, Value::of(-1)) & isEqual(a, Value::of(wordMin));
        return when(isEqual(b, Value::of(0)), error, {when(overflows, error), computation});
    }
    if (operation == Operation::Modulo)
        return when(isEqual(b, Value::of(0)), error, {computation});
    if (operation == Operation::ToBcd)
        return when(isLess(a, Value::of(0)) | isLess(Value::of(9999), a), error, {computation});
    if ((operation >= Operation::Add && operation <= Operation::Multiply) || operation == Operation::FromBcd)
        computation.errorFlag = flag.variable;
    return computation;
}

void RungLowering::startMasterControl(const Condition& power) {
    if (m_masterControl == noVariable)
        m_masterControl = m_symbols.addBit(m_instance + "master_control");
    add({assign({m_masterControl}, power)});
    m_rail = isOn({m_masterControl});
}

} // namespace rb::ir
