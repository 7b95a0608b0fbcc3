#include "core/base/spelling.h"

#include <algorithm>

namespace rb {

QString plainSpelling(const QString& text) {
    if (std::all_of(text.begin(), text.end(), [](QChar c) { return c.unicode() < 0x80; }))
        return text;
    QString plain = text.normalized(QString::NormalizationForm_KC);
    for (QChar& c : plain) {
        if (c.isDigit())
            c = QChar('0' + c.digitValue());
        else if (c.unicode() == 0x2212)
            c = '-';
    }
    return plain;
}

QString nameKey(const QString& name) {
    return plainSpelling(name).toCaseFolded();
}

std::optional<qint64> parseInteger(const QString& text) {
    const QString plain = plainSpelling(text).trimmed().toLower();
    QStringView digits = plain;
    const bool negative = digits.startsWith('-');
    if (negative || digits.startsWith('+'))
        digits = digits.mid(1);
    const bool hex = digits.startsWith(u"0x");
    if (hex)
        digits = digits.mid(2);
    const auto isDigit = [hex](QChar c) { return (c >= '0' && c <= '9') || (hex && c >= 'a' && c <= 'f'); };
    bool ok = false;
    const qint64 value = digits.toLongLong(&ok, hex ? 16 : 10);
    if (!ok || !std::all_of(digits.begin(), digits.end(), isDigit))
        return std::nullopt;
    return negative ? -value : value;
}

QString hexDigits(qint64 value, int width) {
    return QString::number(value, 16).toUpper().rightJustified(width, '0');
}

} // namespace rb
