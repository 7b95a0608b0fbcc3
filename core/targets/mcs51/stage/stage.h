#pragma once

#include "core/targets/compiler.h"
#include "core/targets/mcs51/stage/machine_program.h"

namespace rb::mcs51 {

/// Lowers the job's ladder, adds the 8051's own work to it, and optimises the whole.
Result<MachineProgram> makeMachineProgram(const CompileJob& job);

} // namespace rb::mcs51
