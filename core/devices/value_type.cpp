#include "core/devices/value_type.h"

#include "core/base/spelling.h"
#include "core/devices/packed_text.h"
#include "core/ladder/number.h"

#include <bit>
#include <cmath>

namespace rb {

using Format = ValueFormat;

ValueType::ValueType(const ValueStyle& style, ValueHabits habits, bool isBit) : m_isBit(isBit) {
    if (isBit)
        return;
    m_style = style;
    if (style.format == Format::Automatic)
        m_style.format = habits.isSigned ? Format::Signed : Format::Unsigned;
    if (style.order == WordOrder::Usual)
        m_style.order = habits.highFirst ? WordOrder::HighFirst : WordOrder::LowFirst;
    if (!is(Format::Hex, Format::Hex32) && style.format != Format::Binary && !style.scale.isEmpty())
        m_scale = Decimal::parse(style.scale).value_or(m_scale);
}

quint32 ValueType::bitsOf(const Words& words) const {
    const int high = m_style.order == WordOrder::HighFirst ? 0 : 1;
    return m_style.words() == 1 ? words.value(0) : quint32(words.value(high)) << 16 | words.value(1 - high);
}

Words ValueType::wordsOf(quint32 bits) const {
    const auto high = quint16(bits >> 16), low = quint16(bits);
    if (m_style.words() == 1)
        return {low};
    return m_style.order == WordOrder::HighFirst ? Words{high, low} : Words{low, high};
}

std::optional<qint64> ValueType::integerOf(const Words& words) const {
    const quint32 bits = bitsOf(words);
    if (is(Format::Bcd, Format::Bcd32))
        return parseInteger(QString::number(bits, 16));
    if (m_style.format == Format::Signed)
        return qint16(bits);
    return m_style.format == Format::Signed32 ? qint64(qint32(bits)) : qint64(bits);
}

QString ValueType::text(const Words& words) const {
    if (words.isEmpty())
        return {};
    if (m_style.isText())
        return unpackText(words, m_style);
    const quint32 bits = bitsOf(words);
    if (m_style.format == Format::Float)
        return numberText(
            {std::bit_cast<int>(float(double(std::bit_cast<float>(bits)) * m_scale.toDouble())), NumberType::Real});
    if (m_style.format == Format::Binary)
        return QString::number(bits, 2).rightJustified(16, '0').insert(12, ' ').insert(8, ' ').insert(4, ' ');
    const auto integer = integerOf(words);
    const auto hex = [&] { return "0x" + hexDigits(bits, 4 * m_style.words()); };
    if (is(Format::Hex, Format::Hex32))
        return hex();
    return integer ? scaled(*integer) : "? " + hex();
}

QString ValueType::roundedText(const Words& words) const {
    constexpr double largestPlain = 1e15;
    const auto value = number(words);
    if (m_style.format != Format::Float || !m_style.places || !value || std::abs(*value) >= largestPlain)
        return text(words);
    const QString size = QString::number(std::abs(*value), 'f', *m_style.places);
    return *value < 0 && size.toDouble() != 0 ? '-' + size : size;
}

QString ValueType::textWithUnit(const Words& words) const {
    const bool hasUnit = !words.isEmpty() && !m_style.unit.isEmpty() && !m_style.isText();
    return hasUnit ? roundedText(words) + ' ' + m_style.unit : roundedText(words);
}

std::optional<double> ValueType::number(const Words& words) const {
    if (words.isEmpty() || m_style.isText())
        return std::nullopt;
    if (m_style.format == Format::Float) {
        const double value = double(std::bit_cast<float>(bitsOf(words))) * m_scale.toDouble();
        return std::isfinite(value) ? std::optional(value) : std::nullopt;
    }
    const auto integer = integerOf(words);
    return integer ? std::optional(Decimal{*integer * m_scale.digits, m_scale.places}.toDouble()) : std::nullopt;
}

Result<Words> ValueType::parse(const QString& text) const {
    if (m_style.isText())
        return packText(text, m_style);
    QString plain = plainSpelling(text).trimmed();
    const bool hex = is(Format::Hex, Format::Hex32) || plain.startsWith("0x", Qt::CaseInsensitive);
    // In hex, a unit such as A is also a digit.
    if (const QString unit = (hex ? " " : "") + plainSpelling(m_style.unit);
        !m_style.unit.isEmpty() && plain.endsWith(unit))
        plain = plain.chopped(unit.size()).trimmed();
    if (m_isBit && plain != "0" && plain != "1")
        return fail(Text::tr("\"%1\" is not a value for a bit. Use 0 or 1.").arg(text));
    if (hex || m_style.format == Format::Binary)
        return parseDigits(plain, hex ? 16 : 2);
    return m_style.format == Format::Float ? parseFloat(plain) : parseDecimal(plain);
}

Result<Words> ValueType::parseDigits(const QString& text, int base) const {
    bool valid = false;
    const quint32 highest = m_style.words() == 1 ? 0xFFFF : 0xFFFF'FFFF;
    const quint64 bits = QString(text).remove(' ').toULongLong(&valid, base);
    if (valid && bits <= highest)
        return wordsOf(quint32(bits));
    return fail(base == 2
                    ? Text::tr("\"%1\" is not a word in binary. Use up to 16 digits, each 0 or 1.").arg(text)
                    : Text::tr("\"%1\" is not a value in hex. Use 0 to %2.").arg(text).arg(hexDigits(highest, 4)));
}

Result<Words> ValueType::parseDecimal(const QString& text) const {
    const bool bcd = is(Format::Bcd, Format::Bcd32), wide = m_style.words() == 2;
    const qint64 values = bcd ? (wide ? 100'000'000 : 10'000) : qint64(1) << (wide ? 32 : 16);
    const qint64 lowest = is(Format::Signed, Format::Signed32) ? -values / 2 : 0, highest = lowest + values - 1;
    auto value = Decimal::parse(text);
    if (!value || value->toDouble() < double(lowest - 1) * m_scale.toDouble() ||
        value->toDouble() > double(highest + 1) * m_scale.toDouble())
        value.reset();
    for (; value && value->places > m_scale.places && value->digits % 10 == 0; --value->places)
        value->digits /= 10;
    for (; value && value->places < m_scale.places; ++value->places)
        value->digits *= 10;
    const bool exact = value && value->places == m_scale.places && value->digits % m_scale.digits == 0;
    const qint64 raw = exact ? value->digits / m_scale.digits : 0;
    if (!exact || raw < lowest || raw > highest)
        return fail(Text::tr("\"%1\" does not fit this format. Use %2 to %3, in steps of %4.")
                        .arg(text)
                        .arg(scaled(lowest))
                        .arg(scaled(highest))
                        .arg(scaled(1)));
    return wordsOf(bcd ? QString::number(raw).toUInt(nullptr, 16) : quint32(raw));
}

Result<Words> ValueType::parseFloat(const QString& text) const {
    const auto decimal = Decimal::parse(text);
    bool valid = decimal.has_value();
    const double value = (decimal ? decimal->toDouble() : text.toDouble(&valid)) / m_scale.toDouble();
    if (!valid || !std::isfinite(float(value)))
        return fail(
            Text::tr("\"%1\" is not a number that a float can hold. Use a form such as 12.5 or 1e-3.").arg(text));
    return wordsOf(std::bit_cast<quint32>(text.startsWith('-') ? -std::abs(float(value)) : float(value)));
}

} // namespace rb
