#pragma once

#include "core/targets/mcs51/assembly/code.h"
#include "core/targets/mcs51/codegen/watchdog.h"

namespace rb::mcs51 {

inline const QString wrapRoutine = "count_wrap";
inline const QString scanWaitLabel = "scan_wait";

/// Starts Timer 0 so that the first tick ends one tick from now.
void writePacingStartUp(Code& code, const Pacing& pacing);

/// Waits for the tick, serving the UART meanwhile, and jumps to the next scan.
void writeScanEnd(Code& code, const Pacing& pacing, bool serial, const WatchdogFeeder& watchdog);

/// Adds the variable that keeps the fraction of a cycle, if the tick has one.
void addPacingVariables(MachineProgram& machine);

} // namespace rb::mcs51
