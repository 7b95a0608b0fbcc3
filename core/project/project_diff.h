#pragma once

#include "core/ladder/rung_diff.h"
#include "core/project/project.h"

namespace rb {

/// The rungs of a function block, beside those of the block with its name in the other project.
struct BlockDiff {
    QString name;
    Ladder before, after; ///< Its bodies. That of a project which lacks the block is empty.
    QList<RungPair> rungs;
};

/// How two projects differ.
struct ProjectDiff {
    QList<RungPair> rungs;
    QList<BlockDiff> blocks; ///< Those with a rung that differs.
    QStringList otherLines;  ///< Lines of the project file outside the rungs, each after "-" or "+".

    ProjectDiff(const Project& before, const Project& after);
    bool isEmpty() const;
};

/// The differences as text, with keywords that are the same in every language.
QString diffText(const Project& before, const Project& after, const ProjectDiff& diff);

} // namespace rb
