#include "core/formats/plcopen/st_scanner.h"

namespace rb::plcopen {
namespace {

bool isWordLetter(QChar c) {
    return c.isLetterOrNumber() || c.isMark() || c == '_' || c == '%';
}

} // namespace

TextScanner::TextScanner(const QString& text, int line) : m_text(text), m_line(line) {
    m_next = scan();
    m_afterNext = scan();
}

TextScanner::Token TextScanner::take() {
    ++m_count;
    return std::exchange(m_next, std::exchange(m_afterNext, scan()));
}

bool TextScanner::takeIf(QStringView upper) {
    if (m_next.upper != upper)
        return false;
    take();
    return true;
}

QStringList TextScanner::takeComments(int lastLine) {
    QStringList texts;
    while (!m_comments.isEmpty() && m_comments.first().line <= lastLine)
        texts << m_comments.takeFirst().text;
    return texts;
}

QString TextScanner::sourceFrom(const Token& first) const {
    constexpr qsizetype longest = 60;
    const QString source = m_text.mid(first.start, std::min(m_next.start - first.start, longest));
    return source.section('\n', 0, 0).section(';', 0, 0).simplified();
}

void TextScanner::moveTo(qsizetype position) {
    m_line += int(QStringView(m_text).mid(m_at, position - m_at).count('\n'));
    m_at = position;
}

qsizetype TextScanner::endOf(QStringView mark, qsizetype from) const {
    const qsizetype found = m_text.indexOf(mark, from);
    return found < 0 ? m_text.size() : found + mark.size();
}

void TextScanner::skipSpaceAndComments() {
    for (;;) {
        while (charAt(m_at).isSpace())
            m_line += m_text[m_at++] == '\n' ? 1 : 0;
        const QStringView start = QStringView(m_text).mid(m_at, 2);
        if (start != u"(*" && start != u"//")
            return;
        const qsizetype close = m_text.indexOf(start == u"//" ? QStringView(u"\n") : QStringView(u"*)"), m_at + 2);
        if (close < 0 && start == u"(*")
            return; // It is never closed, so its signs will be refused.
        const qsizetype end = close < 0 ? m_text.size() : close;
        if (const QString text = m_text.mid(m_at + 2, end - m_at - 2).trimmed(); !text.isEmpty())
            m_comments << Comment{text, m_line};
        moveTo(start == u"//" ? end : end + 2);
    }
}

qsizetype TextScanner::endOfWord() const {
    static const QStringList dates = {"D", "DATE", "DT", "DATE_AND_TIME", "TOD", "TIME_OF_DAY"};
    bool isDecimal = m_text[m_at].isDigit(), isDate = false;
    qsizetype end = m_at;
    for (int hashes = 0;; ++end) {
        const QChar c = charAt(end), before = end > m_at ? m_text[end - 1] : QChar();
        if (c == '#' && ++hashes == 1) {
            const QString prefix = m_text.mid(m_at, end - m_at).toUpper();
            isDecimal = prefix.endsWith("REAL");
            isDate = dates.contains(prefix);
        }
        const bool isSign = (c == '-' || c == '+') && (before == '#' || (isDecimal && before.toUpper() == 'E'));
        const bool joins = (c == '.' || (isDate && (c == '-' || c == ':'))) && isWordLetter(charAt(end + 1));
        if (!isWordLetter(c) && c != '#' && !isSign && !joins)
            return end;
    }
}

qsizetype TextScanner::endOfString() const {
    qsizetype end = m_at + 1;
    while (end < m_text.size() && m_text[end] != m_text[m_at])
        end += m_text[end] == '$' ? 2 : 1;
    return std::min(end + 1, m_text.size());
}

TextScanner::Token TextScanner::scan() {
    static const QStringList pairs = {":=", "=>", "<=", ">=", "<>", "**", "..", "(*"};
    skipSpaceAndComments();
    Token token{.line = m_line, .start = m_at};
    if (m_at == m_text.size())
        return token;
    const QChar first = m_text[m_at];
    token.kind = Token::Kind::Word;
    if (isWordLetter(first)) {
        moveTo(endOfWord());
    } else if (first == '\'' || first == '"') {
        moveTo(endOfString());
    } else if (first == '{') {
        token.kind = Token::Kind::Pragma;
        moveTo(endOf(charAt(m_at + 1) == '{' ? u"}}" : u"}", m_at));
    } else {
        token.kind = Token::Kind::Sign;
        const QString two = m_text.mid(m_at, 2);
        // A comment that is never closed takes all the rest with it.
        moveTo(two == "(*" ? m_text.size() : m_at + (pairs.contains(two) ? 2 : 1));
    }
    token.text = m_text.mid(token.start, m_at - token.start);
    token.upper = token.text.toUpper();
    return token;
}

} // namespace rb::plcopen
