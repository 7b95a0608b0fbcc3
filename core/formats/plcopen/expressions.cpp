#include "core/formats/plcopen/expressions.h"

#include "core/base/spelling.h"
#include "core/formats/plcopen/built_in.h"
#include "core/formats/plcopen/survey.h"

#include <QRegularExpression>

namespace rb::plcopen {
namespace {

/// A variable of a user's instance, at any depth, and the path of instances that leads to it.
struct Member {
    Reference reference;
    QString path;
};

Member findMember(const Variable& instance, const QString& member) {
    const QString path = instance.tag + '.';
    const Reference inside = instance.user->variables.find(member, instance.user->scope);
    if (!inside.variable || !inside.variable->user || !inside.variable->hasCall)
        return {inside, path};
    Member deeper = findMember(*inside.variable, inside.member);
    deeper.path.prepend(path);
    return deeper;
}

bool hasBit(const Variable& variable, const QString& member) {
    const auto bit = parseInteger(member);
    return variable.kind == Variable::Kind::Word && variable.length == 0 && !variable.number->isReal() && bit >= 0 &&
           *bit < variable.number->heldBits();
}

/// OpenPLC's C keeps a constant such as 0.1 as a double, and with it the rest of the formula.
bool isRoundedConstant(const Signal& signal) {
    return signal.isReal() && signal.constant && double(float(*signal.constant)) != *signal.constant;
}

Text roundingNote() {
    return Text::tr("A formula with REALs is rounded at each step, so its last digit can differ from OpenPLC's.");
}

} // namespace

Signal Expressions::valueOf(const QString& text) {
    const auto formula = parseNumberLiteral(text) ? std::nullopt : formulaIn(text, m_context);
    return formula ? m_numbers.narrowed(valueOf(*formula)) : named(text);
}

Signal Expressions::valueOf(const Expression& expression) {
    switch (expression.kind) {
    case Expression::Kind::Name: return named(expression.text);
    case Expression::Kind::Operator: return operated(expression);
    case Expression::Kind::Call: return *call(expression);
    case Expression::Kind::Item: break;
    }
    Signal found = item(expression);
    return found.holdsTruth ? Signal::bit(m_logic.asPower(found)) : std::move(found);
}

Signal Expressions::targetOf(const QString& text) {
    return targetOf(formulaIn(text, m_context).value_or(Expression{Expression::Kind::Name, text}));
}

Signal Expressions::targetOf(const Expression& expression) {
    const QString& text = expression.text;
    if (expression.kind == Expression::Kind::Item)
        return item(expression);
    const auto [variable, member] = m_context.variables.find(text, m_context.scope);
    if (!variable && expression.kind == Expression::Kind::Name)
        noteIfUndeclared(text);
    if (!variable || expression.kind != Expression::Kind::Name)
        return Signal::foreign(text);
    const bool isInput = variable->user && variable->hasCall && variable->block->inputs.contains(member);
    return variable->holdsValue() || isInput ? named(text) : Signal::foreign(text);
}

Signal Expressions::named(const QString& text) {
    const auto [variable, member] = m_context.variables.find(text, m_context.scope);
    if (!variable)
        return literal(text);
    if (variable->kind == Variable::Kind::Instance)
        return memberOf(*variable, member, text);
    if (hasBit(*variable, member))
        return Signal::bit(m_logic.contact(variable->tag + '.' + QString::number(*parseInteger(member))));
    return member.isEmpty() && variable->holdsValue() ? signalOf(m_logic, *variable) : Signal::foreign(text);
}

Signal Expressions::memberOf(Variable& instance, const QString& member, const QString& text) {
    const bool isOutput = member == "ENO" || instance.block->outputs.contains(member);
    if (isOutput && !instance.called && !m_logic.isForExport)
        m_logic.note(Text::tr("%1 is read before its block has run, so it has last scan's value.").arg(text));
    if (!instance.user || member == "ENO")
        return isOutput ? keptOutput(m_logic, instance, member) : Signal::foreign(text);
    const auto [inside, path] = findMember(instance, member);
    if (!inside.variable || !inside.variable->holdsValue() || inside.variable->length > 0)
        return Signal::foreign(text);
    const Variable& variable = *inside.variable;
    if (instance.hasCall && hasBit(variable, inside.member))
        return Signal::bit(m_logic.contact(path + variable.tag + '.' + QString::number(*parseInteger(inside.member))));
    if (!inside.member.isEmpty())
        return Signal::foreign(text);
    if (instance.hasCall || variable.fixedUs)
        return signalOf(m_logic, variable, path);
    // With no call it has no memory here, and in the source it never changes.
    if (variable.kind == Variable::Kind::Bit)
        return Signal::bit(variable.value() != 0 ? Circuit() : m_logic.off());
    return Signal::number(variable.value(), variable.number);
}

Signal Expressions::item(const Expression& expression) {
    constexpr qsizetype longestPosition = 60;
    const auto [owner, member] = m_context.variables.find(expression.text, m_context.scope);
    const auto [found, path] =
        owner && owner->user && owner->hasCall ? findMember(*owner, member) : Member{{owner, member}};
    const Variable* table = found.variable;
    Signal unknown =
        Signal::foreign(expression.text + "[…]" + (expression.member.isEmpty() ? "" : '.' + expression.member));
    if (!owner)
        noteIfUndeclared(expression.text);
    if (!table || !table->holdsValue() || table->length == 0 || expression.operands.size() != 1 ||
        !found.member.isEmpty() || !expression.member.isEmpty())
        return unknown;
    Signal position = valueOf(expression.operands.front());
    if (position.kind != Signal::Kind::Word || position.isReal())
        return unknown;
    if (table->first != 0)
        position = m_numbers.operate(table->first > 0 ? Op::Subtract : Op::Add, position,
                                     Signal::number(std::abs(table->first)));
    if (position.isForeign() || (position.constant && (*position.constant < 0 || *position.constant >= table->length)))
        return unknown;
    const bool mayWrap =
        position.pending && !dintType().holds(position.pending->bound) && position.type->isLongUnsigned();
    if (mayWrap || position.text.size() > longestPosition) {
        const Signal copy = m_logic.word("position", dintType());
        m_numbers.assign(m_logic.guard, position, copy);
        position = copy;
    }
    Signal word =
        Signal::word(path + table->tag + '[' + position.text.mid(position.constant ? 1 : 0) + ']', *table->number);
    word.holdsTicks = table->kind == Variable::Kind::Time;
    word.holdsTruth = table->kind == Variable::Kind::Bit;
    return word;
}

Signal Expressions::operated(const Expression& expression) {
    std::vector<Signal> values;
    if (expression.text == "NEG")
        values.push_back(Signal::number(0));
    for (const Expression& operand : expression.operands)
        values.push_back(valueOf(operand));
    const BlockType& type = blockType(expression.text == "NEG" ? "SUB" : expression.text);
    const Signal &a = values.front(), &b = values.back();
    if (type.kind == BlockKind::Compare && (isRoundedConstant(a) || isRoundedConstant(b)))
        m_logic.noteOnce(roundingNote());
    if (type.kind == BlockKind::Compare)
        return compared(type.op, a, b);
    if (type.kind != BlockKind::Arithmetic || a.isTime() || b.isTime())
        return callFunction(type.kind == BlockKind::Unknown ? expression.text : type.name, values);
    if (a.isForeign() || b.isForeign())
        return a.isForeign() ? a : b;
    Signal result = m_numbers.operate(type.op, m_logic.asNumber(a), m_logic.asNumber(b));
    if (type.op == Op::Divide && !b.constant)
        m_logic.noteOnce(Text::tr(
            "Dividing by zero with \"/\" stores nothing and sets MATH_ERROR. OpenPLC would stop, or give an infinite REAL."));
    if (result.isReal() && result.pending)
        m_logic.noteOnce(roundingNote());
    return result;
}

Signal Expressions::compared(Op op, const Signal& a, const Signal& b) {
    const bool testsTruth = (op == Op::Equal || op == Op::NotEqual) && a.kind == Signal::Kind::Bit && b.mayBeBit();
    if (!testsTruth)
        return Signal::bit(m_numbers.compare(op, a, b));
    const Circuit other = m_logic.asPower(b);
    if (other.empty() || Logic::isOff(other))
        return Signal::bit(other.empty() == (op == Op::Equal) ? a.power : m_logic.opposite(a.power));
    const Signal differs = callFunction("XOR", {a, b});
    return op == Op::Equal ? Signal::bit(m_logic.opposite(differs.power)) : differs;
}

Signal Expressions::literal(const QString& text) {
    if (const auto truth = parseBoolLiteral(text))
        return Signal::bit(*truth ? Circuit() : m_logic.off());
    if (const auto number = parseNumberLiteral(text)) {
        const IecType* type = number->type;
        if (type && type->bits > 32)
            m_logic.noteOnce(*typeNote(text, *type));
        Signal constant = Signal::number(number->value, type && type->isReal() ? type : nullptr);
        constant.isPattern = number->isPattern;
        return type ? m_numbers.fitted(constant, *type) : constant;
    }
    if (const auto time = parseTimeLiteral(text); time && *time >= 0)
        return Signal::time(*time);
    if (const auto position = m_context.source.dataTypes.enumerated(text))
        return Signal::number(*position);
    if (nameKey(text) == "en" && m_context.owner)
        return Signal::bit({});
    if (text == noNumberName && m_context.pou.isBuiltIn) {
        Signal none = Signal::number(0, &realType());
        none.doubts << "ALWAYS_ON";
        return none;
    }
    noteIfUndeclared(text);
    return Signal::foreign(text);
}

bool Expressions::isSteadyTime(const QString& text) const {
    const Variable* variable = m_context.variables.find(text, m_context.scope).variable;
    return variable && variable->holdsValue() && !variable->mayChange() && variable->value() > 0;
}

void Expressions::noteIfUndeclared(const QString& text) {
    static const QRegularExpression name(R"(^([\p{L}_][\p{L}\p{M}\p{N}_]*)(?:\.\w+)*$)");
    if (const auto match = name.match(text); match.hasMatch())
        m_logic.note(
            Text::tr(
                "%1 is not declared. Declare it in the source and import again, or put a tag in place of the placeholder.")
                .arg(match.captured(1)));
}

} // namespace rb::plcopen
