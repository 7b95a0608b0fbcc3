#pragma once

#include "core/targets/compiler.h"

namespace rb::mcs51 {

/// What may go wrong on real hardware although the firmware is right: slow scans, shared RAM, pins that need more
/// wiring, and contacts that bounce.
Diagnostics hardwareWarnings(const CompileJob& job, const Firmware& firmware);

} // namespace rb::mcs51
