#pragma once

#include "core/ladder/rung_diff.h"
#include "core/project/project.h"

namespace rb {

/// How two projects differ.
struct ProjectDiff {
    QList<RungPair> rungs;
    QStringList otherLines; ///< Lines of the project file outside the rungs, each after "-" or "+".

    ProjectDiff(const Project& before, const Project& after);
    bool isEmpty() const;
};

/// The differences as text, with keywords that are the same in every language.
QString diffText(const Project& before, const Project& after, const ProjectDiff& diff);

} // namespace rb
