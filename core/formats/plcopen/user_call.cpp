#include "core/formats/plcopen/block_call.h"

namespace rb::plcopen {

void BlockCall::addReturn(const QString& pin, Signal target) {
    if (const Variable* inside = m_instance.user ? m_instance.user->member(pin) : nullptr)
        m_returns.push_back({inside, std::move(target)});
}

void BlockCall::addGlobal(const Variable& inside, const Signal& outside) {
    m_globals.push_back({&inside, outside});
    if (inside.written)
        m_returns.push_back({&inside, outside});
}

QString BlockCall::bitArgument(Circuit power, const QString& purpose) {
    if (power.empty())
        return "ALWAYS_ON";
    if (power.size() > 1 || power.front().kind != Part::Kind::Element || power.front().element.op != Op::Contact)
        power = m_logic.stored(std::move(power), purpose);
    return power.front().element.args.first();
}

/// The arguments of the call that give a value to one of the block's inputs.
QStringList BlockCall::pinsFor(const Variable& inside, const Signal& value) {
    if (!inside.holdsValue()) {
        m_logic.asNumber(Signal::foreign(inside.name + ":=" + value.text));
        return {};
    }
    if (inside.kind == Variable::Kind::Bit)
        return {PinText{inside.tag, bitArgument(m_logic.asPower(value), inside.name)}.toString()};
    const Signal number =
        m_numbers.converted(m_numbers.fitted(m_logic.asNumber(value), *inside.number), *inside.number);
    QStringList pins = {PinText{inside.tag, m_logic.asWord(number)}.toString()};
    if (m_instance.user->pou.isBuiltIn && m_type.isFunction())
        return pins; // Its result takes the doubts directly.
    if (!number.doubts.isEmpty())
        m_logic.findings().doubt(inside.key);
    if (!inside.doubt.isEmpty())
        pins << PinText{inside.doubt, bitArgument(m_logic.anyOf(number.doubts), inside.doubt)}.toString();
    return pins;
}

/// A block sees only its own names. So a global, like an in-out variable, is copied in before it runs and out after.
void BlockCall::buildUserCall() {
    const UserBlock& block = *m_instance.user;
    QStringList args = {block.name, m_instance.tag};
    for (const QString& pin : m_type.inputs) {
        const Variable* inside = block.member(pin);
        const auto given =
            std::find_if(m_inputs.begin(), m_inputs.end(), [&](const auto& each) { return each.first == pin; });
        if (inside && given != m_inputs.end())
            args += pinsFor(*inside, given->second);
        else if (inside && m_type.isFunction() && inside->written)
            args += pinsFor(*inside, Signal::number(inside->value(), inside->number));
    }
    for (const Passed& global : m_globals)
        args += pinsFor(*global.inside, global.outside);
    std::erase_if(m_returns, [](const Passed& each) { return each.outside.isForeign() || !each.inside->holdsValue(); });
    QStringList changed = m_instance.pinTags.values() << m_instance.tag;
    for (const Passed& each : m_returns)
        changed << holderOf(each.outside.place());
    m_enable = m_logic.repeatable(m_enable, "EN", changed);
    if (block.hasTimers && !m_enable.empty() && !m_logic.isForExport)
        m_logic.note(Text::tr("While %1 is not called, its timers stand still. In OpenPLC their time runs on.")
                         .arg(m_instance.name));
    if (block.pou.isBuiltIn)
        m_logic.noteOnce(Text::tr("%1 is a block that the import has added. Its last digits can differ from OpenPLC's.")
                             .arg(block.name));
    m_logic.drive(m_enable, Op::Call, args);
    for (const Passed& each : m_returns)
        m_numbers.assign(m_enable, signalOf(m_logic, *each.inside, m_instance.tag + '.'), each.outside);
    giveUserOutputs();
}

void BlockCall::giveUserOutputs() {
    const UserBlock& block = *m_instance.user;
    const QString path = m_instance.tag + '.';
    for (const QString& pin : m_type.outputs)
        if (const Variable* inside = block.member(pin))
            m_outputs.insert(pin, signalOf(m_logic, *inside, path));
    if (const Variable* done = block.member("ENO")) {
        giveEnable(m_logic.both(m_enable, m_logic.asPower(signalOf(m_logic, *done, path))));
        m_needs.pins.remove("ENO");
        m_needs.destination.reset();
    }
    if (!m_type.isFunction() || !m_outputs.contains("OUT"))
        return giveEnable(m_enable);
    Signal& result = m_outputs["OUT"];
    for (const auto& [pin, value] : m_inputs)
        if (block.pou.isBuiltIn)
            result.doubts = Numbers::doubtsOf({result, value});
    result.key.clear();
    if (!m_instance.gated || result.isForeign())
        return giveEnable(m_enable);
    if (result.kind == Signal::Kind::Bit)
        return giveResult(result.power);
    const Signal number = m_logic.asNumber(result);
    m_resultType = number.type;
    m_givesTime = number.isTime();
    giveResult(number);
}

} // namespace rb::plcopen
