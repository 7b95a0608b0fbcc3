#include "core/ir/rung_lowering.h"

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
            m_block[at] = fromCell(step.place(rung), std::move(m_block[at]));
    }
    return std::exchange(m_block, {});
}

VariableId RungLowering::addTemporary() {
    return m_symbols.program().add({.name = 't' + QString::number(++m_temporaries), .role = Variable::Role::Temporary});
}

/// The condition as it is at this point of the scan.
Condition RungLowering::hold(const Condition& condition) {
    if (condition.isConstant())
        return condition;
    const Access temporary = {addTemporary()};
    m_block.push_back(assign(temporary, condition));
    return isOn(temporary);
}

Statement RungLowering::onEdge(const Step& step, const Condition& signal, bool rising, Block then) {
    const Access earlier = {
        m_symbols.addBit(QString("edge%1_%2_%3").arg(m_rung + 1).arg(step.row + 1).arg(step.column + 1))};
    const Block note = {assign(earlier, always(rising))};
    return when(rising ? signal : !signal, {when(rising ? !isOn(earlier) : isOn(earlier), note + std::move(then))},
                {assign(earlier, always(!rising))});
}

Condition RungLowering::edge(const Step& step, const Condition& signal, bool rising) {
    const Access pulse = {addTemporary()};
    add({assign(pulse, always(false)), onEdge(step, signal, rising, {assign(pulse, always(true))})});
    return isOn(pulse);
}

/// Gives the power that the step passes on.
Condition RungLowering::lowerStep(const Step& step, const Condition& power) {
    const auto bit = [&] { return m_symbols.conditionOf(step.operands[0]); };
    const auto closedIf = [&](const Condition& closed) { return hold(power & closed); };
    const bool compares = step.info().family == Family::Compare;
    const Value a = compares ? m_symbols.valueOf(step.operands[0]) : Value();
    const Value b = compares ? m_symbols.valueOf(step.operands[1]) : Value();
    switch (step.op) {
    case Op::Contact: return closedIf(bit());
    case Op::ContactNot: return closedIf(!bit());
    case Op::ContactUp: return closedIf(edge(step, bit(), true));
    case Op::ContactDown: return closedIf(edge(step, bit(), false));
    case Op::Equal: return closedIf(isEqual(a, b));
    case Op::NotEqual: return closedIf(!isEqual(a, b));
    case Op::Less: return closedIf(isLess(a, b));
    case Op::LessEqual: return closedIf(!isLess(b, a));
    case Op::Greater: return closedIf(isLess(b, a));
    case Op::GreaterEqual: return closedIf(!isLess(a, b));

    case Op::Invert: return !power;
    case Op::OneShotUp: return edge(step, power, true);
    case Op::OneShotDown: return edge(step, power, false);

    case Op::Out: return drive(step, power, power);
    case Op::OutNot: return drive(step, power, !power);
    case Op::DifUp: return pulseCoil(step, power, true);
    case Op::DifDown: return pulseCoil(step, power, false);
    case Op::Set: return latch(step, power, true);
    case Op::Reset: return latch(step, power, false);

    case Op::OnDelay: return runTimer(step, m_timers.onDelay(step, power));
    case Op::Retentive: return runTimer(step, m_timers.retentive(step, power));
    case Op::OffDelay: return runTimer(step, m_timers.offDelay(step, power));
    case Op::Pulse: return runTimer(step, m_timers.pulse(step, power));
    case Op::CountUp: return count(step, power, Operation::Increment);
    case Op::CountDown: return count(step, power, Operation::Decrement);
    case Op::RingCounter: return countInRing(step, power);

    case Op::Move: return calculate(step, power, Operation::Copy);
    case Op::Add: return calculate(step, power, Operation::Add);
    case Op::Subtract: return calculate(step, power, Operation::Subtract);
    case Op::Multiply: return calculate(step, power, Operation::Multiply);
    case Op::Divide: return calculate(step, power, Operation::Divide);
    case Op::Modulo: return calculate(step, power, Operation::Modulo);
    case Op::WordAnd: return calculate(step, power, Operation::And);
    case Op::WordOr: return calculate(step, power, Operation::Or);
    case Op::WordXor: return calculate(step, power, Operation::Xor);
    case Op::ShiftLeft: return calculate(step, power, Operation::ShiftLeft);
    case Op::ShiftRight: return calculate(step, power, Operation::ShiftRight);
    case Op::ToBcd: return calculate(step, power, Operation::ToBcd);
    case Op::FromBcd: return calculate(step, power, Operation::FromBcd);

    case Op::MasterControl: startMasterControl(power); break;
    case Op::MasterReset: m_rail = always(true); break;
    case Op::Empty:
    case Op::Wire:
    case Op::Placeholder: break;
    }
    return power;
}

Condition RungLowering::drive(const Step& step, const Condition& power, const Condition& value) {
    const Statement write = assign(m_symbols.of(step.operands[0]), value);
    const Condition free = m_forces.isFree(step.operands[0]);
    add({free.isConstant() ? write : when(free, {write})});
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

Condition RungLowering::runTimer(const Step& step, Block work) {
    add(std::move(work));
    return hold(m_symbols.conditionOf(step.operands[0].asBit()));
}

Condition RungLowering::count(const Step& step, const Condition& power, Operation operation) {
    const VariableId counter = m_symbols.of(step.operands[0]).variable;
    const Access bit = m_symbols.of(step.operands[0].asBit());
    const Value preset = m_symbols.valueOf(step.operands[1]);
    add({onEdge(step, power, true, {compute(operation, counter, {counter}, Value::of(wordMax))})});
    Condition reached = hold(!isLess({counter}, preset));
    add({assign(bit, reached)});
    return reached;
}

Condition RungLowering::countInRing(const Step& step, const Condition& power) {
    const VariableId counter = m_symbols.of(step.operands[0]).variable;
    const Access bit = m_symbols.of(step.operands[0].asBit());
    const Value preset = m_symbols.valueOf(step.operands[1]);
    const Access wraps = {addTemporary()};
    const Statement advance = when(!isLess({counter}, preset), {store(counter, 0), assign(wraps, always(true))},
                                   {compute(Operation::IncrementBelow, counter, {counter}, preset)});
    add({assign(wraps, always(false)), onEdge(step, power, true, {advance}), assign(bit, isOn(wraps))});
    return isOn(wraps);
}

Condition RungLowering::calculate(const Step& step, const Condition& power, Operation operation) {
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
    switch (computation.operation) {
    case Operation::Divide: {
        const Condition overflows = isEqual(b, Value::of(-1)) & isEqual(a, Value::of(wordMin));
        return when(isEqual(b, Value::of(0)), error, {when(overflows, error), computation});
    }
    case Operation::Modulo: return when(isEqual(b, Value::of(0)), error, {computation});
    case Operation::ToBcd: return when(isLess(a, Value::of(0)) | isLess(Value::of(9999), a), error, {computation});
    case Operation::Add:
    case Operation::Subtract:
    case Operation::Multiply:
    case Operation::FromBcd: computation.errorFlag = flag.variable; break;
    case Operation::Copy:
    case Operation::And:
    case Operation::Or:
    case Operation::Xor:
    case Operation::ShiftLeft:
    case Operation::ShiftRight:
    case Operation::Increment:
    case Operation::Decrement:
    case Operation::IncrementBelow: break;
    }
    return computation;
}

void RungLowering::startMasterControl(const Condition& power) {
    if (m_masterControl == noVariable)
        m_masterControl = m_symbols.addBit("master_control");
    add({assign({m_masterControl}, power)});
    m_rail = isOn({m_masterControl});
}

} // namespace rb::ir
