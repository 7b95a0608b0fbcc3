#include "core/ladder/il_reader.h"

#include "core/base/spelling.h"
#include "core/base/words.h"
#include "core/ladder/il_rung.h"

#include <QSet>

namespace rb {
namespace {

constexpr int maxIlFaults = 100;

class IlReader {
public:
    Outcome<IlContents> read(const QString& text) {
        const QStringList lines = splitLines(text);
        for (m_line = 1; m_line <= lines.size() && m_faults.size() < maxIlFaults; ++m_line)
            readLine(lines[m_line - 1], false).or_else([this](const Text& fault) {
                m_faults << errorAt({.line = m_line}, fault);
            });
        if (m_instructions.empty())
            m_notes += m_comments;
        else
            m_instructions.back().comments += m_comments;
        if (m_faults.isEmpty())
            buildRungs();
        if (!m_faults.isEmpty())
            return tl::unexpected(m_faults);
        m_result.notes = m_notes.join('\n');
        return std::move(m_result);
    }

private:
    using Kind = IlInstruction::Kind;

    Result<void> readLine(QStringView text, bool disabled) {
        const auto line = splitWords(text);
        if (!line)
            return fail(line.error());
        if (line->words.isEmpty())
            return readComment(line->comment, disabled);
        const QString keyword = plainSpelling(line->words.first().text).toUpper();
        if (keyword == "TICK" || keyword == "TAG") {
            if (m_instructions.empty())
                m_notes += std::exchange(m_comments, {});
            return keyword == "TAG" ? readTag(*line) : readTick(line->words);
        }
        if (keyword == "END" && line->words.size() == 1)
            return {};
        QStringList words;
        for (const Word& word : line->words)
            words << word.text.split(' ', Qt::SkipEmptyParts);
        if (line->comment)
            m_comments << line->comment->trimmed();
        return readInstruction(keyword, words).map([&](IlInstruction instruction) {
            add(std::move(instruction), disabled);
        });
    }

    Result<void> readComment(const std::optional<QString>& comment, bool disabled) {
        if (!comment) {
            if (m_instructions.empty() && m_notes.isEmpty() && m_result.ladder.tags.isEmpty() &&
                !m_result.ladder.tickUs)
                m_notes = std::exchange(m_comments, {});
        } else if (comment->startsWith(ilDisabledMark) && !disabled) {
            return readLine(QStringView(*comment).mid(ilDisabledMark.size()), true);
        } else if (comment->trimmed() == ilBlankMark && !comment->startsWith(' ')) {
            add({.startsRung = true}, disabled);
        } else {
            m_comments << (comment->startsWith(' ') ? comment->mid(1) : *comment);
        }
        return {};
    }

    void add(IlInstruction instruction, bool disabled) {
        instruction.line = m_line;
        instruction.disabled = disabled;
        instruction.comments = std::exchange(m_comments, {});
        m_instructions.push_back(std::move(instruction));
    }

    Result<void> readTick(const QList<Word>& words) {
        if (m_result.ladder.tickUs)
            return fail(Text::tr("The tick is set twice. Remove one of the lines."));
        QString text;
        for (const Word& word : words.mid(1))
            text += word.text;
        return parseTick(text).map([this](qint64 tick) { m_result.ladder.tickUs = tick; });
    }

    Result<void> readTag(const WordLine& line) {
        Tag tag;
        QString bare;
        int quotes = 0;
        for (const Word& word : line.words.mid(1)) {
            if (!word.quoted)
                bare += ' ' + word.text;
            else if (quotes++ == 0)
                tag.comment = word.text;
        }
        const QStringList sides = bare.replace(QChar(0xFF1D), '=').split('=');
        const QStringList names = sides.first().split(' ', Qt::SkipEmptyParts);
        tag.initial = sides.value(1).trimmed();
        if (names.size() != 2 || quotes > 1 || sides.size() > 2 || (sides.size() == 2 && tag.initial.isEmpty()))
            return fail(Text::tr(
                "A tag is written as: TAG Limit D0 = 250 \"comment\". The value and the comment are optional."));
        tag.name = names[0];
        tag.operand = names[1];
        if (quotes == 0 && line.comment)
            tag.comment = line.comment->trimmed();
        m_tagKeys.insert(nameKey(tag.name));
        m_result.lines.add({.tag = int(m_result.ladder.tags.size())}, m_line);
        m_result.ladder.tags << tag;
        return {};
    }

