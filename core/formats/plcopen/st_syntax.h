#pragma once

#include "core/base/diagnostic.h"

#include <optional>

namespace rb::plcopen {

/// The deepest that brackets, operators and statements may lie within one another.
constexpr int maxTextNesting = 200;

/// A value in Structured Text, or in a box of a diagram.
struct Expression {
    enum class Kind {
        Name,     ///< A variable with its members, an address or a constant.
        Item,     ///< Of the array that `text` names. The operands are the subscripts.
        Operator, ///< `text` is the standard function that does the same, or NEG.
        Call,     ///< Of the function or instance that `text` names.
    };

    Kind kind = Kind::Name;
    QString text;
    std::vector<Expression> operands;
    QString member;        ///< What follows an item after a dot.
    QString pin;           ///< In a call: the pin that it is for, in upper case, if that is named.
    bool isOutput = false; ///< In a call: it takes the pin's value, after "=>".
    int depth = 1;
};

struct Statement;

/// A part of an IF or a CASE. An ELSE has no condition.
struct Branch {
    std::optional<Expression> condition;
    std::vector<Statement> body;
    int line = 0;
};

struct Statement {
    enum class Kind { Assignment, Call, Choice, Return, Foreign };

    Kind kind = Kind::Foreign;
    Expression target, value;
    std::vector<Branch> branches;
    QString source;      ///< How it starts, for a placeholder.
    QStringList remarks; ///< The comments above it and on its line.
    int line = 0;
};

/// A body in Structured Text.
struct TextBody {
    std::vector<Statement> statements; ///< One placeholder, if the text cannot be read.
    Diagnostics notes;
    qsizetype size = 0; ///< In words and signs.
};

/// Fails only for a text that is past a limit. `name` is the POU's, and `line` the first line of the text.
Outcome<TextBody> parseStatements(const QString& text, const QString& name, int line);

std::optional<Expression> parseExpression(const QString& text);

} // namespace rb::plcopen
