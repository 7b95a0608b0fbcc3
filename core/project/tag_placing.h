#pragma once

#include "core/project/project.h"

namespace rb {

/// The operand for a tag that is to get another type: its own if the type fits there, or else a free one. It is never
/// moved away from an address that something else uses or exchanges.
Result<QString> operandForType(const Project& project, int tag, const QString& type);

} // namespace rb
