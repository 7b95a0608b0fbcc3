#include "core/formats/memory_table.h"

#include "core/base/headed_table.h"

namespace rb {

QString memoryTableText(const WordMap& words) {
    QString text = "address,value\r\n";
    for (auto word = words.begin(); word != words.end(); ++word)
        text += QString::number(word.key()) + ',' + QString::number(*word) + "\r\n";
    return text;
}

Outcome<WordMap> readMemoryTable(const QString& text, const LinkProfile& profile) {
    const auto table = readHeadedTable(text, {"address", "value"});
    if (!table)
        return tl::unexpected(table.error());
    WordMap words;
    for (const CsvRow& row : table->rows) {
        const auto address = profile.parseAddress(plainWholeNumber(table->cell(row, "address")));
        const auto value = parseSettingNumber("value", plainWholeNumber(table->cell(row, "value")), -0x8000, 0xFFFF);
        if (!address || !value)
            return failAtLine(row.line, address ? value.error() : address.error());
        if (!row.cell(table->width).isEmpty())
            return failAtLine(
                row.line,
                Text::tr("This row has more cells than the header. A number may have been split at a comma."));
        if (words.value(*address, quint16(*value)) != quint16(*value))
            return failAtLine(
                row.line,
                Text::tr("Word %1 is given twice, with different values. Delete one of the rows.").arg(*address));
        words.insert(*address, quint16(*value));
    }
    if (words.isEmpty())
        return failAtLine(1, Text::tr("The table has no rows below its header."));
    return words;
}

RestorePlan planRestore(const WordMap& words, const LinkProfile& profile, RestoreExtras extras) {
    RestorePlan plan;
    for (auto word = words.begin(); word != words.end(); ++word) {
        const int address = word.key();
        if (profile.isReadOnly(address) || (!extras.systemArea && profile.isSystem(address)))
            plan.displaysOwn.insert(address, *word);
        else if (!extras.reservedArea && profile.isInReservedArea(address))
            plan.reserved.insert(address, *word);
        else
            plan.written.insert(address, *word);
    }
    return plan;
}

QList<Text> wordsLeftAlone(const RestorePlan& plan) {
    QList<Text> notes;
    if (!plan.displaysOwn.isEmpty())
        notes << Text::tr("These words belong to the display, and are left alone: %1")
                     .arg(rangesText(blocksOf(plan.displaysOwn)));
    if (!plan.reserved.isEmpty())
        notes << Text::tr("These words are in the reserved area, and are left alone unless you ask for it: %1")
                     .arg(rangesText(blocksOf(plan.reserved)));
    return notes;
}

} // namespace rb
