#include "core/formats/memory_table.h"

#include "core/base/headed_table.h"
#include "core/base/spelling.h"
#include "core/devices/protocols.h"

#include <QDateTime>

namespace rb {

BackupOrigin backupOrigin(const LinkSettings& link, int station) {
    const QString place = link.transport == TransportKind::Virtual ? "virtual" : link.endpoint;
    const QDateTime now = QDateTime::currentDateTime();
    return {now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODate), infoOf(link.protocol).keyword + ' ' + place,
            station == noStation ? QString() : QString::number(station)};
}

QString memoryTableText(const WordMap& words, const BackupOrigin& origin) {
    const QString rest = ',' + csvLine({origin.date, guardText(origin.device), origin.station}) + "\r\n";
    QString text = "address,value,date,device,station\r\n";
    for (auto word = words.begin(); word != words.end(); ++word)
        text += QString::number(word.key()) + ',' + QString::number(*word) + rest;
    return text;
}

QList<Text> notesOnOrigin(const QString& text, const BackupOrigin& now) {
    const auto table = readHeadedTable(text, {"address", "date", "device", "station"});
    if (!table || table->rows.isEmpty() || table->cell(table->rows.first(), "date").isEmpty())
        return {};
    const CsvRow& row = table->rows.first();
    const QString device = unguardText(table->cell(row, "device")),
                  station = plainWholeNumber(table->cell(row, "station"));
    const Text source =
        station.isEmpty() ? Text::verbatim(device) : Text::tr("%1, station %2").arg(device).arg(station);
    QList<Text> notes = {Text::tr("This backup was taken on %1 from %2.").arg(table->cell(row, "date")).arg(source)};
    if (device != now.device || station != now.station)
        notes << Text::tr(
            "That is another port, protocol or station than this one. Check that it is the right display.");
    return notes;
}

Outcome<WordMap> readMemoryTable(const QString& text, const LinkProfile& profile) {
    const auto table = readHeadedTable(text, {"address", "value"}, {"date"});
    if (!table)
        return tl::unexpected(table.error());
    WordMap words;
    for (const CsvRow& row : table->rows) {
        const auto address = profile.parseAddress(plainWholeNumber(table->cell(row, "address")));
        const auto value = parseSettingNumber("value", plainWholeNumber(table->cell(row, "value")), -0x8000, 0xFFFF);
        if (!address || !value)
            return failAtLine(row.line, address ? value.error() : address.error());
        // The end of "1,234" would stand where the date should.
        const QString date = table->has("date") ? table->cell(row, "date") : QString();
        if (!row.cell(table->width).isEmpty() || (date.size() == 3 && parseInteger(date)))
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
