#pragma once

#include "core/ladder/operand.h"

#include <map>
#include <optional>
#include <vector>

namespace rb::ir {

/// D words that must share one variable, because a table or a wide number lies across them.
struct WordRun {
    int first = 0, words = 1;
    std::optional<NumberType> whole; ///< The type in which all of it is used as one number, if it is.
    bool byWords = false;            ///< It is also used in some other way.

    Operand operand() const { return Operand::word(first, whole.value_or(NumberType::Int)); }
};

/// Finds those runs from all the ways in which a program uses its words.
class WordLayout {
public:
    /// A length above 1 is that of a table whose position can change. Any operand but a D word or its bit is ignored.
    void note(Operand operand, int length = 1);
    /// With `allByWords`, something outside the program can reach each word.
    void finish(bool allByWords);

    /// Null for a word that is only ever an INT of its own.
    const WordRun* runAt(int index) const;

private:
    struct View {
        int first = 0, words = 1;
        std::optional<NumberType> number; ///< Nothing for a table, or for a bit.
    };

    std::vector<View> m_views;
    std::map<int, WordRun> m_runs; ///< By their first word.
};

} // namespace rb::ir
