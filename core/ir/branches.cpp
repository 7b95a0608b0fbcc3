#include "core/ir/passes.h"

#include <span>

namespace rb::ir {
namespace {

bool isConjunction(const Condition& c) {
    return c.kind == Condition::Kind::All && !c.negated;
}

bool sameButForSign(const Condition& a, const Condition& b) {
    return a == b || a == !b;
}

/// The first thing that a statement tests, where failing it skips the whole statement or takes its other side.
const Condition& firstTest(const Statement& s) {
    return s.kind == Statement::Kind::If && s.otherwise.empty() && isConjunction(s.condition)
               ? s.condition.terms.front()
               : s.condition;
}

/// The same statement as an If on `test`, which is firstTest() but for its sign.
Statement testing(Statement s, const Condition& test) {
    const Place cell = s.cell;
    if (s.kind == Statement::Kind::Assign) {
        s = when(s.condition, {assign(s.target, always(true))}, {assign(s.target, always(false))});
    } else if (!sameButForSign(s.condition, test)) {
        Condition rest;
        for (const Condition& term : std::span(s.condition.terms).subspan(1))
            rest = std::move(rest) & term;
        s = when(s.condition.terms.front(), {when(rest, std::move(s.then))});
    }
    if (s.condition != test)
        s = when(test, std::move(s.otherwise), std::move(s.then));
    return fromCell(cell, std::move(s));
}

bool mergeInto(Statement& first, Statement& second) {
    const auto branches = [](const Statement& s) { return s.kind == Statement::Kind::If; };
    const auto tests = [&](const Statement& s) {
        return (branches(s) || s.kind == Statement::Kind::Assign) && !s.condition.isConstant();
    };
    if (!tests(first) || !tests(second) || (!branches(first) && !branches(second)))
        return false;
    const bool whole = sameButForSign(first.condition, second.condition);
    const Condition test = whole ? first.condition : firstTest(first);
    if ((!whole && !sameButForSign(test, firstTest(second))) || disturbs(first, test))
        return false;
    first = testing(std::move(first), test);
    Statement more = testing(std::move(second), test);
    first.then = std::move(first.then) + std::move(more.then);
    first.otherwise = std::move(first.otherwise) + std::move(more.otherwise);
    return true;
}

void mergeIn(Block& block) {
    Block merged;
    for (Statement& statement : block)
        if (merged.empty() || !mergeInto(merged.back(), statement))
            merged.push_back(std::move(statement));
    for (Statement& statement : merged) {
        mergeIn(statement.then);
        mergeIn(statement.otherwise);
    }
    block = std::move(merged);
}

int costOf(const Condition& c) {
    if (c.kind != Condition::Kind::All)
        return c.kind == Condition::Kind::Bit ? 1 : 2;
    int cost = 0;
    for (const Condition& term : c.terms)
        cost += costOf(term);
    return cost;
}

void maskIn(Condition& c) {
    constexpr int fewestBits = 3;
    if (c.kind != Condition::Kind::All)
        return;
    const auto byteOf = [](const Condition& term) { return std::pair(term.bit.variable, term.bit.bit / 8); };
    const auto inByte = [](const Condition& term) { return term.kind == Condition::Kind::Bit && term.bit.bit >= 0; };
    std::map<std::pair<VariableId, int>, int> counts;
    for (const Condition& term : c.terms)
        if (inByte(term))
            ++counts[byteOf(term)];
    std::map<std::pair<VariableId, int>, Condition> masks;
    std::vector<Condition> terms;
    for (Condition& term : c.terms) {
        if (!inByte(term) || counts[byteOf(term)] < fewestBits) {
            maskIn(term);
            terms.push_back(std::move(term));
            continue;
        }
        Condition& mask =
            masks
                .try_emplace(byteOf(term),
                             Condition{Condition::Kind::Mask, false, {term.bit.variable, term.bit.bit / 8 * 8}})
                .first->second;
        mask.a.constant |= 1 << term.bit.bit % 8;
        if (!term.negated)
            mask.b.constant |= 1 << term.bit.bit % 8;
    }
    for (auto& [byte, mask] : masks)
        terms.push_back(std::move(mask));
    std::stable_sort(terms.begin(), terms.end(),
                     [](const Condition& a, const Condition& b) { return costOf(a) < costOf(b); });
    if (terms.size() == 1)
        c = c.negated ? !terms.front() : terms.front();
    else
        c.terms = std::move(terms);
}

} // namespace

void mergeBranches(IrProgram& program) {
    for (Section& section : program.sections)
        mergeIn(section.block);
}

void formMasks(IrProgram& program) {
    program.forEachStatement([](Statement& statement) { maskIn(statement.condition); });
}

} // namespace rb::ir