    Result<IlInstruction> readInstruction(const QString& keyword, const QStringList& words) const {
        static const QHash<QString, Kind> structure = {
            {"AND LD", Kind::AndBlock}, {"AND STR", Kind::AndBlock}, {"ANB", Kind::AndBlock},
            {"OR LD", Kind::OrBlock},   {"OR STR", Kind::OrBlock},   {"ORB", Kind::OrBlock},
            {"MPS", Kind::Push},        {"MRD", Kind::Read},         {"MPP", Kind::Pop},
            {"BST", Kind::BranchStart}, {"NXB", Kind::NextBranch},   {"BND", Kind::BranchEnd}};
        const bool namesTag = words.size() == 2 && m_tagKeys.contains(nameKey(words[1]));
        if (const auto found = structure.find(plainSpelling(words.join(' ')).toUpper());
            found != structure.end() && !namesTag)
            return IlInstruction{*found};
        if (structure.contains(keyword))
            return fail(Text::tr("%1 takes no operand. Put what follows on a line of its own.").arg(keyword));
        const Kind kind = keyword == "LD" || keyword == "STR" ? Kind::Load : keyword == "OR" ? Kind::Or : Kind::Series;
        const auto element = parseElement(words);
        if (!element)
            return fail(element.error());
        if (element->info().isCondition() && kind == Kind::Series && keyword != "AND")
            return fail(
                Text::tr("A contact or compare needs LD, AND or OR in front, as in: %1").arg(element->toString()));
        return IlInstruction{kind, *element};
    }

    /// An LD starts a rung unless a later AND LD or OR LD joins it to the block before.
    void findRungStarts() {
        std::vector<IlInstruction*> blocks;
        for (IlInstruction& each : m_instructions) {
            if (each.kind == Kind::Load) {
                each.startsRung = true;
                blocks.push_back(&each);
            } else if ((each.kind == Kind::AndBlock || each.kind == Kind::OrBlock) && blocks.size() > 1) {
                blocks.back()->startsRung = false;
                blocks.pop_back();
            } else if (each.element.op == Op::MasterReset) {
                const bool afterAlwaysOn = !blocks.empty() && blocks.back() + 1 == &each &&
                                           blocks.back()->element.op == Op::Contact &&
                                           nameKey(blocks.back()->element.args[0]) == "always_on";
                if (afterAlwaysOn)
                    *blocks.back() = {Kind::Series, {}, each.line, true, each.disabled, blocks.back()->comments};
                each.startsRung = !afterAlwaysOn;
                blocks.clear();
            } else if (each.startsRung) {
                blocks.clear();
            }
        }
    }

    void buildRungs() {
        findRungStarts();
        for (auto first = m_instructions.cbegin(); first != m_instructions.cend() && m_faults.size() < maxIlFaults;) {
            const auto end = std::find_if(first + 1, m_instructions.cend(),
                                          [](const IlInstruction& each) { return each.startsRung; });
            buildRung({first, end}).or_else([this](const Diagnostics& faults) { m_faults += faults; });
            if (const auto fits = checkLadderSize(m_result.ladder.rungs.size(), m_cells); !fits) {
                m_faults << errorAt({.line = first->line}, fits.error());
                return;
            }
            first = end;
        }
    }

    Outcome<void> buildRung(std::span<const IlInstruction> instructions) {
        const IlInstruction& first = instructions.front();
        QStringList comments;
        for (const IlInstruction& each : instructions) {
            comments += each.comments;
            if (each.disabled != first.disabled)
                return failAtLine(
                    each.line, Text::tr("Only a part of this rung is marked DISABLED. Mark all of its lines or none."));
        }
        const bool blank = first.kind == Kind::Series && first.element.isEmpty();
        const auto body = instructions.subspan(blank ? 1 : 0);
        const bool headless =
            !first.startsRung || (blank && !body.empty() && body.front().element.op != Op::MasterReset);
        if (headless)
            return failAtLine(body.front().line,
                              Text::tr("A rung must start with LD. For one that is always powered, use LD ALWAYS_ON."));
        const auto circuit = buildCircuit(body);
        if (!circuit)
            return tl::unexpected(circuit.error());
        std::vector<Placement> placements;
        auto rung = layOut(*circuit, &placements);
        if (!rung)
            return failAtLine(first.line, rung.error());
        m_cells += rung->cells().size();
        rung->comment = comments.join('\n');
        rung->enabled = !first.disabled;
        m_result.lines.addRung(int(m_result.ladder.rungs.size()), first.line, placements);
        m_result.ladder.rungs << *rung;
        return {};
    }

    IlContents m_result;
    std::vector<IlInstruction> m_instructions;
    QStringList m_comments, m_notes;
    QSet<QString> m_tagKeys;
    Diagnostics m_faults;
    int m_line = 0;
    qsizetype m_cells = 0;
};

} // namespace

Outcome<IlContents> readInstructionList(const QString& text) {
    return IlReader().read(text);
}

} // namespace rb
