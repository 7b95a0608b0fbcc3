#include "core/base/words.h"

#include "core/base/spelling.h"

namespace rb {
namespace {

bool startsComment(QChar c) {
    return c == ';' || c.unicode() == 0xFF1B;
}

/// Reads the escape whose backslash is at `at`. An unknown one, as in a Windows path, stays as written.
QChar readEscape(QStringView line, qsizetype& at) {
    const QString letters = "\"\\nrt";
    const QString meanings = "\"\\\n\r\t";
    if (at + 1 >= line.size())
        return '\\';
    if (const qsizetype index = letters.indexOf(line[at + 1]); index >= 0) {
        ++at;
        return meanings[index];
    }
    bool ok = false;
    const ushort code = line[at + 1] == 'u' && at + 5 < line.size() ? line.mid(at + 2, 4).toUShort(&ok, 16) : 0;
    if (!ok)
        return '\\';
    at += 5;
    return {code};
}

Result<Word> readQuoted(QStringView line, qsizetype& at) {
    const QChar closing = line[at] == '"' ? QChar('"') : QChar(0x201D);
    Word word{{}, true};
    for (++at; at < line.size(); ++at) {
        if (line[at] == closing) {
            ++at;
            return word;
        }
        word.text += line[at] == '\\' ? readEscape(line, at) : line[at];
    }
    return fail(Text::tr("A quotation is not closed. Add the closing quotation mark."));
}

} // namespace

Result<WordLine> splitWords(QStringView line) {
    WordLine result;
    for (qsizetype at = 0; at < line.size();) {
        if (line[at].isSpace()) {
            ++at;
        } else if (startsComment(line[at])) {
            result.comment = line.mid(at + 1).toString();
            break;
        } else if (line[at] == '"' || line[at].unicode() == 0x201C) {
            const auto word = readQuoted(line, at);
            if (!word)
                return fail(word.error());
            result.words.append(*word);
        } else {
            const qsizetype start = at;
            while (at < line.size() && !line[at].isSpace() && !startsComment(line[at]) && line[at] != '"')
                ++at;
            result.words.append({line.mid(start, at - start).toString()});
        }
    }
    return result;
}

QString quoted(const QString& text) {
    QString result = "\"";
    for (const QChar c : text) {
        if (c == '"' || c == '\\')
            result += QString('\\') + c;
        else if (c == '\n')
            result += "\\n";
        else if (c == '\r')
            result += "\\r";
        else if (c.category() == QChar::Other_Control)
            result += "\\u" + hexDigits(c.unicode(), 4);
        else
            result += c;
    }
    return result + '"';
}

QStringList splitLines(QString text) {
    return text.replace("\r\n", "\n").replace('\r', '\n').split('\n');
}

} // namespace rb
