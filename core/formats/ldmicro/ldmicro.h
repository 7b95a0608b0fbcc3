#pragma once

#include "core/project/project_file.h"

namespace rb {

/// Imports an LDmicro program, format 0.1 or 0.2.
Outcome<LoadedProject> importLdmicro(const QString& text);

} // namespace rb
