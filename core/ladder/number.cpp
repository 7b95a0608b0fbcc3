#include "core/ladder/number.h"

#include "core/base/spelling.h"

#include <QRegularExpression>

#include <array>
#include <bit>
#include <charconv>
#include <cmath>

namespace rb {
namespace {

QString realText(float value) {
    constexpr int lowestPlainPower = -4, highestPlainPower = 15;
    std::array<char, 32> buffer{};
    const char* end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::scientific).ptr;
    QString scientific = QString::fromLatin1(buffer.data(), end - buffer.data());
    const int power = scientific.section('e', 1).toInt();
    if (!std::isfinite(value) || power < lowestPlainPower || power > highestPlainPower)
        return scientific;
    QString digits = scientific.section('e', 0, 0).remove('.').remove('-');
    if (power < 0)
        digits.prepend("0." + QString(-power - 1, '0'));
    else if (digits.size() > power + 1)
        digits.insert(power + 1, '.');
    else
        digits = digits.leftJustified(power + 1, '0');
    return std::signbit(value) ? '-' + digits : digits;
}

} // namespace

double Number::toDouble() const {
    return isReal() ? double(std::bit_cast<float>(value)) : double(value);
}

QString keywordOf(NumberType type) {
    constexpr std::array keywords = {"INT", "UINT", "DINT", "REAL"};
    return keywords.at(size_t(type));
}

qint64 lowestOf(NumberType type) {
    return type == NumberType::UInt ? 0 : -highestOf(type) - 1;
}

qint64 highestOf(NumberType type) {
    if (type == NumberType::Int)
        return INT16_MAX;
    return type == NumberType::UInt ? UINT16_MAX : INT32_MAX;
}

int wrappedTo(NumberType type, qint64 value) {
    if (type == NumberType::Int)
        return qint16(value);
    return type == NumberType::UInt ? int(quint16(value)) : int(value);
}

QString numberText(Number number) {
    return number.isReal() ? realText(std::bit_cast<float>(number.value)) : QString::number(number.value);
}

std::optional<int> parseReal(const QString& text) {
    static const QRegularExpression form(R"(^\+?(?!\+|(?<=\+)-)(-?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)$)");
    const QByteArray digits = form.match(plainSpelling(text).trimmed()).captured(1).toLatin1();
    if (digits.isEmpty())
        return std::nullopt;
    // Not by way of a double, which would round twice.
    float value = 0;
    const bool inRange = std::from_chars(digits.begin(), digits.end(), value).ec == std::errc();
    if (!inRange && std::abs(digits.toDouble()) > 1)
        return std::nullopt;
    return std::fpclassify(value) == FP_SUBNORMAL ? 0 : std::bit_cast<int>(value);
}

} // namespace rb
