#pragma once

#include "core/base/csv.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// Tags as a table with the columns name, operand, comment and initial.
QString tagTableText(const QList<Tag>& tags, QChar separator = ',');

/// Reads a table of tags. With a header its columns may be in any order; without one they are in the order above.
Outcome<QList<Tag>> readTagTable(const QString& text);

/// Adds tags, and updates those whose name is already there. An empty cell changes nothing.
void mergeTags(QList<Tag>& tags, const QList<Tag>& incoming);

} // namespace rb
