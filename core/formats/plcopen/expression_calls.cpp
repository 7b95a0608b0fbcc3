#include "core/formats/plcopen/expressions.h"

#include <QScopedValueRollback>

namespace rb::plcopen {
namespace {

/// C works out an expression of small whole numbers in 32 bits.
BlockCall::Needs needsOfExpression() {
    return {.pins = {"OUT"}, .atOnce = "OUT", .isInExpression = true, .expected = &dintType()};
}

} // namespace

Variable Expressions::standInFor(const QString& name, const BlockType& type, bool isGated) {
    Variable instance{.kind = Variable::Kind::Instance,
                      .name = name.left(40) + QString::number(++m_standIns),
                      .number = typeAtEnd(name),
                      .block = &type,
                      .line = m_logic.origin.line,
                      .isStandIn = true,
                      .hasCall = true,
                      .gated = isGated};
    if (type.isUsers()) {
        instance.user = m_context.blocks.prepare(type, instance.line);
        instance.tag = m_context.builder.addName(instance.name, false);
    }
    return instance;
}

void Expressions::complete(BlockCall& call, const Variable& instance, const QStringList& given) {
    for (const QString& pin : instance.block->inputs)
        if (!given.contains(pin) && instance.presets.contains(pin))
            call.addInput(pin, literal(instance.presets.value(pin)));
    if (instance.user)
        for (const Variable* inside : instance.user->globals)
            call.addGlobal(*inside, signalOf(m_logic, m_context.variables.standInFor(*inside->global)));
}

Signal Expressions::callFunction(const QString& name, const std::vector<Signal>& values) {
    const BlockType& type = name == "EXPT" ? m_context.source.pous.typeOf(name) : blockType(name);
    Variable instance = standInFor(name, type, false);
    BlockCall block(m_logic, name, type, instance, needsOfExpression());
    if (type.isUsers() && !m_logic.guard.empty())
        block.setEnable(m_logic.guard);
    for (size_t position = 0; position < values.size(); ++position)
        block.addInput(type.isUsers() ? type.pinAt(int(position)) : QString(), values[position]);
    complete(block, instance, {});
    return block.build().value("OUT", Signal::foreign(name));
}

BlockCall::Needs Expressions::needsOf(const Expression& call, const BlockType& type, const Variable& instance) const {
    BlockCall::Needs needs = type.hasState() ? BlockCall::Needs{.pins = instance.namedPins} : needsOfExpression();
    int position = 0;
    for (const Expression& argument : call.operands) {
        const QString pin = argument.pin.isEmpty() ? type.pinAt(position++) : argument.pin;
        if (argument.isOutput)
            needs.pins.insert(pin);
        if (pin == "PT")
            needs.presetMayChange = argument.kind != Expression::Kind::Name || !isSteadyTime(argument.text);
    }
    return needs;
}

std::optional<Signal> Expressions::call(const Expression& call, const std::optional<Signal>& destination) {
    Variable* declared = m_context.variables.find(call.text, m_context.scope).variable;
    const bool hasInstance = declared && declared->kind == Variable::Kind::Instance;
    const BlockType& named = hasInstance ? *declared->block : m_context.source.pous.typeOf(call.text);
    const BlockType& type = named.hasState() && !hasInstance ? blockType({}) : named;
    const bool hasEnable = std::any_of(call.operands.begin(), call.operands.end(),
                                       [](const Expression& each) { return each.pin == "EN"; });
    Variable standIn = hasInstance ? Variable() : standInFor(call.text, type, hasEnable);
    Variable& instance = hasInstance ? *declared : standIn;
    const QScopedValueRollback stem(m_logic.origin.stem, instance.name);
    BlockCall::Needs needs = needsOf(call, type, instance);
    if (!type.isUsers() && !hasEnable && needs.pins.size() == 1)
        needs.destination = destination;
    BlockCall block(m_logic, hasInstance ? declared->type : call.text, type, instance, std::move(needs));
    // A standard function changes nothing, so it may as well run outside its IF.
    Circuit enable = type.isFunction() && !type.isUsers() ? Circuit() : m_logic.guard;
    QStringList given;
    std::vector<std::pair<QString, const Expression*>> takers;
    int position = 0;
    for (const Expression& argument : call.operands) {
        const QString pin = argument.pin.isEmpty() ? type.pinAt(position++) : standardPin(type, argument.pin);
        if (pin == "EN") {
            enable = m_logic.both(std::move(enable), m_logic.asPower(valueOf(argument)));
        } else if (argument.isOutput || (type.outputs.contains(pin) && !type.isInOut(pin))) {
            takers.emplace_back(pin, &argument);
        } else {
            block.addInput(pin, m_numbers.narrowed(valueOf(argument)));
            given << pin;
            if (type.isInOut(pin))
                block.addReturn(pin, targetOf(argument));
        }
    }
    if (hasEnable || !enable.empty())
        block.setEnable(std::move(enable));
    complete(block, instance, given);
    const QHash<QString, Signal> outputs = block.build();
    for (const auto& [pin, argument] : takers) {
        const Signal target = targetOf(*argument),
                     value = outputs.value(pin, Signal::foreign(instance.name + '.' + pin));
        if (target.isForeign())
            m_logic.drive(m_logic.guard, Op::Placeholder, {pin + " => " + target.text});
        else
            m_numbers.assign(m_logic.guard, value, target);
    }
    if (block.wroteDestination())
        return std::nullopt;
    return type.isFunction() ? outputs.value("OUT", Signal::foreign(call.text)) : Signal::foreign(call.text);
}

} // namespace rb::plcopen
