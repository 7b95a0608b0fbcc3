#pragma once

#include "app/gui/firmware_commands.h"
#include "app/gui/run_commands.h"

namespace rb {

/// Fills the window's row of tool bars, and shows only those that the job and the mode have a use for.
void addToolBars(Panes& panes, const QList<QAction*>& fileActions, RunCommands& run, const FirmwareCommands& firmware);

} // namespace rb
