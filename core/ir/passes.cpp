#include "core/ir/passes.h"

namespace rb::ir {

void optimise(IrProgram& program) {
    constexpr int mostRounds = 8;
    size_t before = SIZE_MAX;
    for (int round = 0; round < mostRounds; ++round) {
        removeDeadCode(program);
        findRanges(program);
        foldConstants(program);
        removeDeadCode(program);
        narrowCounters(program);
        inlineTemporaries(program);
        mergeBranches(program);
        size_t statements = 0;
        program.forEachStatement([&](const Statement&) { ++statements; });
        if (std::exchange(before, statements) == statements)
            break;
    }
    findRanges(program);
    foldConstants(program);
    formMasks(program);
    shareTemporaries(program);
}

} // namespace rb::ir
