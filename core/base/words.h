#pragma once

#include "core/base/text.h"

#include <QStringList>

namespace rb {

/// One word of a line. A quoted word may hold spaces, and the escapes \" \\ \n \r \t and \uXXXX.
struct Word {
    QString text;
    bool quoted = false;
};

/// A line taken apart into words and the comment after its semicolon.
struct WordLine {
    QList<Word> words;
    std::optional<QString> comment;
};

Result<WordLine> splitWords(QStringView line);

/// The quoted word that splitWords() reads back as `text`.
QString quoted(const QString& text);

/// The lines of a text, whether they end with CR LF, LF or CR.
QStringList splitLines(QString text);

} // namespace rb
