#pragma once

#include "core/base/csv.h"

#include <QMap>

namespace rb {

/// A table whose columns are found by the names in its header.
struct HeadedTable {
    QMap<QString, qsizetype> columns;
    QList<CsvRow> rows;  ///< Those below the header.
    qsizetype width = 0; ///< Of the header.

    bool has(const QString& name) const { return columns.contains(name); }
    QString cell(const CsvRow& row, const QString& name) const { return row.cell(columns.value(name, -1)); }
    /// Users' text, with its spaces and without the guard against formulas.
    QString text(const CsvRow& row, const QString& name) const {
        return unguardText(row.cells.value(columns.value(name, -1)));
    }
};

/// The header is the first row that has all of `needed`, in any order and letter case.
Outcome<HeadedTable> readHeadedTable(const QString& text, const QStringList& needed, const QStringList& optional = {});

} // namespace rb
