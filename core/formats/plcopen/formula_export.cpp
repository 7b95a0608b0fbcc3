#include "core/formats/plcopen/number_export.h"

#include <cmath>

// A CALC stores nothing after an overflow, where a PLC would wrap. So each step that could overflow gets a test.
namespace rb::plcopen {
namespace {

constexpr double lowestDint = INT32_MIN, highestDint = INT32_MAX;

double magnitudeOf(const Term& term) {
    return std::max(-term.low, term.high);
}

/// The value of a step whose terms are all constants. Nothing after an error.
std::optional<Number> foldedStep(Formula::Kind kind, const std::vector<Term>& terms) {
    Formula step{kind};
    for (const Term& term : terms)
        step.terms.push_back(Formula::of(Operand::constant(term.constant->value, term.type)));
    return Evaluator([](Operand constant) { return constant.index; }).evaluate(step, terms.front().type);
}

} // namespace

Term NumberExport::evaluate(const Formula& formula, NumberType type) {
    if (formula.isReference())
        return converted(read(locate(formula)), type);
    std::vector<Term> terms;
    terms.reserve(formula.terms.size());
    for (const Formula& term : formula.terms)
        terms.push_back(drawn(evaluate(term, type)));
    if (terms.front().constant && terms.back().constant) {
        const auto value = foldedStep(formula.kind, terms);
        return value ? Term::of(*value) : failed(type);
    }
    return combined(formula.kind, terms.front(), terms.back());
}

Term NumberExport::combined(Formula::Kind kind, const Term& a, const Term& b) {
    switch (kind) {
    case Formula::Kind::Add: return a.isReal() ? applied("ADD", a, b) : checkedSum(a, b, false);
    case Formula::Kind::Subtract: return a.isReal() ? applied("SUB", a, b) : checkedSum(a, b, true);
    case Formula::Kind::Multiply: return a.isReal() ? applied("MUL", a, b) : checkedProduct(a, b);
    case Formula::Kind::Divide: return checkedQuotient(a, b, false);
    case Formula::Kind::Modulo: return checkedQuotient(a, b, true);
    case Formula::Kind::Absolute: return absolute(a);
    case Formula::Kind::Minimum: return applied("MIN", a, b).between(std::min(a.low, b.low), std::min(a.high, b.high));
    case Formula::Kind::Maximum: return applied("MAX", a, b).between(std::max(a.low, b.low), std::max(a.high, b.high));
    case Formula::Kind::Operand:
    case Formula::Kind::Item: break;
    }
    return a;
}

Term NumberExport::absolute(const Term& a) {
    if (!a.isReal())
        requireBetween(a, -highestDint, highestDint);
    return Term::call("ABS", {feed(a)}, a.type).between(0, magnitudeOf(a));
}

Term NumberExport::checkedSum(const Term& a, const Term& b, bool subtracts) {
    if (a.constant && !subtracts)
        return checkedSum(b, a, false);
    const double leastAdded = subtracts ? -b.high : b.low, mostAdded = subtracts ? -b.low : b.high;
    if (b.constant) {
        requireBetween(a, lowestDint - leastAdded, highestDint - leastAdded);
    } else if (a.constant) {
        requireBetween(b, a.low - highestDint, a.low - lowestDint);
    } else if (a.low + leastAdded < lowestDint || a.high + mostAdded > highestDint) {
        // Each end of the range moves inwards by as much as b moves the sum towards it.
        const auto bound = [&](double end, const QString& part) {
            const Feed towards = m_memory.call(part, {feed(b), literalFeed(0, b.type)});
            return m_memory.call(subtracts ? "ADD" : "SUB", {literalFeed(end, b.type), towards});
        };
        require(m_memory.call("LE", {bound(lowestDint, subtracts ? "MAX" : "MIN"), feed(a),
                                     bound(highestDint, subtracts ? "MIN" : "MAX")}));
    }
    return applied(subtracts ? "SUB" : "ADD", a, b).between(a.low + leastAdded, a.high + mostAdded);
}

Term NumberExport::checkedProduct(const Term& a, const Term& b) {
    if (a.constant)
        return checkedProduct(b, a);
    const auto [low, high] = std::minmax({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
    Term product = applied("MUL", a, b).between(low, high);
    if (low >= lowestDint && high <= highestDint)
        return product;
    if (b.constant) {
        const auto [least, most] = std::minmax({std::trunc(lowestDint / b.low), std::trunc(highestDint / b.low)});
        requireBetween(a, least, most);
        return product;
    }
    // A product that has wrapped is at least 2^32 from the true one, which even a REAL's few digits show.
    product = drawn(product);
    const auto asReal = [this](const Term& term) { return feed(converted(term, NumberType::Real)); };
    const Feed distance = m_memory.call("SUB", {m_memory.call("MUL", {asReal(a), asReal(b)}), asReal(product)});
    require(m_memory.call("LT", {m_memory.call("ABS", {distance}), literalFeed(1e9, NumberType::Real)}));
    return product;
}

Term NumberExport::checkedQuotient(const Term& a, const Term& b, bool givesRest) {
    if (b.constant && b.mayBe(0))
        return failed(a.type);
    if (!b.constant)
        requireDivisor(b);
    if (givesRest)
        return divided("MOD", a, b).between(-magnitudeOf(b), magnitudeOf(b));
    if (const auto isTooLarge = isQuotientTooLarge(a, b))
        require(m_memory.call("NOT", {*isTooLarge}));
    Term quotient = applied("DIV", a, b);
    quotient.mayFail = !b.constant || b.mayBe(-1);
    const double largest = b.constant ? std::trunc(magnitudeOf(a) / magnitudeOf(b)) : magnitudeOf(a);
    return quotient.between(-largest, largest);
}

} // namespace rb::plcopen
