#pragma once

#include "core/ladder/checker.h"
#include "core/ladder/operand_set.h"

namespace rb {

/// Something that could be typed for an operand.
struct Suggestion {
    QString text;
    QString note;
};

/// The tags and special relays that fit, and start with this text.
QList<Suggestion> namesStartingWith(const QString& start, Param param, const TagIndex& tags);

/// Enough to choose from with the mouse alone: free operands, tags, operands in use, and likely times and numbers.
QList<Suggestion> everySuggestion(Param param, const Checker& checked);

/// An operand that a new tag could be given.
struct FreeOperand {
    Operand operand;
    QString title; ///< Such as "Input 3200".
};
QList<FreeOperand> freeOperandsFor(Param param, const OperandSet& taken);

} // namespace rb
