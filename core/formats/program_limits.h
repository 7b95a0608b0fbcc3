#pragma once

#include "core/base/diagnostic.h"

namespace rb {

enum class TextKind { Project, InstructionList, Ldmicro, Hex };

/// Refuses a program's text that is past a limit in one quick pass, before a reader spends time and memory on it.
Outcome<void> checkProgramLimits(QStringView text, TextKind kind);

} // namespace rb
