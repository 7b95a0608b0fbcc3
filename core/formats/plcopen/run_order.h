#pragma once

#include "core/formats/imported_program.h"
#include "core/formats/plcopen/user_blocks.h"

#include <QDate>

namespace rb::plcopen {

/// When the project was last saved, or else when it was made. Not valid if it has no date that can be true.
QDate dateOf(const XmlElement& project);

/// The order of the editor that saved a file on this date. With no date it is the standard's: from the top.
CoilOrder orderOfEditor(QDate saved);

/// The nodes that run in their own right, in their turns.
std::vector<int> findRoots(const Diagram& diagram, CoilOrder order);

/// The variables and blocks that the two orders write or read in another sequence. If there are none, the diagram
/// behaves the same in both.
QStringList namesThatOrderAffects(const Diagram& diagram, const BodyContext& context);

} // namespace rb::plcopen
