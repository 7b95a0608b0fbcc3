#pragma once

#include <QColor>

namespace rb {

/// Gives the program its own flat style, in light or dark colours. Icons that were already made keep their colour.
void useColours(bool dark);

/// The one colour for what is chosen, and for the next thing to do.
inline QColor accentColour() {
    return {0x25, 0x68, 0xC4};
}

/// For whatever says that a real device can be changed.
inline QColor harmColour() {
    return {0xC4, 0x1E, 0x3A};
}

/// A checked action that has this property set is shown in that colour, and not in the accent.
constexpr const char* harmProperty = "harms";

} // namespace rb
