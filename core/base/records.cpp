#include "core/base/records.h"

namespace rb {
namespace {

constexpr size_t maxRecordDepth = 8;

bool isConflictMarker(const QString& line) {
    return line.startsWith("<<<<<<<") || line.startsWith("=======") || line.startsWith(">>>>>>>") ||
           line.startsWith("|||||||");
}

Outcome<std::vector<Record>> readRecords(const QStringList& lines, int first) {
    Record root;
    std::vector<std::pair<qsizetype, Record*>> open = {{-1, &root}};
    for (int number = first + 1; number <= lines.size(); ++number) {
        const QString& text = lines[number - 1];
        if (isConflictMarker(text))
            return failAtLine(
                number,
                Text::tr(
                    "This is a git conflict marker. Resolve the merge in a text editor, then open the file again."));
        auto line = splitWords(text);
        if (!line)
            return failAtLine(number, line.error());
        if (line->words.isEmpty())
            continue;
        const qsizetype indent =
            std::find_if_not(text.begin(), text.end(), [](QChar c) { return c.isSpace(); }) - text.begin();
        while (open.back().first >= indent)
            open.pop_back();
        if (open.size() > maxRecordDepth)
            return failAtLine(number, Text::tr("This line is indented too deeply. The file is damaged."));
        std::vector<Record>& siblings = open.back().second->children;
        const QString keyword = line->words.takeFirst().text;
        siblings.push_back({keyword, std::move(line->words), number, {}});
        open.emplace_back(indent, &siblings.back());
    }
    if (root.children.empty() || root.children.back().keyword != "end" || !root.children.back().children.empty())
        return failAtLine(
            int(lines.size()),
            Text::tr("The file does not finish with \"end\", so a part may be missing. Restore it from a backup."));
    root.children.pop_back();
    return std::move(root.children);
}

} // namespace

Outcome<std::vector<Record>> readRecordFile(const QString& text, const QString& heading, int newest) {
    const QStringList lines = splitLines(text);
    const auto first =
        std::find_if(lines.begin(), lines.end(), [](const QString& line) { return !line.trimmed().isEmpty(); });
    const int number = first == lines.end() ? 1 : int(first - lines.begin()) + 1;
    const QStringList words = lines.value(number - 1).simplified().split(' ');
    const auto version = words.size() == 2 && words[0] == heading ? parseInteger(words[1]) : std::nullopt;
    if (!version || *version < 1)
        return failAtLine(
            number,
            Text::tr("This is not the right kind of file: it does not start with \"%1\" and a version.").arg(heading));
    if (*version > newest)
        return failAtLine(
            number,
            Text::tr(
                "This file has format version %1, from a newer Rungbench. This one reads up to version %2: update it.")
                .arg(*version)
                .arg(newest));
    return readRecords(lines, number);
}

Text notUnderstood(const Record& record) {
    return Text::tr("This \"%1\" line is not understood here. The file is damaged, or was edited wrongly.")
        .arg(record.keyword);
}

void RecordWriter::line(int depth, const QStringList& words) {
    m_text += QString(qsizetype(depth) * 2, ' ') + words.join(' ') + '\n';
}

QString RecordWriter::word(const QString& text) {
    const auto plain = [](QChar c) {
        return c.isLetterOrNumber() || c.isMark() || QStringView(u"_-+.,:/#$*").contains(c);
    };
    return !text.isEmpty() && std::all_of(text.begin(), text.end(), plain) ? text : quoted(text);
}

} // namespace rb
