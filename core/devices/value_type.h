#pragma once

#include "core/devices/value_style.h"
#include "core/devices/word_block.h"

namespace rb {

/// What a device does where a style leaves it open.
struct ValueHabits {
    bool isSigned = false;
    bool highFirst = false;
};

/// The type of a value in a device. It turns words into the text of a value, and that same text back into the same
/// words.
class ValueType {
public:
    ValueType() = default;
    /// A bit is one word that is 0 or 1, whatever the style.
    ValueType(const ValueStyle& style, ValueHabits habits, bool isBit);

    /// Without the unit. Empty for no words.
    QString text(const Words& words) const;
    /// The same, but a float is rounded to the style's decimal places.
    QString roundedText(const Words& words) const;
    /// Rounded too.
    QString textWithUnit(const Words& words) const;
    /// Scaled. Nothing for a text, for invalid BCD and for a float that is not finite.
    std::optional<double> number(const Words& words) const;
    /// Refuses what the words cannot hold exactly, but rounds a float. The unit may follow.
    Result<Words> parse(const QString& text) const;

    bool isBit() const { return m_isBit; }
    const ValueStyle& style() const { return m_style; }
    bool operator==(const ValueType& other) const { return m_isBit == other.m_isBit && m_style == other.m_style; }

private:
    bool is(ValueFormat narrow, ValueFormat wide) const { return m_style.format == narrow || m_style.format == wide; }
    quint32 bitsOf(const Words& words) const;
    Words wordsOf(quint32 bits) const;
    std::optional<qint64> integerOf(const Words& words) const;
    QString scaled(qint64 raw) const { return Decimal{raw * m_scale.digits, m_scale.places}.toString(); }
    Result<Words> parseDigits(const QString& text, int base) const;
    Result<Words> parseDecimal(const QString& text) const;
    Result<Words> parseFloat(const QString& text) const;

    ValueStyle m_style{ValueFormat::Unsigned};
    Decimal m_scale{1};
    bool m_isBit = false;
};

} // namespace rb
