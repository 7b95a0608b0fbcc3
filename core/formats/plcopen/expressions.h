#pragma once

#include "core/formats/plcopen/block_call.h"

namespace rb::plcopen {

/// Turns the text in a diagram's box, or an expression of Structured Text, into a signal. What it cannot carry over
/// is Foreign.
class Expressions {
public:
    Expressions(const BodyContext& context, Logic& logic) : m_context(context), m_logic(logic), m_numbers(logic) {}

    Signal valueOf(const QString& text);
    Signal valueOf(const Expression& expression);
    /// The variable that an assignment writes.
    Signal targetOf(const QString& text);
    Signal targetOf(const Expression& expression);
    Signal literal(const QString& text);
    /// Whether it names a time that is more than zero, and that nothing changes.
    bool isSteadyTime(const QString& text) const;

    // In expression_calls.cpp.
    /// Runs a function or an instance, and gives a function's result. A standard function may put that straight into
    /// `destination`, and then gives nothing.
    std::optional<Signal> call(const Expression& call, const std::optional<Signal>& destination = {});
    /// An instance for a call that has none.
    Variable standInFor(const QString& name, const BlockType& type, bool isGated);
    /// Gives a call what it takes without a connection: the instance's initial inputs that `given` lacks, and globals.
    void complete(BlockCall& call, const Variable& instance, const QStringList& given);

private:
    Signal named(const QString& text);
    Signal memberOf(Variable& instance, const QString& member, const QString& text);
    Signal item(const Expression& expression);
    Signal operated(const Expression& expression);
    Signal compared(Op op, const Signal& a, const Signal& b);
    /// For a text that is neither a variable nor a constant: says so if it looks like a name.
    void noteIfUndeclared(const QString& text);

    Signal callFunction(const QString& name, const std::vector<Signal>& values);
    BlockCall::Needs needsOf(const Expression& call, const BlockType& type, const Variable& instance) const;

    const BodyContext& m_context;
    Logic& m_logic;
    Numbers m_numbers;
    int m_standIns = 0;
};

} // namespace rb::plcopen
