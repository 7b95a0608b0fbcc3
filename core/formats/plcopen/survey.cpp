#include "core/formats/plcopen/survey.h"

namespace rb::plcopen {
namespace {

void collectNames(const Expression& expression, QStringList& names) {
    if (expression.kind == Expression::Kind::Name || expression.kind == Expression::Kind::Item)
        names << expression.text;
    for (const Expression& operand : expression.operands)
        collectNames(operand, names);
}

class Survey {
public:
    explicit Survey(const BodyContext& context) : m_context(context) {}

    void run() {
        for (const Body& body : *m_context.pou.bodies) {
            for (const Diagnostic& note : body.notes())
                m_context.builder.noteFile(note.place.line, note.message);
            if (body.diagram)
                surveyDiagram(*body.diagram);
            if (body.text)
                surveyStatements(body.text->statements, false);
        }
    }

private:
    Variable* use(const QString& name, bool writes) {
        const auto [variable, member] = m_context.variables.reach(name, m_line, m_context.scope);
        if (!variable)
            return nullptr;
        if (writes)
            variable->written = true;
        else
            variable->read = true;
        if (m_isLive)
            variable->namedPins.insert(member);
        if (variable->kind == Variable::Kind::Instance && variable->block->isUsers())
            variable->user = m_context.blocks.prepare(*variable->block, m_line);
        return variable;
    }

    void call(const BlockType& type, Variable* instance, bool isGated) {
        if (instance && instance->kind == Variable::Kind::Instance) {
            instance->hasCall = true;
            instance->gated = instance->gated || isGated;
        }
        const UserBlock* called = type.isUsers() ? m_context.blocks.prepare(type, m_line) : nullptr;
        if (!called)
            return;
        if (instance && instance->block == &type)
            instance->user = called;
        m_context.blocks.countCall(m_context.owner, *called, m_line);
        for (const Variable* inside : called->globals) {
            Variable& outside = m_context.variables.standInFor(*inside->global);
            outside.read = outside.read || inside->read;
            outside.written = outside.written || inside->written;
        }
    }

    void surveyDiagram(const Diagram& diagram) {
        for (const Node& node : diagram.nodes) {
            m_line = node.line;
            if (node.type && node.live)
                surveyBlock(diagram, node);
        }
        for (const Node& node : diagram.nodes) {
            m_line = node.line;
            m_isLive = node.live;
            if (node.kind >= Node::Kind::Contact && node.kind <= Node::Kind::Write)
                surveyBox(node.text, node.writes());
            if (node.kind == Node::Kind::Write && node.writes() && !node.users.empty())
                surveyBox(node.text, false);
        }
        m_isLive = true;
        for (const Node& node : diagram.nodes)
            if (node.writes() && node.inputs.size() == 1 && node.inputs.front().modifier == Modifier::None)
                noteIfSetFirst(node.text);
    }

    /// For a write that always happens, once all that can be read before it has been surveyed.
    void noteIfSetFirst(const QString& name) {
        const auto [variable, member] = m_context.variables.find(name, m_context.scope);
        if (variable && member.isEmpty() && !variable->read)
            variable->isSetFirst = true;
    }

    void surveyBlock(const Diagram& diagram, const Node& node) {
        Variable* instance = nullptr;
        if (node.type->hasState() && !node.instance.isEmpty()) {
            instance = m_context.variables.reach(node.instance, m_line, m_context.scope).variable;
            if (!instance)
                instance = &m_context.variables.declareInstance(node.instance, node.text, m_line, m_context.scope);
        }
        call(*node.type, instance, diagram.isGated(node));
        for (const Pin& pin : node.inputs)
            if (const Node* box = diagram.variableAt(pin); box && node.type->isInOut(pin.name))
                surveyBox(box->text, true);
    }

    void surveyBox(const QString& text, bool writes) {
        if (const auto formula = formulaIn(text, m_context))
            surveyExpression(*formula, writes, false);
        else
            use(text, writes);
    }

    void surveyExpression(const Expression& expression, bool writes, bool isGated) {
        if (expression.kind == Expression::Kind::Call)
            return surveyCall(expression, isGated);
        if (expression.kind != Expression::Kind::Operator)
            use(expression.text, writes);
        else if (expression.text == "EXPT")
            call(m_context.source.pous.typeOf("EXPT"), nullptr, isGated);
        for (const Expression& operand : expression.operands)
            surveyExpression(operand, false, isGated);
    }

    void surveyCall(const Expression& expression, bool isGated) {
        Variable* instance = m_context.variables.find(expression.text, m_context.scope).variable;
        const bool hasInstance = instance && instance->kind == Variable::Kind::Instance;
        const BlockType& type = hasInstance ? *instance->block : m_context.source.pous.typeOf(expression.text);
        int position = 0;
        bool hasEnable = false;
        for (const Expression& argument : expression.operands) {
            const QString pin = argument.pin.isEmpty() ? type.pinAt(position++) : argument.pin;
            const bool takes = argument.isOutput || type.outputs.contains(pin);
            hasEnable = hasEnable || pin == "EN";
            surveyExpression(argument, takes, isGated);
            if (type.isInOut(pin))
                use(argument.text, false);
            if (takes && hasInstance)
                instance->namedPins.insert(pin);
        }
        call(type, instance, isGated || hasEnable);
    }

    void surveyStatements(const std::vector<Statement>& statements, bool isInChoice) {
        for (const Statement& statement : statements) {
            m_line = statement.line;
            m_mayHaveReturned = m_mayHaveReturned || statement.kind == Statement::Kind::Return;
            const bool isGated = isInChoice || m_mayHaveReturned;
            if (statement.kind == Statement::Kind::Assignment)
                surveyExpression(statement.target, true, isGated);
            if (statement.kind == Statement::Kind::Assignment || statement.kind == Statement::Kind::Call)
                surveyExpression(statement.value, false, isGated);
            if (statement.kind == Statement::Kind::Assignment && statement.target.operands.empty() && !isGated)
                noteIfSetFirst(statement.target.text);
            for (const Branch& branch : statement.branches) {
                if (branch.condition)
                    surveyExpression(*branch.condition, false, true);
                surveyStatements(branch.body, true);
            }
        }
    }

    const BodyContext& m_context;
    int m_line = 0;
    bool m_isLive = true, m_mayHaveReturned = false;
};

} // namespace

void surveyBodies(const BodyContext& context) {
    Survey(context).run();
}

std::optional<Expression> formulaIn(const QString& text, const BodyContext& context) {
    constexpr qsizetype longestFormula = 1000; // It is read again for each connection.
    if (text.size() > longestFormula)
        return std::nullopt;
    if (const auto [variable, member] = context.variables.find(text, context.scope); variable && member.isEmpty())
        return std::nullopt;
    auto expression = parseExpression(text);
    const bool isPlain = !expression || (expression->kind == Expression::Kind::Name && expression->text == text);
    return isPlain ? std::nullopt : std::move(expression);
}

QStringList namesIn(const QString& text, const BodyContext& context) {
    const auto expression = formulaIn(text, context);
    QStringList names;
    if (expression)
        collectNames(*expression, names);
    return names.isEmpty() ? QStringList{text} : names;
}

} // namespace rb::plcopen
