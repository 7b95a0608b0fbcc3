#pragma once

#include "core/devices/profile.h"
#include "core/ladder/operand.h"

namespace rb {

/// Whatever runs the ladder. Its operands get word numbers, so that every view treats it like any other device.
const Profile& controllerProfile();

Footprint footprintOf(Operand operand);
/// A bare word has no type, so it is an INT. Not valid if the controller has no such word.
Operand operandAt(Footprint footprint);

} // namespace rb
