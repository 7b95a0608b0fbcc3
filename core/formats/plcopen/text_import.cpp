#include "core/formats/plcopen/text_import.h"

#include <QScopedValueRollback>

namespace rb::plcopen {
namespace {

class TextImport {
public:
    TextImport(const BodyContext& context, Logic& logic)
        : m_context(context), m_logic(logic), m_expressions(context, logic) {}

    void run(const std::vector<Statement>& statements) {
        for (const Statement& statement : statements) {
            ++m_logic.origin.network;
            runStatement(statement, {});
        }
        ++m_logic.origin.network;
        if (!m_returned.isEmpty())
            m_logic.drive({}, Op::Reset, {m_returned});
    }

private:
    /// What the statements of an IF may change. A condition that looks at any of it must be kept in a relay.
    struct Changes {
        QStringList tags;
        bool areKnown = true;
    };

    void runStatement(const Statement& statement, const Circuit& power) {
        if (m_context.builder.hasFailed())
            return;
        m_logic.origin.line = statement.line;
        m_logic.origin.stem = statement.kind == Statement::Kind::Assignment ? statement.target.text.left(40) : "If";
        m_logic.merger().remark(statement.remarks);
        const Circuit enable =
            m_returned.isEmpty() ? power : m_logic.both(power, m_logic.opposite(m_logic.contact(m_returned)));
        const QScopedValueRollback guard(m_logic.guard, enable);
        switch (statement.kind) {
        case Statement::Kind::Assignment: return assign(statement, enable);
        case Statement::Kind::Choice: return choose(statement, enable);
        case Statement::Kind::Foreign:
            return m_logic.drive(enable, Op::Placeholder, {Signal::foreign(statement.source).text});
        case Statement::Kind::Call: m_expressions.call(statement.value); break;
        case Statement::Kind::Return:
            if (m_returned.isEmpty())
                m_returned = m_context.builder.addHelper("Returned", FreeKind::Relay, statement.line);
            m_logic.drive(enable, Op::Set, {m_returned});
            break;
        }
    }

    void assign(const Statement& statement, const Circuit& enable) {
        const Signal target = m_expressions.targetOf(statement.target);
        if (target.isForeign())
            return m_logic.drive(enable, Op::Placeholder, {Signal::foreign(statement.source).text});
        const bool isForWord =
            statement.value.kind == Expression::Kind::Call && target.kind == Signal::Kind::Word && !target.holdsTruth;
        if (const auto value =
                isForWord ? m_expressions.call(statement.value, target) : m_expressions.valueOf(statement.value))
            Numbers(m_logic).assign(enable, *value, target);
    }

    void choose(const Statement& statement, Circuit untaken) {
        Changes changes;
        findChanges(statement, changes);
        for (const Branch& branch : statement.branches) {
            m_logic.origin.line = branch.line;
            m_logic.origin.stem = "If";
            m_logic.guard = untaken;
            const Circuit holds = branch.condition
                                      ? steady(m_logic.asPower(m_expressions.valueOf(*branch.condition)), changes)
                                      : Circuit();
            const Circuit taken = m_logic.repeatable(m_logic.both(untaken, holds), "then");
            if (&branch != &statement.branches.back())
                untaken = m_logic.repeatable(m_logic.both(untaken, m_logic.opposite(holds)), "else");
            for (const Statement& each : branch.body)
                runStatement(each, taken);
            if (m_context.builder.hasFailed())
                return;
        }
    }

    Circuit steady(Circuit condition, const Changes& changes) {
        if (condition.empty() || Logic::isOff(condition))
            return condition;
        return changes.areKnown ? m_logic.repeatable(std::move(condition), "true", changes.tags)
                                : m_logic.stored(std::move(condition), "true");
    }

    void findChanges(const Statement& statement, Changes& changes) const {
        constexpr qsizetype mostTags = 100;
        if (statement.kind == Statement::Kind::Assignment)
            if (const Variable* variable = m_context.variables.find(statement.target.text, m_context.scope).variable;
                variable && !changes.tags.contains(variable->tag))
                changes.tags << variable->tag;
        changes.areKnown = changes.areKnown && changes.tags.size() <= mostTags &&
                           statement.kind != Statement::Kind::Call && !hasEffects(statement.value) &&
                           !hasEffects(statement.target);
        for (const Branch& branch : statement.branches) {
            changes.areKnown = changes.areKnown && !(branch.condition && hasEffects(*branch.condition));
            for (const Statement& each : branch.body)
                if (changes.areKnown)
                    findChanges(each, changes);
        }
    }

    bool hasEffects(const Expression& expression) const {
        if (expression.kind == Expression::Kind::Call) {
            const BlockType& type = m_context.source.pous.typeOf(expression.text);
            if (!type.isFunction() || (type.isUsers() && !m_context.source.pous.pouOf(type).isBuiltIn))
                return true;
        }
        return expression.isOutput || std::any_of(expression.operands.begin(), expression.operands.end(),
                                                  std::bind_front(&TextImport::hasEffects, this));
    }

    const BodyContext& m_context;
    Logic& m_logic;
    Expressions m_expressions;
    QString m_returned; ///< The relay that is on from a RETURN to the end of the body.
};

} // namespace

void importText(const TextBody& text, const BodyContext& context, Logic& logic) {
    TextImport(context, logic).run(text.statements);
}

} // namespace rb::plcopen
