// The elements that may work with types and tables, and those for blocks and for text.

#include "core/ir/rung_lowering.h"
#include "core/ladder/step_resolution.h"

namespace rb::ir {
namespace {

Condition comparison(Op op, Value a, Value b) {
    if (op == Op::Equal || op == Op::NotEqual)
        return op == Op::Equal ? isEqual(a, b) : !isEqual(a, b);
    if (op == Op::Less || op == Op::GreaterEqual)
        return op == Op::Less ? isLess(a, b) : !isLess(a, b);
    return op == Op::Greater ? isLess(b, a) : !isLess(b, a);
}

} // namespace

bool RungLowering::isPlain(const Step& step) const {
    return !step.detail && std::all_of(step.operands.begin(), step.operands.end(), [this](Operand each) {
        return each.storedType() == NumberType::Int && m_symbols.isDirect(each);
    });
}

Condition RungLowering::compare(const Step& step, const Condition& power) {
    NumberLowering numbers(m_symbols);
    const TypedValue first = numbers.read(step.reference(0)), second = numbers.read(step.reference(1));
    const auto [a, b] = numbers.ranked(first, second);
    if (!numbers.hasStatements())
        return hold(power & comparison(step.op, a, b));
    const Access passes = {m_symbols.addTemporary()};
    numbers.add(assign(passes, comparison(step.op, a, b)));
    add({assign(passes, always(false)), when(power, numbers.finish())});
    return isOn(passes);
}

Condition RungLowering::runTimerOrCounter(const Step& step, const Condition& power) {
    const Operand word = step.operands[1];
    if (!step.hasItem(1) && m_symbols.isDirect(word))
        return runWithPreset(step, power, std::nullopt);
    const VariableId preset = m_symbols.addTemporary(typeFor(word.type));
    if (!step.hasItem(1)) {
        add({m_symbols.read(preset, word)});
        return runWithPreset(step, power, Value{preset});
    }
    const Access found = {m_symbols.addTemporary()};
    NumberLowering numbers(m_symbols);
    numbers.add(copy(preset, numbers.read(step.reference(1)).value));
    numbers.add(assign(found, always(true)));
    add(Block{store(preset, 0), assign(found, always(false))} + numbers.finish(power));
    const Condition passed = runWithPreset(step, hold(power & isOn(found)), Value{preset});
    add({when(!isOn(found), {assign(m_symbols.of(step.operands[0].asBit()), always(false))})});
    return hold(passed & isOn(found));
}

Condition RungLowering::calculateTyped(const Step& step, const Condition& power) {
    NumberLowering numbers(m_symbols);
    const int target = step.op == Op::Calculate ? 0 : int(step.info().params.size()) - 1;
    if (step.op == Op::Calculate) {
        const Formula& formula = *step.detail->formula;
        numbers.move(numbers.evaluate(formula, workingType(formula, step.operands[0])), step.reference(0));
    } else {
        const TypedValue a = numbers.read(step.reference(0));
        const TypedValue b = target == 2 ? numbers.read(step.reference(1)) : TypedValue();
        numbers.calculate(*arithmeticOf(step.op), a, b, step.reference(target));
    }
    add({when(power, numbers.finish() + m_forces.reapply(step.operands.at(target)))});
    return power;
}

Block RungLowering::copyPin(const PinLink& pin) {
    if (pin.to.operand.isBit())
        return {writeBit(pin.to.operand, m_symbols.conditionOf(pin.from.operand))};
    NumberLowering numbers(m_symbols);
    numbers.move(numbers.read(pin.from), pin.to);
    return numbers.finish() + m_forces.reapply(pin.to.operand);
}

Condition RungLowering::call(const Step& step, const Condition& power) {
    const LinkedInstance& instance = m_ladder.instances.at(step.detail->instance);
    RungLowering body(m_ladder, m_symbols, m_timers, m_forces, instance.block->position);
    body.m_instance = QString("call%1_").arg(step.detail->instance + 1);
    Block work;
    const auto copyPins = [&](bool outputs) {
        for (const PinLink& pin : step.detail->pins)
            if (pin.isOutput == outputs)
                work = std::move(work) + copyPin(pin);
    };
    copyPins(false);
    for (int rung = 0; rung < instance.rungs; ++rung)
        work = std::move(work) + body.lower(m_ladder.instanceRungs.at(instance.firstRung + rung)->network, rung);
    copyPins(true);
    m_block.push_back(when(power, std::move(work)));
    return power;
}

const TextPort& RungLowering::textPort() {
    TextPort& port = m_symbols.program().text;
    const auto addShared = [this](const QString& name, Range bounds, qint64 initial) {
        const VariableId id = m_symbols.addNumber(name, bounds, initial);
        m_symbols[id].exposed = m_symbols[id].foreign = true;
        return id;
    };
    if (port.queued == noVariable)
        port = {addShared("text_queued", {0, textQueueBytes}, 0), addShared("text_received", {-1, 0xFF}, -1)};
    return port;
}

Condition RungLowering::send(const Step& step, const Condition& power) {
    const VariableId queued = textPort().queued;
    const Access waiting = {addMemory("waiting", step)}, sending = {addMemory("sending", step)};
    NumberLowering numbers(m_symbols);
    numbers.send(step.detail->message, queued);
    const Condition hasRoom = isLess({queued}, Value::of(textQueueBytes + 1 - longestLength(step.detail->message)));
    add({onEdge(step, power, true, {assign(waiting, always(true))}),
         when(isOn(waiting) & hasRoom,
              numbers.finish() + Block{assign(waiting, always(false)), assign(sending, always(true))}),
         when(isEqual({queued}, Value::of(0)), {assign(sending, always(false))})});
    return hold(isOn(waiting) | isOn(sending));
}

Condition RungLowering::putChar(const Step& step, const Condition& power) {
    const VariableId queued = textPort().queued;
    NumberLowering numbers(m_symbols);
    numbers.add(compute(Operation::SendByte, queued, numbers.read(step.reference(0)).value));
    add({when(power & isLess({queued}, Value::of(textQueueBytes)), numbers.finish())});
    return hold(!isEqual({queued}, Value::of(0)));
}

Condition RungLowering::getChar(const Step& step, const Condition& power) {
    const VariableId received = textPort().received;
    Condition takes = hold(power & !isLess({received}, Value::of(0)));
    NumberLowering numbers(m_symbols);
    numbers.move({{received}}, step.reference(0));
    add({when(takes, numbers.finish() + m_forces.reapply(step.operands[0]) + Block{store(received, -1)})});
    return takes;
}

} // namespace rb::ir
