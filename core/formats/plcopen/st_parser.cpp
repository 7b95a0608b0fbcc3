#include "core/formats/plcopen/st_scanner.h"
#include "core/formats/plcopen/st_syntax.h"
#include "core/formats/plcopen/xml_tree.h"

#include <QHash>
#include <QScopedValueRollback>

namespace rb::plcopen {
namespace {

using Token = TextScanner::Token;

struct Infix {
    QString function;
    int rank = 0; ///< A higher one binds more tightly. Zero for what is no operator.
};

Infix infixFor(const Token& token) {
    static const QHash<QString, Infix> operators = {
        {"OR", {"OR", 1}}, {"XOR", {"XOR", 2}}, {"AND", {"AND", 3}}, {"&", {"AND", 3}},
        {"=", {"EQ", 4}},  {"<>", {"NE", 4}},   {"<", {"LT", 5}},    {"<=", {"LE", 5}},
        {">", {"GT", 5}},  {">=", {"GE", 5}},   {"+", {"ADD", 6}},   {"-", {"SUB", 6}},
        {"*", {"MUL", 7}}, {"/", {"DIV", 7}},   {"MOD", {"MOD", 7}}, {"**", {"EXPT", 8}}};
    return operators.value(token.upper);
}

bool endsStatements(const Token& token) {
    static const QStringList words = {"ELSIF", "ELSE", "END_IF", "END_CASE"};
    return token.kind == Token::Kind::End || words.contains(token.upper);
}

/// After its first fault it takes no more tokens, and what it gives is of no use.
class TextParser {
public:
    TextParser(const QString& text, int line) : m_scanner(text, line) {}

    std::vector<Statement> body() {
        std::vector<Statement> all = statements(false);
        expectEnd();
        return all;
    }

    Expression wholeExpression() {
        Expression whole = expression();
        expectEnd();
        return whole;
    }

    bool hasFailed() const { return m_unexpected || m_pastLimit; }
    const std::optional<Token>& unexpected() const { return m_unexpected; }
    const std::optional<Diagnostic>& pastLimit() const { return m_pastLimit; }
    qsizetype size() const { return m_scanner.count() + m_copied; }

private:
    void fail() {
        if (!hasFailed())
            m_unexpected = m_scanner.next();
    }

    void expect(QStringView upper) {
        if (hasFailed() || !m_scanner.takeIf(upper))
            fail();
    }

    void expectEnd() {
        if (m_scanner.next().kind != Token::Kind::End)
            fail();
    }

    /// Says whether reading may go on.
    bool checkLimits(int depth) {
        const Place place{.line = m_scanner.next().line};
        if (!hasFailed() && depth > maxTextNesting)
            m_pastLimit = errorAt(
                place,
                Text::tr("This Structured Text is nested more than %1 deep, which is the limit.").arg(maxTextNesting));
        if (!hasFailed() && size() > maxXmlElements)
            m_pastLimit =
                errorAt(place, Text::tr("This Structured Text has more than %1 words and signs, which is the limit.")
                                   .arg(maxXmlElements));
        return !hasFailed();
    }

    void addOperand(Expression& whole, Expression operand) {
        whole.depth = std::max(whole.depth, operand.depth + 1);
        whole.operands.push_back(std::move(operand));
        checkLimits(whole.depth);
    }

    Expression applied(const QString& function, Expression operand) {
        Expression whole{Expression::Kind::Operator, function};
        addOperand(whole, std::move(operand));
        return whole;
    }

    Expression applied(const QString& function, Expression left, Expression right) {
        const bool goesOn =
            left.kind == Expression::Kind::Operator && left.text == function && (function == "AND" || function == "OR");
        Expression whole = goesOn ? std::move(left) : applied(function, std::move(left));
        addOperand(whole, std::move(right));
        return whole;
    }

    Expression expression(int lowestRank = 1) {
        Expression left = factor();
        while (!hasFailed() && infixFor(m_scanner.next()).rank >= lowestRank) {
            const Infix infix = infixFor(m_scanner.take());
            left = applied(infix.function, std::move(left), expression(infix.rank + 1));
        }
        return left;
    }

    Expression factor() {
        const QScopedValueRollback nested(m_depth, m_depth + 1);
        if (!checkLimits(m_depth))
            return {};
        if (m_scanner.takeIf(u"-"))
            return applied("NEG", factor());
        if (m_scanner.takeIf(u"+"))
            return factor();
        if (m_scanner.takeIf(u"NOT"))
            return applied("NOT", factor());
        if (!m_scanner.takeIf(u"("))
            return reference();
        Expression inside = expression();
        expect(u")");
        return inside;
    }

    Expression reference() {
        if (m_scanner.next().kind != Token::Kind::Word) {
            fail();
            return {};
        }
        Expression whole{Expression::Kind::Name, m_scanner.take().text};
        if (m_scanner.takeIf(u"(")) {
            whole.kind = Expression::Kind::Call;
            for (bool more = m_scanner.next().text != ")"; more; more = !hasFailed() && m_scanner.takeIf(u","))
                addOperand(whole, argument());
            expect(u")");
            return whole;
        }
        while (!hasFailed() && m_scanner.takeIf(u"[")) {
            whole.kind = Expression::Kind::Item;
            for (bool more = true; more; more = !hasFailed() && m_scanner.takeIf(u","))
                addOperand(whole, expression());
            expect(u"]");
            if (m_scanner.takeIf(u"."))
                whole.member += m_scanner.take().text;
        }
        return whole;
    }

