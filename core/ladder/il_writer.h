#pragma once

#include "core/base/diagnostic.h"
#include "core/ladder/ladder.h"
#include "core/ladder/operand_set.h"

namespace rb {

/// Instruction-list text, and the rungs that could not be put into it.
struct IlText {
    QString text;
    Diagnostics problems; ///< An error for each enabled rung with a broken path, a warning for each disabled one.
};

/// The line of a tag, or of a block's variable.
QString declarationOf(const Tag& tag);

/// Writes a ladder as text that behaves the same. Relays that are not `taken` stand in for the junctions of rungs
/// that are not made of series and parallel parts.
IlText writeInstructionList(const Ladder& ladder, const OperandSet& taken, const QString& notes = {});

} // namespace rb
