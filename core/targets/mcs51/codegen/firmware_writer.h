#pragma once

#include "core/targets/compiler.h"
#include "core/targets/mcs51/assembly/code.h"
#include "core/targets/mcs51/codegen/allocation.h"
#include "core/targets/mcs51/stage/machine_program.h"

namespace rb::mcs51 {

/// The stack that the firmware of a program is likely to need, before it is written.
int likelyStackBytes(MachineProgram& machine, const Target& target);

/// The whole firmware as assembly: symbols, start-up, the scan, and the routines that it uses.
Lines writeFirmware(const CompileJob& job, const MachineProgram& machine, const Allocation& allocation);

/// The most stack that written firmware can use.
int stackBytesOf(const Lines& lines);

/// The most cycles from the start of one scan to the start of the next, if the tick does not hold it back.
qint64 worstCaseCycles(const Lines& lines, const Target& target);

} // namespace rb::mcs51
