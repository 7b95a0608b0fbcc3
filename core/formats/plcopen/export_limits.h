#pragma once

#include "core/formats/plcopen/declarations.h"
#include "core/formats/plcopen/timer_plan.h"

namespace rb::plcopen {

/// For a program or one block's body: an error for each element that cannot be exported, and a warning for whatever can
/// behave differently.
Diagnostics findExportLimits(const Program& body, const Declarations& declarations, const TimerPlan& timers);

} // namespace rb::plcopen
