#pragma once

#include "core/devices/value_style.h"
#include "core/ladder/number.h"

namespace rb {

/// The decimal places of a REAL on a screen, where none were chosen.
constexpr int usualPlacesOnScreen = 2;

/// The style of a value that has a type in the ladder. The type gives the format where none was chosen, and a format
/// of one word grows to hold all of a 32-bit value. An error calls the value by `name`.
Result<ValueStyle> styleForType(ValueStyle style, NumberType type, const QString& name);

} // namespace rb
