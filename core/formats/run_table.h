#pragma once

#include "core/base/csv.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// The values to set before each scan of a run.
struct RunTable {
    QList<Operand> columns;
    std::vector<std::optional<int>> values; ///< Row by row. An empty cell keeps the operand's value.
    Diagnostics notes;

    qsizetype rows() const { return columns.isEmpty() ? 0 : qsizetype(values.size()) / columns.size(); }
};

/// Reads a column's name. An import gives a variable that is called like a special relay, such as First_scan, a final
/// underscore; here its first name still means the variable.
Result<Operand> resolveColumn(const QString& name, const TagIndex& tags);

Outcome<RunTable> readRunTable(const QString& text, const TagIndex& tags);

} // namespace rb
