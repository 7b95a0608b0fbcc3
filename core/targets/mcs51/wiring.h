#pragma once

#include "core/ladder/program.h"
#include "core/targets/target.h"

namespace rb::mcs51 {

/// A CP-32's RAM, which holds its code and its data. The 8255s follow it. It may also show 8000h lower.
constexpr int cp32RamStart = 0x8000, cp32RamEnd = 0xE000;

/// The 8255 that serves a channel of the CP-32: +0 is its input port, +1 its output port, +3 its control register.
int cp32PortBase(int channel);

/// The wiring of any target as pins. On a CP-32 a pin's port is its address.
QList<Pin> pinsOf(const Target& target);

/// A port's levels with all of its outputs off. A pin that is not an output stays high, to work as an input.
int restingLevels(const Target& target, int port);

/// Reports pins that clash, and inputs and outputs that the program uses and that have no pin.
Diagnostics checkPins(const Target& target, const Program& program);

} // namespace rb::mcs51
