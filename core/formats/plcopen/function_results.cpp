#include "core/formats/plcopen/block_call.h"

namespace rb::plcopen {

/// The inputs that a function works on, as numbers of the one type that this also gives its result.
std::vector<Signal> BlockCall::takeData() {
    std::vector<Signal> numbers;
    for (size_t position = 0; position < m_inputs.size(); ++position) {
        if (!m_type.takesData(m_type.pinAt(int(position))))
            continue;
        numbers.push_back(m_logic.asNumber(m_inputs[position].second));
        m_givesTime = m_givesTime || numbers.back().isTime();
    }
    const bool hasType = std::any_of(numbers.begin(), numbers.end(), [](const Signal& each) { return each.type; });
    const IecType* expected = typeAtEnd(m_name) ? typeAtEnd(m_name) : m_needs.expected;
    m_resultType = &Numbers::commonType(numbers, expected ? *expected : intType());
    if (!hasType && m_needs.destination && !m_needs.isInExpression)
        m_resultType = m_needs.destination->type;
    for (Signal& each : numbers)
        each = m_numbers.fitted(each, *m_resultType);
    return numbers;
}

/// A function that is not enabled gives FALSE or zero.
void BlockCall::giveResult(Circuit value) {
    if (m_needs.pins.contains("ENO")) {
        m_enable = m_logic.repeatable(m_enable, "EN", m_instance.pinTags.values());
        value = m_logic.repeatable(std::move(value), "value", m_instance.pinTags.values());
    }
    giveEnable(m_enable);
    giveBit("OUT", m_logic.both(m_enable, std::move(value)));
}

void BlockCall::writeResult(const Circuit& runs, Op op, const std::vector<Signal>& args, const Signal& target) {
    if (op == Op::Move)
        m_numbers.assign(runs, args.front(), target);
    else
        m_numbers.apply(runs, op, args.front(), args.back(), target);
}

/// While `defined` is off, as in a division by zero, the result is zero. Except in MOD, ENO is then off too, which
/// keeps a variable from taking the zero.
void BlockCall::giveResult(Op op, std::vector<Signal> args, Circuit defined) {
    const bool dropsEnable = op != Op::Modulo, divides = op == Op::Divide || op == Op::Modulo;
    if (divides && args.back().constant == 0) {
        m_logic.note(Text::tr("%1 divides by zero, so its result is zero.").arg(m_instance.name));
        op = Op::Move;
        args = {Signal::number(0)};
        defined = m_logic.off();
    } else if (divides && !args.back().constant) {
        defined = m_numbers.compare(Op::NotEqual, args.back(), Signal::number(0));
    }
    const std::optional<Signal>& destination = m_needs.destination;
    m_wroteDestination =
        destination && destination->type->isLike(*m_resultType) && (defined.empty() || (dropsEnable && m_hasEnable));
    if (m_wroteDestination && m_needs.isInExpression)
        return writeResult(m_logic.guard, op, args, *destination);
    if (m_needs.isInExpression && op == Op::Move && !m_hasEnable && defined.empty()) {
        Signal result = m_numbers.converted(args.front(), *m_resultType);
        result.holdsTicks = m_givesTime;
        m_outputs.insert("OUT", result);
        return giveEnable({});
    }
    if (m_wroteDestination && (m_needs.enableIsOnlyForDestination || !m_needs.pins.contains("ENO")))
        return writeResult(m_logic.both(m_enable, defined), op, args, *destination);
    const QStringList own = m_instance.pinTags.values();
    m_enable = m_logic.repeatable(m_enable, "EN", own);
    const Circuit runs = m_logic.repeatable(m_logic.both(m_enable, defined), "runs", own);
    giveEnable(dropsEnable ? runs : m_enable);
    if (m_wroteDestination)
        return writeResult(runs, op, args, *destination);
    const QString pin = m_type.kind == BlockKind::Logic ? "WORD" : "OUT";
    if (!m_instance.pinTags.contains(pin))
        m_instance.number = m_resultType;
    Signal result = keptSignal(pin);
    result.holdsTicks = m_givesTime;
    if (result.isReal() && !Numbers::doubtsOf(args).isEmpty())
        result.doubts << m_logic.helper("NaN", FreeKind::Relay);
    m_outputs.insert("OUT", result);
    writeResult(runs, op, args, result);
    if (!runs.empty())
        m_numbers.assign(m_logic.opposite(runs), Signal::number(0), result);
}

} // namespace rb::plcopen
