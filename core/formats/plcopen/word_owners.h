#pragma once

#include "core/ladder/program.h"

#include <set>

namespace rb::plcopen {

/// Tags may share words, and IEC variables may not. So each word goes to the largest tag that has it, and whatever else
/// lies there is exported as a part of that one. A word that no table or typed tag has is an INT of its own.
class WordOwners {
public:
    WordOwners(const TagIndex& tags, const Program& program);

    /// The position of the table or typed tag that has this word, or the word of this bit. -1 if there is none.
    int ownerOf(Operand operand) const;
    /// The variable or the table that the operand starts in.
    Named variableAt(Operand operand) const;
    /// Whether all of the variable outlasts a power cut.
    bool isRetained(const Named& variable) const;
    /// The tags whose RETAIN is lost, because their words are part of a variable that is not retained.
    QList<int> tagsNotRetained() const;

private:
    const TagIndex& m_tags;
    std::map<int, int> m_tagsByWord;
    std::set<Operand> m_retained; ///< Bare words and single bits.
};

/// The instance whose memory the operand is in, or null.
const Instance* instanceWith(Operand operand, const TagIndex& tags);

} // namespace rb::plcopen
