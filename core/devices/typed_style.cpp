#include "core/devices/typed_style.h"

namespace rb {
namespace {

ValueFormat formatOf(NumberType type) {
    switch (type) {
    case NumberType::Int: break;
    case NumberType::UInt: return ValueFormat::Unsigned;
    case NumberType::DInt: return ValueFormat::Signed32;
    case NumberType::Real: return ValueFormat::Float;
    }
    return ValueFormat::Signed;
}

/// Nothing if it would show the bits of a REAL as a decimal number, or has no form for two words.
std::optional<ValueFormat> widened(ValueFormat format, NumberType type) {
    if (format == ValueFormat::Hex)
        return ValueFormat::Hex32;
    if (type == NumberType::Real || format == ValueFormat::Binary)
        return std::nullopt;
    if (format == ValueFormat::Bcd)
        return ValueFormat::Bcd32;
    return format == ValueFormat::Unsigned ? ValueFormat::Unsigned32 : ValueFormat::Signed32;
}

} // namespace

Result<ValueStyle> styleForType(ValueStyle style, NumberType type, const QString& name) {
    if (style.format == ValueFormat::Automatic)
        style.format = formatOf(type);
    if (style.isText() || style.words() >= wordsOf(type))
        return style;
    const auto wide = widened(style.format, type);
    if (!wide)
        return fail(Text::tr("%1 is a %2, and this format shows only one word. Choose Decimal or Hex.")
                        .arg(name)
                        .arg(keywordOf(type)));
    style.format = *wide;
    return style;
}

} // namespace rb
