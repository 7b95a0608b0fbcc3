#pragma once

#include "core/targets/mcs51/assembly/code.h"

/// The hand-written arithmetic that generated code calls. It keeps nothing in RAM, and may change every register.
namespace rb::mcs51 {

/// Assembly that is linked as a whole, or not at all. It calls and jumps only to itself and to those listed after it.
struct Routine {
    QStringList entries;
    QString text;
};

/// For 16 bits. Operands come in r5:r4 and r7:r6, and the result goes back in r5:r4.
std::vector<Routine> wordRoutines();
/// For 32 bits. Operands come in r7:r4 and r3:r0, and the result goes back in r7:r4.
std::vector<Routine> longRoutines();
/// The same for shifts and decimal digits.
std::vector<Routine> digitRoutines();
/// The same for REALs. Each sets the carry if there is no result.
std::vector<Routine> realRoutines();
/// What those use to unpack, round and pack a REAL.
std::vector<Routine> realFormatRoutines();
/// What all for 32 bits share, and the moves between registers and RAM.
std::vector<Routine> registerRoutines();

/// The most cycles that a routine for 16 bits takes.
constexpr int longestWordRoutineCycles = 400;

/// Appends the routines that the code needs, and no others. Gives the most cycles of each entry to those for 32 bits.
QHash<QString, int> linkRoutines(Code& code);

} // namespace rb::mcs51
