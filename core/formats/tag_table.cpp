#include "core/formats/tag_table.h"

#include "core/base/spelling.h"
#include "core/ladder/formula.h"

namespace rb {
namespace {

using TagColumns = std::array<qsizetype, 6>;

std::optional<TagColumns> readTagHeader(const CsvRow& row) {
    static const std::array<QStringList, 6> headings = {
        QStringList{"name", "tag", "名前", "タグ", "ชื่อ", "แท็ก"},
        QStringList{"operand", "address", "オペランド", "アドレス", "ตัวถูกดำเนินการ", "โอเปอแรนด์", "แอดเดรส"},
        QStringList{"comment", "description", "コメント", "หมายเหตุ", "คำอธิบาย"},
        QStringList{"initial", "initial value", "初期値", "ค่าเริ่มต้น"},
        QStringList{"type", "data type", "型", "データ型", "ชนิด", "ชนิดข้อมูล"},
        QStringList{"retain", "retained", "保持", "停電保持", "คงค่า"}};
    static const QHash<QString, size_t> fields = [] {
        QHash<QString, size_t> byKey;
        for (size_t field = 0; field < headings.size(); ++field)
            for (const QString& heading : headings.at(field))
                byKey.insert(nameKey(heading), field);
        return byKey;
    }();
    TagColumns columns = {-1, -1, -1, -1, -1, -1};
    for (qsizetype cell = 0; cell < row.cells.size(); ++cell)
        if (const auto field = fields.find(nameKey(row.cell(cell))); field != fields.end())
            columns.at(*field) = cell;
    return columns[0] >= 0 && columns[1] >= 0 ? std::optional(columns) : std::nullopt;
}

Result<bool> readRetainCell(const QString& cell) {
    static const QStringList yes = {"1", "yes", "true", "x", "retain", "はい", "ใช่"},
                             no = {"", "0", "no", "false", "いいえ", "ไม่", "ไม่ใช่"};
    if (yes.contains(nameKey(cell)) || no.contains(nameKey(cell)))
        return yes.contains(nameKey(cell));
    return fail(Text::tr("\"%1\" does not say whether the tag is retained. Use 1 or 0.").arg(cell));
}

/// Other programs' tables may have a column of types too, with words such as "Input" or "Bit". Only a type of ours for
/// a D word says anything that the operand does not.
QString ownTypeIn(const QString& cell, const Tag& tag) {
    const bool isOurs = parseDataType(cell) || findBracket(cell) >= 0;
    const bool fits = placeTag({.operand = tag.operand, .type = cell}).has_value();
    return isOurs && (fits || parseOperand(tag.operand).value_or(Operand()).area == Area::Word) ? respelledType(cell)
                                                                                                : QString();
}

Result<Tag> readTagRow(const CsvRow& row, const TagColumns& columns) {
    Tag tag{unguardText(row.cell(columns[0])), restoreLeadingZeros(row.cell(columns[1])),
            unguardText(row.cells.value(columns[2])), unguardText(row.cell(columns[3]))};
    tag.type = ownTypeIn(row.cell(columns[4]), tag);
    const auto named = checkTagName(tag.name).and_then([&] { return placeTag(tag); });
    const auto retain = readRetainCell(row.cell(columns[5]));
    if (!named || !retain)
        return fail(named ? retain.error() : named.error());
    tag.retain = *retain;
    if (!named->isTable() && !named->operand.isReal())
        tag.initial = plainWholeNumber(tag.initial);
    if (const auto retained = checkRetain(tag, named->operand); !retained)
        return fail(retained.error());
    // The checker says of an input that it cannot have a value.
    if (!named->operand.isWritable() && !tag.initial.isEmpty())
        return parseValueFor(named->operand, tag.initial).map([&](int) { return tag; });
    return initialValuesOf(tag, *named).map([&](const std::vector<InitialValue>&) { return tag; });
}

} // namespace

QString tagTableText(const QList<Tag>& tags, QChar separator) {
    const bool hasTypes = std::ranges::any_of(tags, [](const Tag& tag) { return !tag.type.isEmpty() || tag.retain; });
    const auto line = [&](const QStringList& cells) {
        return csvLine(cells.first(hasTypes ? 6 : 4), separator) + "\r\n";
    };
    QString text = line({"name", "operand", "comment", "initial", "type", "retain"});
    for (const Tag& tag : tags) {
        // A tag that is not finished may hold any text where its operand and its value belong.
        const QString initial =
            parseInteger(tag.initial) || parseReal(tag.initial) ? tag.initial : guardText(tag.initial);
        text += line({guardText(tag.name), guardText(tag.operand), guardText(tag.comment), initial, guardText(tag.type),
                      tag.retain ? "1" : ""});
    }
    return text;
}

Outcome<QList<Tag>> readTagTable(const QString& text) {
    const auto rows = readCsv(text);
    if (!rows)
        return tl::unexpected(rows.error());
    const auto header =
        std::find_if(rows->begin(), rows->end(), [](const CsvRow& row) { return readTagHeader(row).has_value(); });
    const TagColumns columns =
        header == rows->end() ? TagColumns{0, 1, 2, 3, 4, 5} : readTagHeader(*header).value_or(TagColumns());
    QList<Tag> tags;
    for (auto row = header == rows->end() ? rows->begin() : header + 1; row != rows->end(); ++row) {
        const auto tag = readTagRow(*row, columns);
        if (!tag)
            return failAtLine(row->line, tag.error());
        tags << *tag;
    }
    return tags;
}

void mergeTags(QList<Tag>& tags, const QList<Tag>& incoming) {
    QHash<QString, qsizetype> positions;
    for (qsizetype i = tags.size() - 1; i >= 0; --i)
        positions.insert(nameKey(tags[i].name), i);
    for (const Tag& tag : incoming) {
        const qsizetype at = positions.value(nameKey(tag.name), tags.size());
        positions.insert(nameKey(tag.name), at);
        if (at == tags.size())
            tags << tag;
        tags[at].operand = tag.operand;
        if (!tag.comment.isEmpty())
            tags[at].comment = tag.comment;
        if (!tag.initial.isEmpty())
            tags[at].initial = tag.initial;
        if (!tag.type.isEmpty())
            tags[at].type = tag.type;
        tags[at].retain = tags[at].retain || tag.retain;
    }
}

} // namespace rb
