#pragma once

#include "editor/ladder/suggestions.h"

namespace rb {

/// What could finish the last name of an element that is being typed.
struct Completion {
    QList<Suggestion> suggestions;
    qsizetype replaced = 0; ///< How many characters at the end each of them takes the place of.
};

/// Of an element that is being typed, if its next word is one.
std::optional<Param> parameterAfter(const QStringList& words);

/// `words` are those before the last, and `start` is the last as far as it goes. With `offersAll`, there is a list even
/// before its first letter.
Completion completeArgument(const QStringList& words, const QString& start, const Checker& checked, bool offersAll);

} // namespace rb
