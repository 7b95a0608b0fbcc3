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
    /// Also after a block has changed, and if hasOtherCalls().
    void tagsChanged(const Ladder& ladder);
    /// Whether the rungs now call other instances. Those are names, as tags are.
    bool hasOtherCalls(const Ladder& ladder) const;
    /// Runs the checks that span rungs. Call it after those above.
    void finish(const Ladder& ladder, const std::vector<Use>& outside);

    const Program& program() const { return m_program; }
    const TagIndex& tags() const { return m_tags; }
    /// Those of tags first, then by rung and cell, then those of the blocks.
    const Diagnostics& problems() const { return m_problems; }
    /// Each block on its own, with its variables at the start of the memory for blocks.
    const std::vector<Program>& bodies() const { return m_bodies; }
    /// Every operand that a rung or a tag has taken.
    OperandSet taken() const;

private:
    Checker(const Ladder& body, std::shared_ptr<const BlockTable> blocks);
    void checkTags();
    void warnOfSharedOperand(int tag, std::map<int, int>& tagsByWord);
    void checkBlocks(const Ladder& ladder);

    TagIndex m_tags;
    Program m_program;
    QList<FunctionBlock> m_blocks;
    QList<CallSite> m_calls;
    std::vector<Program> m_bodies;
    Diagnostics m_tagProblems, m_blockProblems;
    Diagnostics m_problems;
    std::map<Operand, Text> m_neverWritten;
};

} // namespace rb
