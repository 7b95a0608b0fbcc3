#pragma once

#include "core/ladder/ladder.h"
#include "core/ladder/source_map.h"

namespace rb {

/// A comment that starts with this holds an instruction of a disabled rung.
inline const QString ilDisabledMark = "DISABLED ";
/// A comment of just this ends the comment of a rung that has no elements.
inline const QString ilBlankMark = "EMPTY";

/// What an instruction list holds.
struct IlContents {
    Ladder ladder;
    QString notes; ///< The comments at the top that belong to no rung.
    SourceMap lines;
};

/// Reads instruction-list text. Only faults of form are reported: operands are the checker's business.
Outcome<IlContents> readInstructionList(const QString& text);

} // namespace rb
