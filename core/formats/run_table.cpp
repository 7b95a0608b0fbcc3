#include "core/formats/run_table.h"

#include "core/base/spelling.h"
#include "core/base/text_limits.h"
#include "core/ladder/operand_set.h"

namespace rb {
namespace {

/// For each cell of a header, its operand; none for a blank cell.
Result<QList<Operand>> readRunHeader(const CsvRow& row, const TagIndex& tags) {
    QList<Operand> operands;
    OperandSet seen;
    for (qsizetype i = 0; i < row.cells.size(); ++i) {
        const QString name = row.cell(i);
        const auto operand = name.isEmpty() ? Operand() : resolveColumn(restoreLeadingZeros(name), tags);
        if (!operand)
            return fail(operand.error());
        if (operand->isValid() && !operand->isSettable())
            return fail(Text::tr("%1 cannot be set: only the controller changes it.").arg(name));
        if (operand->isValid() && !seen.insert(*operand))
            return fail(Text::tr("%1 has two columns. Remove one of them.").arg(name));
        operands << *operand;
    }
    return operands;
}

bool holdsOnlyValues(const CsvRow& row) {
    for (qsizetype i = 0; i < row.cells.size(); ++i)
        if (const QString cell = row.cell(i); !cell.isEmpty() && (cell.size() == 4 || !parseInteger(cell)))
            return false;
    return true;
}

/// Passes over titles. A row of plain values is never taken for the header, so a misspelt header is reported.
qsizetype findRunHeader(const QList<CsvRow>& rows, const TagIndex& tags) {
    constexpr qsizetype maxTitleRows = 5;
    for (qsizetype i = 0; i < std::min(rows.size(), maxTitleRows + 1); ++i) {
        if (i > 0 && holdsOnlyValues(rows[i]))
            return i - 1;
        if (readRunHeader(rows[i], tags))
            return i;
    }
    return 0;
}

} // namespace

Result<Operand> resolveColumn(const QString& name, const TagIndex& tags) {
    const bool renamed = specialNames().contains(plainSpelling(name).toUpper()) && tags.find(name + '_') >= 0;
    return tags.resolve(renamed ? name + '_' : name);
}

Outcome<RunTable> readRunTable(const QString& text, const TagIndex& tags) {
    const auto rows = readCsv(text);
    if (!rows)
        return tl::unexpected(rows.error());
    if (rows->isEmpty())
        return failAtLine(1, Text::tr("The table is empty. Its first row should name operands or tags."));
    const qsizetype headerAt = findRunHeader(*rows, tags);
    const auto header = readRunHeader(rows->at(headerAt), tags);
    if (!header)
        return failAtLine(rows->at(headerAt).line, header.error());
    RunTable table;
    if (headerAt > 0)
        table.notes << warningAt(
            {.line = rows->first().line},
            Text::tr("What stands above the header in line %1 was taken for a title.").arg(rows->at(headerAt).line));
    std::copy_if(header->begin(), header->end(), std::back_inserter(table.columns),
                 [](Operand each) { return each.isValid(); });
    if ((rows->size() - headerAt) * header->size() > maxTextItems) // Short rows count in full.
        return failAtLine(rows->at(headerAt).line,
                          Text::tr("There are more than %1 words or cells, which is the limit.").arg(maxTextItems));
    for (const CsvRow& row : rows->mid(headerAt + 1)) {
        for (qsizetype i = 0; i < std::max(row.cells.size(), header->size()); ++i) {
            const Operand operand = header->value(i);
            const QString cell = row.cell(i);
            if (!operand.isValid() && !cell.isEmpty())
                return failAtLine(
                    row.line,
                    Text::tr("Column %1 has a value but no heading. Name it, or remove the value.").arg(i + 1));
            if (!operand.isValid())
                continue;
            table.values.emplace_back();
            if (cell.isEmpty())
                continue;
            const auto value =
                parseValueFor(operand, operand.isReal() ? cell : plainWholeNumber(cell), rows->at(headerAt).cell(i));
            if (!value)
                return failAtLine(row.line, value.error());
            table.values.back() = *value;
        }
    }
    return table;
}

} // namespace rb
