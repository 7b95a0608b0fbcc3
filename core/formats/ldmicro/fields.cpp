#include "core/formats/ldmicro/fields.h"

#include "core/base/spelling.h"

#include <QRegularExpression>

namespace rb::ldmicro {
namespace {

std::optional<Number> readCharacter(const QString& inside) {
    if (inside.size() == 1)
        return Number{inside[0].unicode()};
    if (inside == "\\x20")
        return Number{' '};
    const auto escaped = inside.size() == 2 && inside[0] == '\\' ? escapedBy(inside[1]) : std::nullopt;
    return escaped ? std::optional(Number{*escaped}) : std::nullopt;
}

} // namespace

QStringList splitFields(QString text) {
    return text.replace("' '", "32").simplified().split(' ');
}

std::optional<Number> readNumber(const QString& field, bool isNewFormat) {
    static const QRegularExpression form("^([-+]?)(?:0x([0-9a-f]+)|0b([01]+)|0o([0-7]+)|([0-9]+))(.*)$");
    static const QRegularExpression notOctal("[89]");
    if (field.size() >= 3 && field.startsWith('\'') && field.endsWith('\''))
        return readCharacter(field.mid(1, field.size() - 2));
    const auto match = form.match(plainSpelling(field).toLower());
    if (!match.hasMatch())
        return std::nullopt;
    Number number{.isCutShort = match.capturedLength(6) > 0};
    QString digits = match.captured(2) + match.captured(3) + match.captured(4) + match.captured(5);
    int base = 10;
    if (match.capturedLength(2) > 0 || match.capturedLength(3) > 0) {
        base = match.capturedLength(2) > 0 ? 16 : 2;
        number.isPattern = true;
    } else if (match.capturedLength(4) > 0 || (isNewFormat && digits.startsWith('0'))) {
        base = 8;
        number.isCutShort = number.isCutShort || digits.contains(notOctal);
        digits = digits.section(notOctal, 0, 0);
    }
    bool ok = false;
    number.value = digits.toLongLong(&ok, base) * (match.captured(1) == "-" ? -1 : 1);
    if (!ok || number.value < std::numeric_limits<qint32>::min() || number.value > maskOf(4))
        return std::nullopt;
    number.value = wrappedTo(4, number.value);
    return number;
}

bool isName(const QString& field) {
    static const QRegularExpression form(R"(^[^-+0-9#'"\[\]][^\[\]]*$)");
    return form.match(field).hasMatch();
}

std::optional<char16_t> escapedBy(QChar letter) {
    static const QString letters = "abefnrtv'\"?\\", characters = "\a\b\x1B\f\n\r\t\v'\"?\\";
    const qsizetype index = letters.indexOf(letter);
    return index < 0 ? std::nullopt : std::optional(characters[index].unicode());
}

int bytesFor(qint64 number) {
    int bytes = 1;
    while (bytes < 4 && wrappedTo(bytes, number) != number)
        ++bytes;
    return bytes;
}

qint64 wrappedTo(int bytes, qint64 number) {
    const qint64 sign = maskOf(bytes) / 2 + 1;
    return ((number & maskOf(bytes)) ^ sign) - sign;
}

} // namespace rb::ldmicro
