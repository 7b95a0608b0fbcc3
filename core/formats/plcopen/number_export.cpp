#include "core/formats/plcopen/number_export.h"

namespace rb::plcopen {

WordAccess NumberExport::locate(const Formula& reference) {
    if (reference.kind != Formula::Kind::Item)
        return {reference.operand};
    const Formula& formula = reference.terms.front();
    const Term position = drawn(formula.isReference() ? read(locate(formula)) : evaluate(formula, NumberType::DInt));
    const int last = reference.length - 1;
    requireBetween(position, 0, last);
    // A PLC may reach for the item even where nothing is stored, so the position that it uses is always in the array.
    const std::vector<Feed> limits = {literalFeed(0, position.type), feed(position), literalFeed(last, position.type)};
    const Feed safe = m_memory.held(Term::call("LIMIT", limits, position.type), "Position");
    return {reference.operand, m_memory.arrayOf(reference.operand) + '[' + safe.expression + ']'};
}

Term NumberExport::read(const WordAccess& word) {
    return word.item.isEmpty() ? m_memory.read(word.operand) : Term::of(Feed::variable(word.item), word.operand.type);
}

Term NumberExport::drawn(const Term& term) {
    Term atHand = term;
    atHand.inputs = {term.mayFail ? m_memory.call(m_power, term) : m_memory.feed(term)};
    atHand.function = "MOVE";
    atHand.mayFail = false;
    return atHand;
}

Term NumberExport::failed(NumberType type) {
    require(m_memory.contact(Feed::rail(), Operand::of(Special::AlwaysOff)));
    return Term::number(1, type);
}

void NumberExport::requireBetween(const Term& term, double low, double high) {
    std::vector<Feed> ascending = {feed(term)};
    if (term.low < low)
        ascending.insert(ascending.begin(), literalFeed(low, term.type));
    if (term.high > high)
        ascending.push_back(literalFeed(high, term.type));
    if (ascending.size() > 1)
        require(m_memory.call("LE", ascending));
}

void NumberExport::requireDivisor(const Term& divisor) {
    require(m_memory.call("NE", {feed(divisor), literalFeed(0, divisor.type)}));
}

Term NumberExport::converted(const Term& term, NumberType type) {
    if (term.type == type)
        return term;
    if (term.constant) {
        const std::optional<int> value = convert(*term.constant, type).value;
        return value ? Term::of(Number{*value, type}) : failed(type);
    }
    if (term.isReal())
        return rounded(drawn(term), type);
    const Term result = Term::call(keywordOf(term.type) + "_TO_" + keywordOf(type), {feed(term)}, type);
    return !result.isReal() && term.fits(type) ? result.between(term.low, term.high) : result;
}

/// A half rounds to the even side. Each type's lowest value is even, and its highest is odd.
Term NumberExport::rounded(const Term& real, NumberType type) {
    const Feed value = feed(real);
    require(m_memory.call("GE", {value, literalFeed(double(lowestOf(type)) - 0.5, real.type)}));
    require(m_memory.call("LT", {value, literalFeed(double(highestOf(type)) + 0.5, real.type)}));
    Term whole = Term::call("REAL_TO_" + keywordOf(type), {value}, type);
    whole.mayFail = true;
    return whole;
}

Feed NumberExport::compare(const QString& function, const Term& a, const Term& b) {
    const NumberType type = a.type == b.type ? a.type : commonType({a, b});
    return m_memory.call(function, {feed(converted(a, type)), feed(converted(b, type))});
}

void NumberExport::store(const Term& result, const WordAccess& target) {
    Term value = result;
    if (target.operand.area == Area::AnalogOut) {
        const Term whole = value.isReal() ? converted(value, NumberType::DInt) : value;
        value = Term::call("LIMIT", {literalFeed(0, whole.type), feed(whole), literalFeed(analogOutMax, whole.type)},
                           whole.type);
    }
    value = converted(value, target.operand.type);
    if (target.item.isEmpty())
        m_memory.compute(m_power, value, target.operand);
    else
        m_memory.compute(m_power, value, target.item);
}

Term NumberExport::applied(const QString& function, const Term& a, const Term& b) {
    return Term::call(function, {feed(a), feed(b)}, a.type);
}

std::optional<Feed> NumberExport::isQuotientTooLarge(const Term& a, const Term& b) {
    if (a.type != NumberType::DInt || !a.mayBe(INT32_MIN) || !b.mayBe(-1))
        return std::nullopt;
    return m_memory.both(compare("EQ", a, Term::number(INT32_MIN, a.type)), compare("EQ", b, Term::number(-1, b.type)));
}

/// A PC stops at -2147483648 / -1. Dividing by 1 gives the same low bits, and the same remainder.
Term NumberExport::divided(const QString& function, const Term& a, const Term& b) {
    Term divisor = b;
    if (const auto isTooLarge = isQuotientTooLarge(a, b))
        divisor = drawn(Term::call("SEL", {*isTooLarge, feed(b), literalFeed(1, b.type)}, b.type));
    Term result = applied(function, a, divisor);
    result.mayFail = !b.constant;
    return result;
}

} // namespace rb::plcopen
