#include "core/ladder/formula.h"

#include <algorithm>

namespace rb {
namespace {

template <typename Tree, typename Visit>
void visitReferences(Tree& formula, bool positions, const Visit& visit) {
    if (formula.isReference())
        visit(formula);
    if (positions || !formula.isReference())
        for (Tree& term : formula.terms)
            visitReferences(term, positions, visit);
}

std::optional<Number> withoutError(const Calculation& result, NumberType type) {
    return result.error ? std::nullopt : std::optional(Number{*result.value, type});
}

std::optional<Number> absolute(Number a) {
    if (a.isReal())
        return Number{a.value & INT32_MAX, a.type};
    return a.value < 0 ? withoutError(calculate(Arithmetic::Subtract, {}, a, a.type), a.type) : a;
}

} // namespace

bool Formula::operator==(const Formula& other) const {
    return kind == other.kind && operand == other.operand && length == other.length && terms == other.terms;
}

void forEachReference(Formula& formula, bool positions, const std::function<void(Formula&)>& visit) {
    visitReferences(formula, positions, visit);
}

void forEachReference(const Formula& formula, bool positions, const std::function<void(const Formula&)>& visit) {
    visitReferences(formula, positions, visit);
}

bool hasReal(const Formula& formula) {
    return formula.isReference() ? formula.operand.isReal()
                                 : std::any_of(formula.terms.begin(), formula.terms.end(), hasReal);
}

bool contains(const Formula& formula, Formula::Kind kind) {
    return formula.kind == kind ||
           (!formula.isReference() && std::any_of(formula.terms.begin(), formula.terms.end(),
                                                  [kind](const Formula& term) { return contains(term, kind); }));
}

std::optional<Operand> Evaluator::locate(const Formula& reference) const {
    if (reference.kind == Formula::Kind::Operand)
        return reference.operand;
    const auto position = evaluate(reference.terms.front(), NumberType::DInt);
    if (!position || position->value < 0 || position->value >= reference.length)
        return std::nullopt;
    return reference.operand.item(position->value);
}

std::optional<Number> Evaluator::read(const Formula& reference) const {
    const auto operand = locate(reference);
    return operand ? std::optional(Number{m_valueOf(*operand), operand->type}) : std::nullopt;
}

std::optional<Number> Evaluator::evaluate(const Formula& formula, NumberType type) const {
    if (formula.isReference()) {
        const auto value = read(formula);
        return value ? withoutError(convert(*value, type), type) : value;
    }
    const auto a = evaluate(formula.terms.front(), type);
    if (!a || formula.kind == Formula::Kind::Absolute)
        return a ? absolute(*a) : a;
    const auto b = evaluate(formula.terms.back(), type);
    if (!b)
        return b;
    if (formula.kind == Formula::Kind::Minimum)
        return std::is_lt(compare(*b, *a)) ? b : a;
    if (formula.kind == Formula::Kind::Maximum)
        return std::is_lt(compare(*a, *b)) ? b : a;
    return withoutError(calculate(formula.arithmetic(), *a, *b, type), type);
}

} // namespace rb
