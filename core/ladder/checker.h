#pragma once

#include "core/ladder/ladder.h"
#include "core/ladder/operand_set.h"
#include "core/ladder/program.h"

namespace rb {

/// Turns a ladder into a Program and a list of problems, and keeps both current while the ladder is edited.
/// Only the rungs that an edit concerns are traced again.
class Checker {
public:
    Checker() = default;
    /// `outside` lists the operands that something other than the rungs reads or writes.
    explicit Checker(const Ladder& ladder, const std::vector<Use>& outside = {});

    /// After `removed` rungs at `first` were replaced by `added` rungs.
    void rungsChanged(const Ladder& ladder, int first, int removed, int added);
    void tagsChanged(const Ladder& ladder);
    /// Runs the checks that span rungs. Call it after the two above.
    void finish(const Ladder& ladder, const std::vector<Use>& outside);

    const Program& program() const { return m_program; }
    const TagIndex& tags() const { return m_tags; }
    /// Those of tags first, then by rung and cell.
    const Diagnostics& problems() const { return m_problems; }
    /// Every operand that a rung or a tag has taken.
    OperandSet taken() const;

private:
    void checkTags();

    TagIndex m_tags;
    Program m_program;
    Diagnostics m_tagProblems;
    Diagnostics m_problems;
    /// Kept between checks, as wording thousands of these anew would be most of the time of an edit.
    std::map<Operand, Text> m_neverWritten;
};

} // namespace rb
