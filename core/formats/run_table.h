#pragma once

#include "core/formats/csv.h"
#include "core/ladder/tag.h"

namespace rb {

/// The values to set before each scan of a run.
struct RunTable {
    QList<Operand> columns;
    std::vector<std::optional<qint16>> values; ///< Row by row. An empty cell keeps the operand's value.
    Diagnostics notes;

    qsizetype rows() const { return columns.isEmpty() ? 0 : qsizetype(values.size()) / columns.size(); }
};

Outcome<RunTable> readRunTable(const QString& text, const TagIndex& tags);

} // namespace rb