    Expression argument() {
        const QString sign = m_scanner.afterNext().text;
        if (sign != ":=" && sign != "=>")
            return expression();
        const QString pin = m_scanner.take().upper;
        m_scanner.take();
        Expression value = expression();
        value.pin = pin;
        value.isOutput = sign == "=>";
        return value;
    }

    bool atLabel() const {
        const QString& after = m_scanner.afterNext().text;
        return m_scanner.next().text == "-" || after == ":" || after == "," || after == "..";
    }

    std::vector<Statement> statements(bool isInCase) {
        const QScopedValueRollback nested(m_depth, m_depth + 1);
        std::vector<Statement> all;
        while (checkLimits(m_depth) && !endsStatements(m_scanner.next()) && !(isInCase && atLabel()))
            if (!m_scanner.takeIf(u";"))
                all.push_back(statement());
        return all;
    }

    Statement statement() {
        const Token first = m_scanner.next();
        Statement statement{.remarks = m_scanner.takeComments(first.line), .line = first.line};
        if (first.upper == "IF" || first.upper == "CASE") {
            statement.kind = Statement::Kind::Choice;
            statement.branches = m_scanner.take().upper == "IF" ? ifBranches() : caseBranches();
        } else if (first.upper == "FOR" || first.upper == "WHILE" || first.upper == "REPEAT") {
            skipLoop();
        } else if (first.kind == Token::Kind::Pragma) {
            m_scanner.take();
        } else {
            simpleStatement(statement);
            statement.remarks += m_scanner.takeComments(first.line);
        }
        statement.source = m_scanner.sourceFrom(first);
        return statement;
    }

    void simpleStatement(Statement& statement) {
        if (m_scanner.takeIf(u"RETURN")) {
            statement.kind = Statement::Kind::Return;
        } else if (Expression start = reference(); start.kind == Expression::Kind::Call) {
            statement.kind = Statement::Kind::Call;
            statement.value = std::move(start);
        } else {
            statement.kind = Statement::Kind::Assignment;
            statement.target = std::move(start);
            expect(u":=");
            statement.value = expression();
        }
        if (m_scanner.next().kind != Token::Kind::End)
            expect(u";");
    }

    void skipLoop() {
        const QString opening = m_scanner.take().upper, closing = "END_" + opening;
        for (int open = 1; open > 0 && checkLimits(m_depth);) {
            if (m_scanner.next().kind == Token::Kind::End)
                fail();
            const QString word = m_scanner.take().upper;
            open += int(word == opening) - int(word == closing);
        }
    }

    std::vector<Branch> ifBranches() {
        std::vector<Branch> branches;
        for (bool more = true; more; more = !hasFailed() && m_scanner.takeIf(u"ELSIF")) {
            Branch& branch = branches.emplace_back(Branch{.line = m_scanner.next().line});
            branch.condition = expression();
            expect(u"THEN");
            branch.body = statements(false);
        }
        finishChoice(branches, u"END_IF");
        return branches;
    }

    std::vector<Branch> caseBranches() {
        const qsizetype before = size();
        const Expression selector = expression();
        const qsizetype selectorSize = size() - before;
        expect(u"OF");
        std::vector<Branch> branches;
        while (!hasFailed() && !endsStatements(m_scanner.next())) {
            Branch& branch = branches.emplace_back(Branch{.line = m_scanner.next().line});
            Expression matches = labelTest(selector, selectorSize);
            while (!hasFailed() && m_scanner.takeIf(u","))
                matches = applied("OR", std::move(matches), labelTest(selector, selectorSize));
            branch.condition = std::move(matches);
            expect(u":");
            branch.body = statements(true);
        }
        finishChoice(branches, u"END_CASE");
        return branches;
    }

    Expression labelTest(const Expression& selector, qsizetype selectorSize) {
        m_copied += 2 * selectorSize;
        Expression first = factor();
        if (!m_scanner.takeIf(u".."))
            return applied("EQ", selector, std::move(first));
        return applied("AND", applied("GE", selector, std::move(first)), applied("LE", selector, factor()));
    }

    void finishChoice(std::vector<Branch>& branches, QStringView closing) {
        if (const int line = m_scanner.next().line; !hasFailed() && m_scanner.takeIf(u"ELSE"))
            branches.push_back({std::nullopt, statements(false), line});
        expect(closing);
    }

    TextScanner m_scanner;
    std::optional<Token> m_unexpected;
    std::optional<Diagnostic> m_pastLimit;
    qsizetype m_copied = 0; ///< Each label of a CASE has a copy of the selector.
    int m_depth = 0;
};

} // namespace

Outcome<TextBody> parseStatements(const QString& text, const QString& name, int line) {
    TextParser parser(text, line);
    TextBody body{parser.body()};
    body.size = parser.size();
    if (parser.pastLimit())
        return tl::unexpected(Diagnostics{*parser.pastLimit()});
    if (const auto& token = parser.unexpected()) {
        body.statements = {{.source = "ST " + name, .line = line}};
        body.notes << warningAt(
            {.line = token->line},
            token->kind == Token::Kind::End
                ? Text::tr("The Structured Text of %1 ends too soon, so it was not imported.").arg(name)
                : Text::tr("The Structured Text of %1 cannot be read at \"%2\", so it was not imported.")
                      .arg(name)
                      .arg(token->text.left(40).simplified()));
    }
    return body;
}

std::optional<Expression> parseExpression(const QString& text) {
    TextParser parser(text, 0);
    Expression whole = parser.wholeExpression();
    return parser.hasFailed() ? std::nullopt : std::optional(std::move(whole));
}

} // namespace rb::plcopen
