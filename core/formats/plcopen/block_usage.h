#pragma once

#include "core/ladder/checker.h"

#include <QSet>

namespace rb::plcopen {

/// What the rest of the ladder does with a function block, as far as its export depends on that.
struct BlockUsage {
    bool mayRest = false;       ///< One of its instances may miss a scan.
    bool inputsAreRead = false; ///< By rungs outside it.
    QSet<int> timersRead;       ///< Those whose words the rungs outside read.
};

/// The positions of the blocks, each after those that it calls.
std::vector<int> calledFirst(const BlockTable& blocks);

/// One for each block of a ladder that has no errors.
std::vector<BlockUsage> findBlockUsage(const Checker& checker);

} // namespace rb::plcopen
