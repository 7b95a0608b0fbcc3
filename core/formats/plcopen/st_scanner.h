#pragma once

#include <QStringList>

namespace rb::plcopen {

/// Cuts Structured Text into words and signs, one at a time, and collects the comments between them.
class TextScanner {
public:
    struct Token {
        enum class Kind { End, Word, Sign, Pragma };

        Kind kind = Kind::End;
        QString text; ///< A Word is a name with its members, a keyword, an address or a constant.
        QString upper;
        int line = 0;
        qsizetype start = 0;
    };

    struct Comment {
        QString text;
        int line = 0;
    };

    TextScanner(const QString& text, int line);

    const Token& next() const { return m_next; }
    const Token& afterNext() const { return m_afterNext; }
    Token take();
    /// Takes the next token if it is this sign or keyword.
    bool takeIf(QStringView upper);
    /// The comments so far that start on this line or before it.
    QStringList takeComments(int lastLine);
    /// The start of the text between a token and the next one, on one line.
    QString sourceFrom(const Token& first) const;
    qsizetype count() const { return m_count; }

private:
    Token scan();
    void skipSpaceAndComments();
    void moveTo(qsizetype position);
    /// The position just after the next `mark`, or the end.
    qsizetype endOf(QStringView mark, qsizetype from) const;
    qsizetype endOfWord() const;
    qsizetype endOfString() const;
    QChar charAt(qsizetype position) const { return position < m_text.size() ? m_text[position] : QChar(); }

    QString m_text;
    qsizetype m_at = 0, m_count = 0;
    int m_line;
    QList<Comment> m_comments;
    Token m_next, m_afterNext;
};

} // namespace rb::plcopen
