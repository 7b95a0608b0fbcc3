#pragma once

#include "core/ladder/tag_index.h"
#include "core/targets/mcs51/stage/machine_program.h"
#include "core/targets/target.h"

namespace rb::mcs51 {

/// Where a variable is kept.
struct Home {
    enum class Space { Nowhere, Bit, Direct, Indirect, External };

    Space space = Space::Nowhere;
    int address = 0; ///< Of a bit in the space Bit, else of the first byte.
    int bit = -1;    ///< For a bit that shares a byte outside the bit-addressable RAM.
    QString symbol;
    bool isTable = false;

    /// Whether it has one symbol and offsets, and not a symbol for each byte.
    bool hasOffsets() const { return isTable || space == Space::External; }
    QString byteSymbol(int byte) const;
    bool isBitAddressable() const {
        return space == Space::Bit || (space == Space::Direct && !isTable && address >= 0x20 && address < 0x30);
    }
};

struct Allocation {
    std::vector<Home> homes; ///< By variable.
    std::vector<VariableId> inRam;
    int stackBottom = 0;
    int internalTop = 0; ///< The highest address that holds a variable.
    int internalBytes = 0;
    int externalStart = 0;
    int externalBytes = 0;
    int missingBytes = 0; ///< How much did not fit.
    std::map<int, double> bytesByRung;
};

/// What the user calls a variable, if anything.
QString nameOf(const Variable& variable, const TagIndex& tags);

/// Gives the bit-addressable RAM to the bits most used, the rest of the direct RAM to the bytes most used, and
/// spills the others to an 8052's upper RAM or a CP-32's external RAM.
Allocation allocate(MachineProgram& machine, const Target& target, const TagIndex& tags, int stackBytes);

} // namespace rb::mcs51
