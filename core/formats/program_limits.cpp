#include "core/formats/program_limits.h"

#include "core/base/text_limits.h"
#include "core/ladder/circuit.h"

namespace rb {
namespace {

bool endsWord(char16_t c) {
    return c <= ' ' || c == ';' || c == '"' || (c >= 0x80 && (QChar::isSpace(c) || c == 0x201C || c == 0x201D));
}

/// Counts what a text holds by the first words of its lines. The readers make the exact checks.
class TextCensus {
public:
    explicit TextCensus(TextKind kind) : m_kind(kind) {}

    Result<void> check(bool atEnd) const {
        // An instruction list's open blocks look like rungs until they are joined.
        const int openBlocks = m_kind == TextKind::InstructionList && !atEnd ? maxRows : 0;
        if (m_depth > maxNesting + 1)
            return fail(Text::tr("This rung is too large, or nested more than %1 deep. Split it with a relay.")
                            .arg(maxNesting));
        if (m_rungs > maxRungs + openBlocks || m_cells > maxCells)
            return checkLadderSize(m_rungs, m_cells);
        return {};
    }

    /// Takes the next line, and says how many items it has.
    int count(QStringView line) {
        constexpr qsizetype longestRow = 1 << 16;
        const char16_t* at = line.utf16();
        const char16_t* const end = at + line.size();
        std::array<QStringView, 2> first;
        int words = 0, quotes = 0, quotedWords = 0, links = 0;
        while (at < end) {
            const char16_t* start = at++;
            quotes += *start == '"' || *start == 0x201C || *start == 0x201D ? 1 : 0;
            if (endsWord(*start))
                continue;
            while (at < end && !endsWord(*at))
                ++at;
            if (words < 2)
                first.at(words) = QStringView(start, at);
            ++words;
            quotedWords += quotes % 2;
            links += *start == '|' ? 1 : 0;
        }
        // In a project's row, all that is between two quotation marks is one cell.
        const bool isRow = m_kind == TextKind::Project && first[0] == u"row" && line.size() < longestRow;
        const int items = words + quotes / 2 - (isRow ? quotedWords : 0);
        m_cells += isRow ? std::clamp(items - 1 - links, 0, maxColumns) : 0;
        countStructure(first[0], first[1]);
        return items;
    }

private:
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

    TextKind m_kind;
    int m_rungs = 0, m_cells = 0, m_depth = 0;
};

} // namespace

Outcome<void> checkProgramLimits(QStringView text, TextKind kind) {
    TextCensus census(kind);
    return checkTextLimits(text, std::bind_front(&TextCensus::count, &census),
                           std::bind_front(&TextCensus::check, &census));
}

} // namespace rb
