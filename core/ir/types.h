#pragma once

#include "core/ladder/number.h"

#include <QtGlobal>

namespace rb::ir {

struct Range {
    qint64 lowest = 0;
    qint64 highest = 0;

    bool isSingle() const { return lowest == highest; }
    bool within(const Range& other) const { return lowest >= other.lowest && highest <= other.highest; }
    bool operator==(const Range&) const = default;
};

constexpr Range bitRange{0, 1};
constexpr Range byteRange{0, 0xFF};
constexpr Range wordRange{-0x8000, 0x7FFF};

/// The numbers go from narrow to wide. Signed ones are in two's complement.
enum class Type { Bool, UInt8, Int16, UInt16, Int32, UInt32, Int64 };

int bitsOf(Type type);
Range boundsOf(Type type);
/// The type that holds a number of the ladder.
Type typeFor(NumberType type);

/// The narrowest type of number that holds all of the range.
Type numberTypeFor(Range range);

} // namespace rb::ir
