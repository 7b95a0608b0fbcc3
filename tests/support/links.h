#pragma once

#include "comms/protocol/messages.h"

namespace rb::test {

/// Settings from words such as "protocol=gv sum=on".
LinkSettings linkFrom(const QString& words);

/// One setting for each protocol, mode and option that changes the frames.
QStringList everyMode();

} // namespace rb::test
