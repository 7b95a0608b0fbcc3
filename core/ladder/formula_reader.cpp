#include "core/base/spelling.h"
#include "core/ladder/formula.h"
#include "core/ladder/tag_index.h"

#include <QRegularExpression>

namespace rb {
namespace {

constexpr int longestFormula = 2000, deepestFormula = 50;

/// A full-width sign as its ASCII twin. Unlike plainSpelling(), it keeps each character at its position.
QChar plainSign(QChar c) {
    const QString plain = plainSpelling(c);
    return plain.size() == 1 ? plain.front() : c;
}

/// Takes a formula's text apart. A name may have signs such as "-" in it, so the longest known name wins.
class FormulaScanner {
public:
    FormulaScanner(const QString& text, const TagIndex& tags) : m_text(text), m_signs(text), m_tags(tags) {
        std::transform(m_signs.begin(), m_signs.end(), m_signs.begin(), plainSign);
    }

    /// The next character that is not a space, or a null one at the end.
    QChar peek() {
        while (signAt(m_at).isSpace())
            ++m_at;
        return signAt(m_at);
    }
    bool atEnd() { return peek().isNull() && m_at >= m_text.size(); }
    QString rest() const { return m_text.mid(m_at); }
    qsizetype position() const { return m_at; }
    void skip() { ++m_at; }
    void goBackTo(qsizetype position) { m_at = position; }

    bool takeSign(QChar sign) {
        if (peek() != sign)
            return false;
        ++m_at;
        return true;
    }

    bool atKnownName() {
        peek();
        return knownEnd(m_at, m_tags) > m_at;
    }

    /// Without its "#". Empty if no number comes next.
    QString takeNumber() {
        static const QRegularExpression form(
            R"(\G(?:#([-+]?))?(0x[0-9a-f]+|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?)(?![\p{L}0-9_.]))",
            QRegularExpression::CaseInsensitiveOption);
        const auto match = atKnownName() ? QRegularExpressionMatch() : form.match(m_signs, m_at);
        m_at += match.capturedLength();
        return match.captured(1) + match.captured(2);
    }

    /// A name, with all that dots join to it. Empty if none comes next.
    QString takePath() {
        peek();
        const qsizetype start = m_at;
        for (const TagIndex* scope = &m_tags;; ++m_at) {
            const qsizetype first = m_at;
            m_at = std::max(scope ? knownEnd(first, *scope) : first, plainEnd(first));
            const Instance* owner = scope ? scope->instance(m_text.mid(first, m_at - first)) : nullptr;
            scope = owner && owner->block ? &owner->block->names : nullptr;
            if (m_at == start || signAt(m_at) != '.')
                return m_text.mid(start, m_at - start);
        }
    }

    /// What follows a dot that comes at once, as after "Steps[2]".
    std::optional<QString> takeSuffix() {
        if (signAt(m_at) != '.')
            return std::nullopt;
        const qsizetype first = m_at + 1;
        m_at = plainEnd(first);
        return m_text.mid(first, m_at - first);
    }

private:
    static bool isInNoName(QChar c) { return c.isNull() || c.isSpace() || QStringView(u";,.\"*=<>#?").contains(c); }
    static bool endsPlainName(QChar c) { return isInNoName(c) || QStringView(u"+-/()[]").contains(c); }

    QChar signAt(qsizetype at) const { return at < m_signs.size() ? m_signs[at] : QChar(); }

    qsizetype plainEnd(qsizetype at) const {
        while (!endsPlainName(signAt(at)))
            ++at;
        return at;
    }

    /// The end of the longest name of a tag or an instance that starts here, or `first` if there is none.
    qsizetype knownEnd(qsizetype first, const TagIndex& scope) const {
        constexpr qsizetype longestTried = 100;
        qsizetype found = first;
        for (qsizetype end = first + 1; !isInNoName(signAt(end - 1)) && end <= first + longestTried; ++end)
            if (endsPlainName(signAt(end)) && scope.knows(m_text.mid(first, end - first)))
                found = end;
        return found;
    }

    QString m_text, m_signs;
    const TagIndex& m_tags;
    qsizetype m_at = 0;
};

Formula joined(Formula::Kind kind, Formula a, Formula b) {
    Formula formula{kind};
    formula.terms.push_back(std::move(a));
    formula.terms.push_back(std::move(b));
    return formula;
}

/// The number of values that a function takes, or zero for any other word.
int valuesTakenBy(const QString& word) {
    static const QHash<QString, int> functions = {{"abs", 1}, {"min", 2}, {"max", 2}, {"limit", 3}};
    return functions.value(nameKey(word));
}

class FormulaReader {
public:
    FormulaReader(const QString& text, const TagIndex& tags) : m_scanner(text, tags), m_text(text), m_tags(tags) {}

