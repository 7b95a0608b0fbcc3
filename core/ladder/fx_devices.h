#pragma once

#include "core/ladder/operand.h"

#include <optional>

namespace rb {

/// Reads a device of a Mitsubishi FX that has another name here: X and Y in octal, eight of them as K2X0, and the
/// special relays. One that has no equivalent gives the reason. Text of any other form gives nothing.
std::optional<Result<Operand>> parseFxDevice(const QString& text);

/// "X10" for an input, and "Y0" for an output. Empty for any other operand.
QString fxNameOf(Operand operand);

} // namespace rb
