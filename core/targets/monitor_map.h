#pragma once

#include "core/ladder/program.h"

#include <set>

/// Where firmware in the monitor role shows its memory to Memory Link. docs/firmware.md has the table.
namespace rb::monitorMap {

/// Version 1 has the same words, but for the long counts and the blocks. Its fingerprint is of the logic alone, and its
/// forces act on the terminals only.
constexpr int version = 2;
constexpr int fingerprintAddress = 20; ///< The high word, the low word, then the version of this map.
constexpr int maskedWriteAddress = 30; ///< Takes three words at once: an address, a mask and a value.
constexpr int forcesAddress = 200; ///< One word a channel: the forced bits in the high byte, their values in the low.
constexpr qint64 forceLifeUs = 5'000'000;

/// A word of the map, and for a bit its position there.
struct Entry {
    int address = 0;
    int bit = -1;
};

/// The map ends at word 9999, as a GP's memory does. So of all that blocks may have it has room only for the first.
bool reaches(Operand operand);
/// Of a 32-bit value, the low word.
Entry entryOf(Operand operand);
/// Where a timer that has a long count shows its time, in units of longUnitUs().
int longCountAddress(Operand timer);

/// The operands that the firmware of a program shows. Of a channel it has the whole, and of D words the bare ones.
std::set<Operand> operandsOf(const Program& program);

} // namespace rb::monitorMap
