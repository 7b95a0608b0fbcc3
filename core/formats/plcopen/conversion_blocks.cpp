#include "core/formats/plcopen/block_call.h"

#include <numeric>

namespace rb::plcopen {

void BlockCall::buildConversion() {
    const Signal value = m_inputs.front().second;
    if (m_type.name == "TO_BOOL")
        return giveResult(m_logic.asPower(value));
    if (m_type.name.endsWith("BCD"))
        return buildBcd();
    // A block such as INT_TO_LINT brings in a type that no variable need have.
    if (const IecType* type = typeAtEnd(m_name); type && type->bits > 32)
        m_logic.noteOnce(*typeNote(m_name, *type));
    m_resultType = typeAtEnd(m_name) ? typeAtEnd(m_name) : &dintType();
    if (m_type.name == "TO_SECONDS")
        return buildSeconds();
    const Signal number = m_logic.asNumber(value);
    if (m_type.name == "TRUNC")
        return giveResult(m_numbers.truncated(number));
    if (m_type.name == "TO_NUMBER")
        return giveResult(number.constant ? m_numbers.converted(number, *m_resultType) : number);
    const Signal time = m_numbers.secondsAsTime(number);
    if (m_needs.atOnce == "OUT" && !m_hasEnable && !m_needs.destination) {
        m_outputs.insert("OUT", time);
        return giveEnable({});
    }
    m_resultType = &m_logic.timeType();
    m_givesTime = true;
    giveResult(m_logic.asNumber(time));
}

void BlockCall::buildSeconds() {
    const Signal& time = m_inputs.front().second;
    if (time.isReal() || (time.constant && !time.isTime() && !intType().holds(*time.constant)))
        return buildPlaceholder();
    if (m_resultType->isReal())
        return giveResult(m_numbers.secondsAsReal(time));
    if (time.kind == Signal::Kind::Time && time.text.isEmpty())
        return giveResult(
            m_numbers.converted(Signal::number(std::trunc(double(time.timeUs) / secondUs)), *m_resultType));
    // So many ticks are so many seconds, exactly.
    const qint64 common = std::gcd(m_logic.tickUs(), secondUs), ticks = secondUs / common,
                 seconds = m_logic.tickUs() / common;
    if (ticks * seconds > dintType().highest())
        return buildPlaceholder();
    if (ticks * seconds > wordMax)
        m_logic.findings().needLongTimes();
    const Signal value = m_logic.asNumber(time), per = Signal::number(double(ticks)),
                 factor = Signal::number(double(seconds));
    if (seconds == 1)
        return giveResult(Op::Divide, {value, per});
    // In two parts, since ticks times seconds would overflow.
    const Signal whole = m_logic.word("whole", m_logic.timeType()), rest = m_logic.word("rest", m_logic.timeType());
    m_numbers.apply({}, Op::Divide, value, per, whole);
    m_numbers.apply({}, Op::Multiply, whole, factor, whole);
    m_numbers.apply({}, Op::Modulo, value, per, rest);
    m_numbers.apply({}, Op::Multiply, rest, factor, rest);
    m_numbers.apply({}, Op::Divide, rest, per, rest);
    giveResult(Op::Add, {whole, rest});
}

/// Digits that the result has no room for are dropped. A pattern that is no BCD gives zero, and turns ENO off.
void BlockCall::buildBcd() {
    const Signal number = m_logic.asNumber(m_inputs.front().second);
    const IecType& source = Numbers::commonType({number}, typeAtStart(m_name) ? *typeAtStart(m_name) : dintType());
    m_resultType = m_needs.expected ? m_needs.expected : &dintType();
    if (const IecType* named = typeAtEnd(m_name))
        m_resultType = named;
    if (source.isReal() || m_resultType->isReal() || source.bits > 32 || m_resultType->bits > 32)
        return buildPlaceholder();
    const Signal wide = m_numbers.converted(number, udintType()), digits = m_logic.word("digits", dintType());
    if (m_type.name == "TO_BCD") {
        constexpr double beyondEightDigits = 1e8;
        m_numbers.assign(
            {},
            m_numbers.operate(Op::Modulo, source.isLongUnsigned() ? wide : number, Signal::number(beyondEightDigits)),
            digits);
        m_logic.drive({}, Op::ToBcd, {digits.text, digits.text});
        return giveResult(digits);
    }
    m_logic.drive({}, Op::Move, {"#0", digits.text});
    m_logic.drive({}, Op::FromBcd, {m_logic.asWord(wide), digits.text});
    const Signal zero = Signal::number(0);
    giveResult(digits, m_logic.either({m_numbers.compare(Op::NotEqual, digits, zero),
                                       m_numbers.compare(Op::Equal, number, zero)}));
}

} // namespace rb::plcopen
