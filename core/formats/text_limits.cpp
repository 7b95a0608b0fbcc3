#include "core/formats/text_limits.h"

#include "core/ladder/circuit.h"

namespace rb {
namespace {

bool endsLine(char16_t c) {
    return c == '\n' || c == '\r';
}

bool endsWord(char16_t c) {
    return c <= ' ' || c == ';' || c == '"' || (c >= 0x80 && (QChar::isSpace(c) || c == 0x201C || c == 0x201D));
}

/// Counts what a text holds by the first words of its lines. The readers make the exact checks.
class TextCensus {
public:
    TextCensus(QStringView text, TextKind kind, QChar separator)
        : m_at(text.utf16()), m_end(m_at + text.size()), m_kind(kind), m_separator(separator.unicode()) {}

    Outcome<void> check() {
        // An instruction list's open blocks look like rungs until they are joined.
        const int openBlocks = m_kind == TextKind::InstructionList ? maxRows : 0;
        for (int line = 1; m_at < m_end; ++line) {
            if (m_kind == TextKind::Table)
                countCells();
            else
                countWords();
            if (m_at < m_end)
                m_at += *m_at == '\r' && m_at + 1 < m_end && m_at[1] == '\n' ? 2 : 1;
            if (line > maxTextLines)
                return failAtLine(line,
                                  Text::tr("There are more than %1 lines, which is the limit.").arg(maxTextLines));
            if (m_items > maxTextItems)
                return failAtLine(
                    line, Text::tr("There are more than %1 words or cells, which is the limit.").arg(maxTextItems));
            if (m_depth > maxNesting + 1)
                return failAtLine(
                    line, Text::tr("This rung is too large, or nested more than %1 deep. Split it with a relay.")
                              .arg(maxNesting));
            if (m_rungs > maxRungs + (m_at < m_end ? openBlocks : 0) || m_cells > maxCells)
                return failAtLine(line, checkLadderSize(m_rungs, m_cells).error());
        }
        return {};
    }

private:
    void countCells() {
        for (++m_items; m_at < m_end && !endsLine(*m_at); ++m_at)
            m_items += *m_at == m_separator ? 1 : 0;
    }

    void countWords() {
        constexpr qsizetype longestRow = 1 << 16;
        const char16_t* lineStart = m_at;
        std::array<QStringView, 2> first;
        int words = 0, quotes = 0, quotedWords = 0, links = 0;
        while (m_at < m_end && !endsLine(*m_at)) {
            const char16_t* start = m_at++;
            quotes += *start == '"' || *start == 0x201C || *start == 0x201D ? 1 : 0;
            if (endsWord(*start))
                continue;
            while (m_at < m_end && !endsWord(*m_at))
                ++m_at;
            if (words < 2)
                first.at(words) = QStringView(start, m_at);
            ++words;
            quotedWords += quotes % 2;
            links += *start == '|' ? 1 : 0;
        }
        // In a project's row, all that is between two quotation marks is one cell.
        const bool isRow = m_kind == TextKind::Project && first[0] == u"row" && m_at - lineStart < longestRow;
        const int items = words + quotes / 2 - (isRow ? quotedWords : 0);
        m_items += items;
        m_cells += isRow ? std::clamp(items - 1 - links, 0, maxColumns) : 0;
        countStructure(first[0], first[1]);
    }

    void countStructure(QStringView first, QStringView second) {
        const auto is = [](QStringView word, std::initializer_list<QStringView> keywords) {
            return std::any_of(keywords.begin(), keywords.end(), [&](QStringView keyword) {
                return word.size() == keyword.size() && word.compare(keyword, Qt::CaseInsensitive) == 0;
            });
        };
        if (m_kind == TextKind::InstructionList) {
            const bool joins =
                is(first, {u"ANB", u"ORB"}) || (is(first, {u"AND", u"OR"}) && is(second, {u"LD", u"STR"}));
            m_rungs += int(is(first, {u"LD", u"STR"})) - int(joins);
            m_depth += int(is(first, {u"BST", u"MPS"})) - int(is(first, {u"BND", u"MPP"}));
        } else if (m_kind != TextKind::Hex && is(first, {u"rung"})) {
            ++m_rungs;
            m_depth = 0;
        } else if (m_kind == TextKind::Ldmicro) {
            m_depth += int(is(first, {u"PARALLEL", u"SERIES"})) - int(is(first, {u"END"}));
        }
    }

    const char16_t *m_at, *m_end;
    TextKind m_kind;
    char16_t m_separator;
    int m_items = 0, m_rungs = 0, m_cells = 0, m_depth = 0;
};

} // namespace

Outcome<void> checkTextLimits(QStringView text, TextKind kind, QChar separator) {
    return TextCensus(text, kind, separator).check();
}

} // namespace rb
