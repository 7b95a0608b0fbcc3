#pragma once

#include "core/base/setting.h"

namespace rb {

/// Automatic follows the type of a tag that has one. Otherwise it is signed for the controller's words and unsigned for
/// a display's.
enum class ValueFormat {
    Automatic,
    Signed,
    Unsigned,
    Hex,
    Binary,
    Bcd,
    Signed32,
    Unsigned32,
    Hex32,
    Bcd32,
    Float,
    Ascii,
    Jis,
    ShiftJis,
    Tis620
};
/// Which half of a 32-bit value, or which of two characters, comes first.
enum class WordOrder { Usual, HighFirst, LowFirst };

/// How words are shown and typed.
struct ValueStyle {
    ValueFormat format = ValueFormat::Automatic;
    WordOrder order = WordOrder::Usual;
    int length = 8; ///< Of a text, in bytes.
    QString scale;  ///< A decimal number by which a raw value is multiplied; empty for 1.
    QString unit;
    std::optional<int> places; ///< The decimal places that a float is shown with.

    bool isText() const { return format >= ValueFormat::Ascii; }
    int words() const { return isText() ? (length + 1) / 2 : format >= ValueFormat::Signed32 ? 2 : 1; }
    bool operator==(const ValueStyle&) const = default;
};

const QList<Setting<ValueStyle>>& valueStyleSettings();
/// It is not among those, as a recipe must keep every digit.
Setting<ValueStyle> placesSetting();

/// Each keyword of a setting, with what the user reads for it.
using NamedChoices = QList<std::pair<QString, Text>>;
const NamedChoices& formatChoices();
/// They are named by example.
const NamedChoices& orderChoices();
QStringList keywordsOf(const NamedChoices& choices);

/// A decimal number held exactly: digits / 10^places.
struct Decimal {
    qint64 digits = 0;
    int places = 0;

    /// Takes a decimal point or a decimal comma, but not "1,000", which could be either one or a thousand.
    static std::optional<Decimal> parse(const QString& text);
    QString toString() const;
    double toDouble() const;
};

} // namespace rb
