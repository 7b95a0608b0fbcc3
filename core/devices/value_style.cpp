#include "core/devices/value_style.h"

#include "core/base/spelling.h"

#include <QRegularExpression>

#include <cmath>

namespace rb {
namespace {

Result<void> setScale(ValueStyle& style, const QString& text) {
    const auto scale = Decimal::parse(text);
    if (!text.isEmpty() && (!scale || scale->digits <= 0 || scale->digits > 1'000'000 || scale->places > 9))
        return fail(
            Text::tr("\"%1\" is not a scale. Use a number above zero with up to six digits, such as 0.1.").arg(text));
    style.scale = scale ? scale->toString() : QString();
    return {};
}

} // namespace

const NamedChoices& formatChoices() {
    static const auto& all = *new NamedChoices{{"auto", Text::tr("Decimal")},
                                               {"signed", Text::tr("Signed")},
                                               {"unsigned", Text::tr("Unsigned")},
                                               {"hex", Text::tr("Hex")},
                                               {"binary", Text::tr("Binary")},
                                               {"bcd", Text::verbatim("BCD")},
                                               {"signed32", Text::tr("Signed, 32 bits")},
                                               {"unsigned32", Text::tr("Unsigned, 32 bits")},
                                               {"hex32", Text::tr("Hex, 32 bits")},
                                               {"bcd32", Text::tr("BCD, 32 bits")},
                                               {"float", Text::tr("Float")},
                                               {"ascii", Text::tr("Text, ASCII")},
                                               {"jis", Text::tr("Text, JIS X 0201")},
                                               {"shift_jis", Text::tr("Text, Shift_JIS")},
                                               {"tis-620", Text::tr("Text, TIS-620")}};
    return all;
}

const NamedChoices& orderChoices() {
    static const auto& all = *new NamedChoices{{"usual", Text::tr("As the device does")},
                                               {"high-first", Text::verbatim("12345678h = 1234h, 5678h; AB = 4142h")},
                                               {"low-first", Text::verbatim("12345678h = 5678h, 1234h; AB = 4241h")}};
    return all;
}

QStringList keywordsOf(const NamedChoices& choices) {
    QStringList keywords;
    for (const auto& choice : choices)
        keywords << choice.first;
    return keywords;
}

const QList<Setting<ValueStyle>>& valueStyleSettings() {
    using S = Setting<ValueStyle>;
    static const auto& all = *new QList<S>{S::choice("format", &ValueStyle::format, keywordsOf(formatChoices())),
                                           S::choice("order", &ValueStyle::order, keywordsOf(orderChoices())),
                                           S::number("length", &ValueStyle::length, 1, 100),
                                           {"scale", [](const ValueStyle& style) { return style.scale; }, setScale},
                                           S::text("unit", &ValueStyle::unit)};
    return all;
}

Setting<ValueStyle> placesSetting() {
    constexpr int mostPlaces = 9;
    const QString name = "places";
    return {
        name, [](const ValueStyle& style) { return style.places ? QString::number(*style.places) : QString(); },
        [name](ValueStyle& style, const QString& text) -> Result<void> {
            if (!text.isEmpty())
                return parseSettingNumber(name, text, 0, mostPlaces).map([&](int places) { style.places = places; });
            style.places.reset();
            return {};
        }};
}

std::optional<Decimal> Decimal::parse(const QString& text) {
    static const QRegularExpression form("^([-+]?)([0-9]*)(?:[.,]([0-9]*))?$"),
        ambiguous("^[-+]?[1-9][0-9]{0,2},[0-9]{3}$");
    const QString plain = plainSpelling(text).trimmed();
    const auto match = form.match(plain);
    const QString digits = match.captured(2) + match.captured(3);
    if (digits.isEmpty() || digits.size() > 18 || ambiguous.match(plain).hasMatch())
        return std::nullopt;
    return Decimal{(match.captured(1) + digits).toLongLong(), int(match.capturedLength(3))};
}

QString Decimal::toString() const {
    QString text = QString::number(std::abs(digits)).rightJustified(places + 1, '0');
    return (digits < 0 ? "-" : "") + (places > 0 ? text.insert(text.size() - places, '.') : text);
}

double Decimal::toDouble() const {
    return double(digits) / std::pow(10.0, places);
}

} // namespace rb