    Result<Formula> readAll(Result<Formula> (FormulaReader::*part)()) {
        if (m_text.size() > longestFormula)
            return tooLarge();
        auto formula = (this->*part)();
        return !formula || m_scanner.atEnd() ? formula : unexpected();
    }

    Result<Formula> sum() {
        if (++m_depth > deepestFormula)
            return tooLarge();
        auto left = product();
        while (left) {
            const bool adds = m_scanner.takeSign('+');
            if (!adds && !m_scanner.takeSign('-'))
                break;
            left = join(adds ? Formula::Kind::Add : Formula::Kind::Subtract, std::move(*left), product());
        }
        --m_depth;
        return left;
    }

    Result<Formula> reference() { return referenceTo(m_scanner.takePath()); }

private:
    static tl::unexpected<Text> tooLarge() {
        return fail(Text::tr("The formula is longer than %1 characters, or nested more than %2 deep. Split it.")
                        .arg(longestFormula)
                        .arg(deepestFormula));
    }

    tl::unexpected<Text> unexpected() {
        if (m_scanner.atEnd())
            return fail(Text::tr("\"%1\" ends too soon. A value or a closing bracket is missing.").arg(m_text));
        return fail(Text::tr("\"%1\" cannot be read from \"%2\" on. Check the signs and the brackets.")
                        .arg(m_text)
                        .arg(m_scanner.rest()));
    }

    static Result<Formula> join(Formula::Kind kind, Formula a, Result<Formula> b) {
        if (!b)
            return b;
        const bool divides = kind == Formula::Kind::Divide || kind == Formula::Kind::Modulo;
        if (divides && b->kind == Formula::Kind::Operand && b->operand.isZero())
            return fail(Text::tr("The divisor is zero. Use another constant or a word."));
        return joined(kind, std::move(a), std::move(*b));
    }

    std::optional<Formula::Kind> takeProductSign() {
        if (m_scanner.takeSign('*'))
            return Formula::Kind::Multiply;
        if (m_scanner.takeSign('/'))
            return Formula::Kind::Divide;
        const qsizetype before = m_scanner.position();
        if (nameKey(m_scanner.takePath()) == "mod")
            return Formula::Kind::Modulo;
        m_scanner.goBackTo(before);
        return std::nullopt;
    }

    Result<Formula> product() {
        auto left = factor();
        while (left) {
            const auto kind = takeProductSign();
            if (!kind)
                break;
            left = join(*kind, std::move(*left), factor());
        }
        return left;
    }

    Result<Formula> factor() {
        const bool negative = !m_scanner.atKnownName() && m_scanner.takeSign('-');
        if (!negative && !m_scanner.atKnownName())
            m_scanner.takeSign('+');
        const QString number = m_scanner.takeNumber();
        if (negative && !number.isEmpty() && number.front() != '-' && number.front() != '+')
            return parseOperand("#-" + number).map(Formula::of);
        auto value = number.isEmpty() ? term() : parseOperand('#' + number).map(Formula::of);
        return negative ? join(Formula::Kind::Subtract, Formula::of(Operand::constant(0)), std::move(value)) : value;
    }

    Result<Formula> term() {
        if (!m_scanner.atKnownName() && m_scanner.takeSign('(')) {
            auto inner = sum();
            return !inner || m_scanner.takeSign(')') ? inner : unexpected();
        }
        const QString path = m_scanner.takePath();
        if (m_scanner.takeSign('('))
            return function(path);
        auto value = referenceTo(path);
        if (value && !value->operand.isWord())
            return fail(Text::tr("%1 is a bit, but a word is needed here, such as D0, CH08 or #12.").arg(path));
        return value;
    }

    Result<Formula> function(const QString& name) {
        std::vector<Formula> values;
        do {
            auto value = sum();
            if (!value)
                return value;
            values.push_back(std::move(*value));
        } while (m_scanner.takeSign(','));
        if (!m_scanner.takeSign(')'))
            return unexpected();
        if (int(values.size()) != valuesTakenBy(name))
            return fail(
                Text::tr(
                    "%1 is not a function, or has the wrong number of values. Use ABS(x), MIN(a, b), MAX(a, b) or LIMIT(low, x, high).")
                    .arg(name));
        using enum Formula::Kind;
        if (values.size() == 3)
            return joined(Minimum, joined(Maximum, std::move(values[1]), std::move(values[0])), std::move(values[2]));
        if (values.size() == 1)
            return Formula{.kind = Absolute, .terms = std::move(values)};
        return Formula{.kind = nameKey(name) == "min" ? Minimum : Maximum, .terms = std::move(values)};
    }

