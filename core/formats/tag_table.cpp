#include "core/formats/tag_table.h"

#include "core/base/spelling.h"

namespace rb {
namespace {

using TagColumns = std::array<qsizetype, 4>;

std::optional<TagColumns> readTagHeader(const CsvRow& row) {
    static const std::array<QStringList, 4> headings = {
        QStringList{"name", "tag", "名前", "タグ", "ชื่อ", "แท็ก"},
        QStringList{"operand", "address", "オペランド", "アドレス", "ตัวถูกดำเนินการ", "โอเปอแรนด์", "แอดเดรส"},
        QStringList{"comment", "description", "コメント", "หมายเหตุ", "คำอธิบาย"},
        QStringList{"initial", "initial value", "初期値", "ค่าเริ่มต้น"}};
    static const QHash<QString, size_t> fields = [] {
        QHash<QString, size_t> byKey;
        for (size_t field = 0; field < headings.size(); ++field)
            for (const QString& heading : headings.at(field))
                byKey.insert(nameKey(heading), field);
        return byKey;
    }();
    TagColumns columns = {-1, -1, -1, -1};
    for (qsizetype cell = 0; cell < row.cells.size(); ++cell)
        if (const auto field = fields.find(nameKey(row.cell(cell))); field != fields.end())
            columns.at(*field) = cell;
    return columns[0] >= 0 && columns[1] >= 0 ? std::optional(columns) : std::nullopt;
}

Result<Tag> readTagRow(const CsvRow& row, const TagColumns& columns) {
    Tag tag{unguardText(row.cell(columns[0])), restoreLeadingZeros(row.cell(columns[1])),
            unguardText(row.cells.value(columns[2])), plainWholeNumber(row.cell(columns[3]))};
    const auto operand = checkTagName(tag.name).and_then([&] { return parseOperand(tag.operand); });
    if (!operand)
        return fail(operand.error());
    if (tag.initial.isEmpty())
        return tag;
    return parseValueFor(*operand, tag.initial).map([&](int) { return tag; });
}

} // namespace

QString tagTableText(const QList<Tag>& tags, QChar separator) {
    QString text = csvLine({"name", "operand", "comment", "initial"}, separator) + "\r\n";
    for (const Tag& tag : tags) {
        // A tag that is not finished may hold any text where its operand and its value belong.
        const QString initial = parseInteger(tag.initial) ? tag.initial : guardText(tag.initial);
        text +=
            csvLine({guardText(tag.name), guardText(tag.operand), guardText(tag.comment), initial}, separator) + "\r\n";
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
        header == rows->end() ? TagColumns{0, 1, 2, 3} : readTagHeader(*header).value_or(TagColumns());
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
    }
}

} // namespace rb
