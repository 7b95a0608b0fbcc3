#pragma once

#include "core/base/diagnostic.h"

namespace rb {

constexpr int maxTextLines = 2'000'000;
/// Words of a program, or cells of a table.
constexpr int maxTextItems = 8'000'000;

enum class TextKind { Project, InstructionList, Ldmicro, Table, Hex };

/// Refuses a text that is past a limit in one quick pass, before a reader spends time and memory on it.
/// A table's cells are counted by its `separator`.
Outcome<void> checkTextLimits(QStringView text, TextKind kind, QChar separator = {});

} // namespace rb