    Result<Formula> referenceTo(const QString& path) {
        if (path.isEmpty())
            return unexpected();
        const auto named = m_tags.resolvePath(path);
        if (!named)
            return fail(named.error());
        if (!m_scanner.takeSign('['))
            return named->isTable() ? fail(needsPosition(path)) : Result<Formula>(Formula::of(named->operand));
        if (!named->isTable())
            return fail(Text::tr("%1 is not a table. Give its tag a type such as INT[8].").arg(path));
        auto position = sum();
        if (!position || !m_scanner.takeSign(']'))
            return position ? unexpected() : position;
        return item(path, *named, std::move(*position));
    }

    Result<Formula> item(const QString& path, const Named& table, Formula position) {
        if (hasReal(position))
            return fail(Text::tr("The position in %1 is a REAL. Use a whole number.").arg(path));
        const auto suffix = m_scanner.takeSuffix();
        if (position.kind != Formula::Kind::Operand || !position.operand.isConstant()) {
            if (suffix)
                return fail(Text::tr("%1 has a position that can change. Here it must be a number, as in Steps[3].")
                                .arg(m_text));
            return Formula{Formula::Kind::Item, table.operand, table.length, {std::move(position)}};
        }
        const int fixed = position.operand.index;
        if (fixed < 0 || fixed >= table.length)
            return fail(Text::tr("%1 is out of range. Use %2 to %3.")
                            .arg(path + QString("[%1]").arg(fixed))
                            .arg(path + "[0]")
                            .arg(path + QString("[%1]").arg(table.length - 1)));
        const Operand operand = table.operand.item(fixed);
        return suffix ? withSuffix(operand, *suffix, m_text).map(Formula::of) : Formula::of(operand);
    }

    FormulaScanner m_scanner;
    QString m_text;
    const TagIndex& m_tags;
    int m_depth = 0;
};

} // namespace

qsizetype findBracket(const QString& text) {
    const auto found = std::find_if(text.begin(), text.end(), [](QChar c) { return c == '[' || c == u'［'; });
    return found == text.end() ? -1 : found - text.begin();
}

Text needsPosition(const QString& table) {
    return Text::tr("%1 is a table. Give a position in it, as in %1[0].").arg(table);
}

Result<Formula> readFormula(const QString& text, const TagIndex& tags) {
    if (text.trimmed().isEmpty() || text == "?")
        return fail(Text::tr("The formula is missing. Write it as: CALC D0 := (D1 + 5) * 2"));
    return FormulaReader(text, tags).readAll(&FormulaReader::sum);
}

Result<Formula> readReference(const QString& text, const TagIndex& tags) {
    if (findBracket(text) >= 0)
        return FormulaReader(text, tags).readAll(&FormulaReader::reference);
    const auto named = tags.resolvePath(text);
    if (named && named->isTable())
        return fail(needsPosition(text));
    return named.map([](const Named& alone) { return Formula::of(alone.operand); });
}

QString withPathsReplaced(const QString& formula, const TagIndex& tags,
                          const std::function<QString(const QString&)>& rename) {
    FormulaScanner scanner(formula, tags);
    QString result;
    qsizetype copied = 0;
    // After a value comes a sign or MOD, whatever a tag may be called.
    for (bool afterValue = false; !scanner.atEnd();) {
        const qsizetype start = scanner.position();
        const QChar sign = scanner.peek();
        if (afterValue && QStringView(u"+-*/[](),").contains(sign)) {
            scanner.skip();
            afterValue = sign == ')' || sign == ']';
            if (sign == ']')
                scanner.takeSuffix();
            continue;
        }
        if (!scanner.takeNumber().isEmpty()) {
            afterValue = true;
            continue;
        }
        const QString path = scanner.takePath();
        if (path.isEmpty()) {
            scanner.skip();
            continue;
        }
        const qsizetype end = scanner.position();
        if (!afterValue && scanner.peek() != '(') {
            result += formula.mid(copied, start - copied) + rename(path);
            copied = end;
        }
        afterValue = !afterValue;
    }
    return result + formula.mid(copied);
}

} // namespace rb
