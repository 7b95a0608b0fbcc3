#pragma once

#include "core/ladder/rung.h"

namespace rb {

/// Named sections only divide a ladder: its rungs run from the top, whatever their section. A section's name is kept
/// in its first rung, so these edits pass the name on where that rung comes or goes.

struct LadderSection {
    QString name;
    int first = -1; ///< -1 for no section.
    int count = 0;

    int last() const { return first + count - 1; }
};

/// Rungs above the first name belong to no section.
QList<LadderSection> sectionsOf(const QList<Rung>& rungs);
LadderSection sectionAround(const QList<Rung>& rungs, int index);

/// A section goes only with the last of its rungs.
void removeRungs(QList<Rung>& rungs, int first, int last);

/// Puts rungs before the one at `index`, in the same section as it.
void insertRungsBefore(QList<Rung>& rungs, int index, QList<Rung> added);

/// False for a whole section, and for rungs of several sections.
bool isPartOfOneSection(const QList<Rung>& rungs, int first, int last);
/// Moves rungs one place up (-1) or down (1). At the end of a section, that is into the next one, in the same order.
/// Returns where the first of them is then. A whole section, and rungs of several sections, stay where they are.
int moveRungs(QList<Rung>& rungs, int first, int last, int by);

/// Swaps the section around a rung with the one above (-1) or below (1). Returns where that rung is then.
int moveSection(QList<Rung>& rungs, int index, int by);

} // namespace rb
