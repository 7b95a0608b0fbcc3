#include "core/base/headed_table.h"

#include "core/base/spelling.h"

namespace rb {

Outcome<HeadedTable> readHeadedTable(const QString& text, const QStringList& needed, const QStringList& optional) {
    return readCsv(text).and_then([&](const QList<CsvRow>& rows) -> Outcome<HeadedTable> {
        for (qsizetype at = 0; at < rows.size(); ++at) {
            HeadedTable table;
            for (qsizetype column = 0; column < rows[at].cells.size(); ++column) {
                const QString name = nameKey(rows[at].cell(column));
                if (table.has(name))
                    return failAtLine(rows[at].line,
                                      Text::tr("There are two columns called %1. Delete one.").arg(name));
                if (needed.contains(name) || optional.contains(name))
                    table.columns.insert(name, column);
            }
            if (std::all_of(needed.begin(), needed.end(), [&](const QString& name) { return table.has(name); }))
                return HeadedTable{table.columns, rows.mid(at + 1), rows[at].cells.size()};
        }
        return failAtLine(
            1, Text::tr("The table has no header. It needs a row with these names: %1").arg(needed.join(", ")));
    });
}

} // namespace rb
