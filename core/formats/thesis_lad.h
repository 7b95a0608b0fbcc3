#pragma once

#include "core/project/project_file.h"

namespace rb {

/// Imports a `.LAD` file of the thesis's editor: one grid of eight columns, which is cut into rungs.
Outcome<LoadedProject> importThesisLad(const QByteArray& bytes);

} // namespace rb
