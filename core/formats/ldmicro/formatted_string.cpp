#include "core/base/spelling.h"
#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/fields.h"
#include "core/formats/ldmicro/series.h"

#include <QRegularExpression>

namespace rb::ldmicro {
namespace {

/// A format as SEND spells it, on either side of its one number.
struct Format {
    QString before, after;
    int digits = 0; ///< Zero if it has no number.
    bool hasSign = false;
};

/// The older way to save a format: its length, and the code of each character.
std::optional<QString> formatFromCodes(const QStringList& codes) {
    QString format;
    for (const QString& field : codes) {
        const auto code = parseInteger(field);
        if (!code)
            return std::nullopt;
        format += wrappedTo(1, *code) < ' ' ? QChar('X') : QChar(int(*code & 0x7F)); // As LDmicro loads it.
    }
    return format;
}

/// The newer way: the format itself, with its backslashes doubled and its spaces as \x20.
QString formatFromText(QString text) {
    if (text == "(none)")
        return {};
    text.replace("\\\\x20", " ").replace("\\x20", " ");
    return text.replace("\\\\", "\\");
}

std::optional<QString> savedFormat(const SourceElement& source) {
    static const QRegularExpression firstFields(R"(^\S+\s+\S+\s+)");
    const auto length = parseInteger(source.fields[1]);
    if (length == source.fields.size() - 2)
        return formatFromCodes(source.fields.mid(2));
    if (length && source.fields.size() > 2)
        return std::nullopt;
    return formatFromText(QString(source.text).remove(firstFields));
}

QString spelledByte(int byte) {
    if (byte == '{' || byte == '}')
        return {2, QChar(byte)};
    if ((byte >= ' ' && byte < 0x7F) || byte == '\r' || byte == '\n' || byte == '\t')
        return QChar(byte);
    return QString("{#%1:c}").arg(byte);
}

std::optional<Format> readFormat(const QString& saved) {
    static const QRegularExpression piece(R"(\\(-?)([1-5])|\\0*[xX]([0-9a-fA-F]{2})|\\0*(.?)|(.))");
    Format format;
    for (auto matches = piece.globalMatch(saved); matches.hasNext();) {
        const auto match = matches.next();
        QString& text = format.digits == 0 ? format.before : format.after;
        const auto escaped = match.capturedLength(4) == 1 ? escapedBy(match.captured(4).at(0)) : std::nullopt;
        if (const QString plain = match.captured(5); !plain.isEmpty()) {
            text += plain[0].unicode() < 0x80 ? spelledByte(plain[0].unicode()) : plain;
        } else if (match.capturedLength(3) > 0) {
            text += spelledByte(match.captured(3).toInt(nullptr, 16));
        } else if (escaped) {
            text += spelledByte(*escaped);
        } else if (match.capturedLength(2) > 0 && format.digits == 0) {
            format.digits = match.captured(2).toInt();
            format.hasSign = match.capturedLength(1) > 0;
        } else {
            return std::nullopt;
        }
    }
    return format;
}

/// The sign stands before the padding, where SEND would put it after. So it is a character of its own.
QString signedField(const SourceElement& source, Series& series, const Value& value, int digits) {
    const Value sign = source.variables.helper("Text_sign", 2, source.line);
    const Value size = source.variables.helper("Text_number", 4, source.line);
    series.move(Value::constant(' '), sign);
    series.move(value, size);
    series.openBranch();
    series.compare(Op::Less, size, Value::constant(0));
    series.move(Value::constant('-'), sign);
    series.store(Op::Subtract, {Value::constant(0), size}, size);
    series.closeBranch();
    return '{' + sign.text + ":c}{" + size.text + ':' + QString::number(digits) + '}';
}

} // namespace

Converted formattedString(const SourceElement& source) {
    const auto saved = source.fields.size() >= 2 ? savedFormat(source) : std::nullopt;
    const auto format = saved ? readFormat(*saved) : std::nullopt;
    if (!format)
        return std::nullopt;
    if (saved->isEmpty())
        return Circuit{source.never()};
    Series series(source);
    QString field;
    if (format->digits > 0) {
        const auto value = source.fields[0] == "(none)" ? std::nullopt : source.value(source.fields[0]);
        if (!value)
            return std::nullopt;
        field = format->hasSign ? signedField(source, series, *value, format->digits)
                                : '{' + value->text + ':' + QString::number(format->digits) + '}';
        source.note(
            Text::tr("If %1 does not fit its width of %2, it is sent in full. LDmicro sends wrong characters then.")
                .arg(source.fields[0])
                .arg(format->digits));
    }
    if (saved->toUtf8().size() != saved->size())
        source.note(Text::tr("Letters beyond ASCII are sent as UTF-8. LDmicro sends them in the file's code page."));
    source.note(Text::tr(
        "The whole text goes into a queue, and the element is on until that is empty. LDmicro sends one character a scan."));
    series.add(Op::Send, {format->before + field + format->after});
    return series.finish();
}

} // namespace rb::ldmicro
