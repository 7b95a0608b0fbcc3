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

/// The blocks of the project and of the library.
QList<Suggestion> blocksStartingWith(const QString& start, const TagIndex& tags);

/// The pins that a call has not been given yet, each as "Pin=".
QList<Suggestion> pinsStartingWith(const QString& start, const Element& call, const TagIndex& tags);

/// A name that an element uses, and what it must be there.
struct NeededName {
    QString text;
    Param param = Param::Word;
    NumberType type = NumberType::Int; ///< The likely one: that of its pin, or the widest beside it.
    bool isTable = false;
};

/// One for each operand, and for each name in a formula, a text or a table's position.
QList<NeededName> namesNeededBy(const Element& element, const TagIndex& tags);

bool couldBeNewName(const QString& name, const TagIndex& tags);

/// What a new name could become.
struct TagOffer {
    Tag tag;
    QString title; ///< Such as "Input 3200".
};

/// A tag on a free operand of each kind that fits, or in a block, a variable of each role.
QList<TagOffer> offersFor(const QString& name, const NeededName& need, const OperandSet& taken, bool inBlock);

} // namespace rb
