#pragma once

#include "core/base/diagnostic.h"

#include <QStringList>

namespace rb {

struct CsvRow {
    QStringList cells;
    int line = 0;

    /// A cell without the spaces around it; empty past the row's end.
    QString cell(qsizetype index) const { return cells.value(index).trimmed(); }
    /// How many cells are not blank.
    int filled() const;
};

/// Reads a table separated by commas, semicolons or tabs, finding out which unless it is given.
/// Rows with no value at all are left out.
Outcome<QList<CsvRow>> readCsv(const QString& text, QChar separator = {});

/// One row, quoted where needed, without its line end.
QString csvLine(const QStringList& cells, QChar separator = ',');

/// Keeps a spreadsheet from taking users' text for a formula, and undoes that.
QString guardText(const QString& text);
QString unguardText(const QString& text);

/// A number as a spreadsheet may have rewritten it ("1.00", "1,0", "1 234", "1E+03"), made plain. Other text is
/// unchanged.
QString plainWholeNumber(const QString& cell);

/// Gives a channel bit back the leading zeros that a spreadsheet took: "1" becomes "0001".
QString restoreLeadingZeros(const QString& cell);

} // namespace rb
