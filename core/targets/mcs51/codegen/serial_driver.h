#pragma once

#include "core/targets/mcs51/assembly/code.h"
#include "core/targets/mcs51/assembly/timing.h"
#include "core/targets/target.h"

/// The UART without interrupts. Polls throughout the code put received bytes into a ring. Between scans the protocol
/// runs as a task: straight code that gives way in serial_get, serial_put, serial_yield and serial_pause.
namespace rb::mcs51 {

inline const QString receiveRoutine = "serial_receive";

/// The machine cycles that one character takes on the line.
double cyclesPerCharacter(const Target& target);

/// Refuses a speed that the clock cannot make, or is too slow to poll for.
Result<void> checkSerialSpeed(const Target& target);

void writeSerialStartUp(Code& code, const Target& target);
/// serial_service, the helpers and the role's task.
void writeSerialService(Code& code, const Target& target, bool readsPairs);
/// The routine that the polls call.
void writeSerialReceiver(Code& code, const Target& target);

Timing::Rules serialTimingRules();

/// The tasks of the two roles. Each starts at the label serial_task.
QString monitorTask(bool readsPairs);
QString hostTask(const Target& target);

} // namespace rb::mcs51
