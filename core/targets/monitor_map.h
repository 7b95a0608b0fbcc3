#pragma once

#include "core/ladder/program.h"

#include <set>

/// Where firmware in the monitor role shows its memory to Memory Link. docs/firmware.md has the table.
namespace rb::monitorMap {

/// Version 1 has the same words, but for the long counts. Its fingerprint is of the logic alone, and its forces act on
/// the terminals only.
constexpr int version = 2;
constexpr int fingerprintAddress = 20; ///< The high word, the low word, then the version of this map.
constexpr int maskedWriteAddress = 30; ///< Takes three words at once: an address, a mask and a value.
constexpr int forcesAddress = 200; ///< One word a channel: the forced bits in the high byte, their values in the low.
constexpr int longCountsAddress = 1600; ///< For each timer that has one, its time in units of longUnitUs().
constexpr qint64 forceLifeUs = 5'000'000;

/// A word of the map, and for a bit its position there.
struct Entry {
    int address = 0;
    int bit = -1;
};

Entry entryOf(Operand operand);

/// The operands that the firmware of a program has. Of a channel or a D word it always has the whole.
std::set<Operand> operandsOf(const Program& program);

} // namespace rb::monitorMap
