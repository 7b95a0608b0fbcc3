#include "core/ir/ir.h"

namespace rb::ir {

bool Condition::operator==(const Condition& other) const {
    return kind == other.kind && negated == other.negated && bit == other.bit && a == other.a && b == other.b &&
           terms == other.terms;
}

Condition always(bool value) {
    return {Condition::Kind::True, !value};
}

Condition isOn(Access bit) {
    return {Condition::Kind::Bit, false, bit};
}

// In both compares a constant goes on the right.
Condition isEqual(Value a, Value b) {
    if (a.isConstant())
        std::swap(a, b);
    return {.kind = Condition::Kind::Equal, .a = a, .b = b};
}

Condition isLess(Value a, Value b) {
    if (a.isConstant() && !b.isConstant())
        return !isLess(b, Value::of(a.constant + 1));
    return {.kind = Condition::Kind::Less, .a = a, .b = b};
}

Condition operator!(Condition condition) {
    condition.negated = !condition.negated;
    return condition;
}

Condition operator&(Condition a, Condition b) {
    if (a.is(false) || b.is(true))
        return a;
    if (b.is(false) || a.is(true))
        return b;
    const auto termsOf = [](Condition& side) {
        return side.kind == Condition::Kind::All && !side.negated ? std::move(side.terms)
                                                                  : std::vector{std::move(side)};
    };
    Condition all{.kind = Condition::Kind::All, .terms = termsOf(a)};
    for (Condition& term : termsOf(b)) {
        if (std::find(all.terms.begin(), all.terms.end(), !term) != all.terms.end())
            return always(false);
        if (std::find(all.terms.begin(), all.terms.end(), term) == all.terms.end())
            all.terms.push_back(std::move(term));
    }
    return all.terms.size() == 1 ? all.terms.front() : all;
}

Condition operator|(Condition a, Condition b) {
    return !((!std::move(a)) & (!std::move(b)));
}

Statement assign(Access target, Condition condition) {
    return {Statement::Kind::Assign, target, std::move(condition)};
}

Statement when(Condition condition, Block then, Block otherwise) {
    return {.kind = Statement::Kind::If,
            .condition = std::move(condition),
            .then = std::move(then),
            .otherwise = std::move(otherwise)};
}

Statement compute(Operation operation, VariableId target, Value a, Value b, Type type) {
    return {.kind = Statement::Kind::Compute, .target = {target}, .operation = operation, .type = type, .a = a, .b = b};
}

Statement copy(VariableId target, Value value) {
    return compute(Operation::Copy, target, value);
}

Statement store(VariableId target, qint64 constant) {
    return copy(target, Value::of(constant));
}

Statement countDown(VariableId counter, Block then) {
    return {.kind = Statement::Kind::CountDown, .target = {counter}, .a = {counter}, .then = std::move(then)};
}

Block operator+(Block a, Block b) {
    std::move(b.begin(), b.end(), std::back_inserter(a));
    return a;
}

Statement fromCell(const Place& cell, Statement statement) {
    if (statement.cell.isCell() || !cell.isCell())
        return statement;
    statement.cell = cell;
    for (Block* block : {&statement.then, &statement.otherwise})
        for (Statement& inner : *block)
            inner = fromCell(cell, std::move(inner));
    return statement;
}

VariableId IrProgram::add(Variable variable) {
    variables.push_back(std::move(variable));
    return VariableId(variables.size()) - 1;
}

std::pair<VariableId, int> IrProgram::findWord(int index) const {
    auto found = operands.upper_bound(Operand::word(index, NumberType::Real));
    if (found == operands.begin() || (--found)->first.area != Area::Word)
        return {noVariable, 0};
    const int offset = index - found->first.index;
    return {offset < std::max(variables[found->second].words, found->first.words()) ? found->second : noVariable,
            offset};
}

Range IrProgram::rangeOf(Value value) const {
    return value.isConstant() ? Range{value.constant, value.constant} : variables[value.variable].range;
}

void IrProgram::forEachStatement(const std::function<void(Statement&)>& visit) {
    for (Section& section : sections)
        ir::forEachStatement(section.block, visit);
}

void forEachStatement(Block& block, const std::function<void(Statement&)>& visit) {
    for (Statement& statement : block) {
        visit(statement);
        forEachStatement(statement.then, visit);
        forEachStatement(statement.otherwise, visit);
    }
}

void forEachRead(const Condition& condition, const std::function<void(Access)>& visit) {
    if (condition.kind == Condition::Kind::Bit)
        visit(condition.bit);
    if (condition.kind == Condition::Kind::Mask)
        visit({condition.bit.variable});
    for (const Value& value : {condition.a, condition.b})
        if (!value.isConstant())
            visit({value.variable});
    for (const Condition& term : condition.terms)
        forEachRead(term, visit);
}

void forEachOwnRead(const Statement& statement, const std::function<void(Access)>& visit) {
    forEachRead(statement.condition, visit);
    for (const Value& value : {statement.a, statement.b})
        if (!value.isConstant())
            visit({value.variable});
}

Condition substituted(const Condition& condition, const std::function<std::optional<Condition>(Access)>& replacement) {
    Condition plain;
    if (condition.kind == Condition::Kind::All) {
        for (const Condition& term : condition.terms)
            plain = std::move(plain) & substituted(term, replacement);
    } else if (auto other = condition.kind == Condition::Kind::Bit ? replacement(condition.bit) : std::nullopt) {
        plain = std::move(*other);
    } else {
        return condition;
    }
    return condition.negated ? !std::move(plain) : plain;
}

bool disturbs(const Statement& statement, const Condition& condition) {
    bool found = false;
    if (statement.kind != Statement::Kind::If)
        forEachRead(condition, [&](Access read) {
            found = found || read.overlaps(statement.target) || read.variable == statement.errorFlag;
        });
    const auto inside = [&](const Block& block) {
        return std::any_of(block.begin(), block.end(),
                           [&](const Statement& each) { return disturbs(each, condition); });
    };
    return found || inside(statement.then) || inside(statement.otherwise);
}

} // namespace rb::ir
