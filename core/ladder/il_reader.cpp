#include "core/ladder/il_reader.h"

#include "core/base/spelling.h"
#include "core/base/words.h"
#include "core/ladder/fx_list_check.h"
#include "core/ladder/fx_spelling.h"

namespace rb {
namespace {

constexpr int maxIlFaults = 100;

/// A tag called LD or STR changes what AND LD means, and does that only from its own line on.
bool namesBlock(const Tag& tag) {
    return nameKey(tag.name) == "ld" || nameKey(tag.name) == "str";
}

bool startsWithKeyword(const QString& line, const QString& keyword) {
    return plainSpelling(QStringView(line).trimmed().left(keyword.size()).toString())
               .compare(keyword, Qt::CaseInsensitive) == 0;
}

/// Any other tag may be declared after it is used.
QList<Tag> tagsKnownFromTheStart(const QStringList& lines, const QList<Tag>& known, bool inBlock) {
    const QStringList keywords = inBlock ? roleKeywords().mid(1) : roleKeywords().mid(0, 1);
    QList<Tag> tags;
    for (const QString& text : lines) {
        if (std::ranges::none_of(keywords, std::bind_front(startsWithKeyword, text)))
            continue;
        if (const auto line = readIlLine(text, {}); line && line->kind == IlLine::Kind::Tag)
            tags << line->tag;
    }
    tags += known;
    tags.removeIf(namesBlock);
    return tags;
}

Text missingLoad() {
    return Text::tr("A rung must start with LD. For one that is always powered, use LD ALWAYS_ON.");
}

} // namespace

void IlReader::take(const IlLine& line, int number) {
    if (const auto belongs = checkBelongsHere(line, m_inBlock); !belongs) {
        m_faults << errorAt({.line = number}, belongs.error());
        return;
    }
    const bool atTheTop = m_instructions.empty() && m_section.isEmpty();
    if (atTheTop && (line.kind == IlLine::Kind::Tick || line.kind == IlLine::Kind::Tag))
        m_notes += std::exchange(m_comments, {});
    if (line.kind == IlLine::Kind::Section)
        keepEmptySection();
    if (line.comment)
        m_comments << *line.comment;
    Ladder& ladder = m_result.ladder;
    switch (line.kind) {
    case IlLine::Kind::BlockStart:
    case IlLine::Kind::BlockEnd:
    case IlLine::Kind::Comment: break;
    case IlLine::Kind::End:
        if (m_endLine == 0)
            m_endLine = number;
        break;
    case IlLine::Kind::Section:
        m_section = line.section;
        m_sectionLine = number;
        break;
    case IlLine::Kind::Blank:
        if (atTheTop && m_notes.isEmpty() && ladder.tags.isEmpty() && ladder.blocks.isEmpty() && !ladder.tickUs)
            m_notes = std::exchange(m_comments, {});
        break;
    case IlLine::Kind::Tick:
        if (std::exchange(ladder.tickUs, line.tickUs))
            m_faults << errorAt({.line = number}, Text::tr("The tick is set twice. Remove one of the lines."));
        break;
    case IlLine::Kind::Tag:
        if (namesBlock(line.tag) && m_tags.find(line.tag.name) < 0)
            m_tags = m_tags.with({line.tag});
        m_result.lines.add({.tag = int(ladder.tags.size())}, number);
        ladder.tags << line.tag;
        break;
    case IlLine::Kind::Instruction: takeInstruction(line.instruction, number); break;
    }
}

void IlReader::takeInstruction(IlInstruction instruction, int number) {
    instruction.line = number;
    instruction.comments = std::exchange(m_comments, {});
    instruction.section = std::exchange(m_section, {});
    m_instructions.push_back(std::move(instruction));
}

void IlReader::keepEmptySection() {
    if (!m_section.isEmpty())
        takeInstruction({.startsRung = true}, m_sectionLine);
}

void IlReader::takeText(const QString& text, const QList<Tag>& known) {
    takeLines(splitLines(text), 1, known);
}

qsizetype IlReader::takeBlock(const IlLine& start, const QStringList& lines, qsizetype first) {
    const auto isEnd = [](const QString& line) {
        return startsWithKeyword(line, "END_BLOCK") &&
               readIlLine(line, {}).value_or(IlLine()).kind == IlLine::Kind::BlockEnd;
    };
    const qsizetype end = std::find_if(lines.begin() + first, lines.end(), isEnd) - lines.begin();
    const int number = int(first) + 1;
    if (end == lines.size()) {
        m_faults << errorAt({.line = number},
                            Text::tr("This block has no END_BLOCK. Add that line after its last rung."));
        return end;
    }
    IlReader reader;
    reader.m_inBlock = true;
    reader.takeLines(lines.mid(first + 1, end - first - 1), number + 1, {});
    const auto body = reader.finish(OpenEnds::Refuse);
    if (!body) {
        m_faults += body.error();
        return end;
    }
    QStringList help = std::exchange(m_comments, {}) << start.tag.comment << body->notes;
    help.removeAll(QString());
    m_cells += reader.m_cells;
    if (const auto fits = checkLadderSize(0, m_cells); !fits)
        m_faults << errorAt({.line = number}, fits.error());
    m_result.warnings += body->warnings;
    m_result.lines.addBlock(int(m_result.ladder.blocks.size()), number, body->lines);
    m_result.ladder.blocks << FunctionBlock{start.tag.name, help.join('\n'), body->ladder.tags, body->ladder.rungs};
    return end;
}

void IlReader::takeLines(QStringList lines, int firstNumber, const QList<Tag>& known) {
    m_tags = TagIndex(tagsKnownFromTheStart(lines, known, m_inBlock), m_inBlock);
    for (qsizetype at = 0; at < lines.size() && m_faults.size() < maxIlFaults; ++at) {
        const int number = firstNumber + int(at);
        auto line = readIlLine(lines[at], m_tags);
        const bool mayLackPreset = line && !line->instruction.disabled && line->instruction.element.op == Op::Out;
        if (const QString preset = mayLackPreset ? fxPresetOn(lines.value(at + 1)) : QString(); !preset.isEmpty()) {
            const QString& own = lines[at];
            const qsizetype comment = own.contains(';') ? own.indexOf(';') : own.size();
            line = readIlLine(own.left(comment) + ' ' + preset + own.mid(comment), m_tags);
            lines[at + 1].clear();
        }
        if (line && line->kind == IlLine::Kind::BlockStart && !m_inBlock)
            at = takeBlock(*line, lines, at);
        else if (line)
            take(*line, number);
        else
            m_faults << errorAt({.line = number}, line.error());
    }
}

Outcome<IlContents> IlReader::finish(OpenEnds openEnds) {
    keepEmptySection();
    for (const Diagnostic& found : checkFxList(m_instructions, m_tags, m_endLine))
        if (Diagnostics& kept = found.severity == Severity::Error ? m_faults : m_result.warnings;
            kept.size() < maxIlFaults)
            kept << found;
    if (m_instructions.empty())
        m_notes += m_comments;
    else
        m_instructions.back().comments += m_comments;
    if (m_faults.isEmpty())
        buildRungs(openEnds);
    if (!m_faults.isEmpty())
        return tl::unexpected(m_faults);
    m_result.notes = m_notes.join('\n');
    return std::move(m_result);
}

/// An LD starts a rung unless a later AND LD or OR LD joins it to the block before.
void IlReader::findRungStarts() {
    using Kind = IlInstruction::Kind;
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
                *blocks.back() = {Kind::Series,          {}, each.line, true, each.disabled, blocks.back()->comments,
                                  blocks.back()->section};
            each.startsRung = !afterAlwaysOn;
            blocks.clear();
        } else if (each.startsRung) {
            blocks.clear();
        }
    }
}

void IlReader::buildRungs(OpenEnds openEnds) {
    findRungStarts();
    for (auto first = m_instructions.cbegin(); first != m_instructions.cend() && m_faults.size() < maxIlFaults;) {
        const auto end =
            std::find_if(first + 1, m_instructions.cend(), [](const IlInstruction& each) { return each.startsRung; });
        buildRung({first, end}, openEnds).or_else([this](const Diagnostics& faults) { m_faults += faults; });
        if (const auto fits = checkLadderSize(m_result.ladder.rungs.size(), m_cells); !fits) {
            m_faults << errorAt({.line = first->line}, fits.error());
            return;
        }
        first = end;
    }
}

Outcome<void> IlReader::buildRung(std::span<const IlInstruction> instructions, OpenEnds openEnds) {
    const IlInstruction& first = instructions.front();
    QStringList comments;
    for (const IlInstruction& each : instructions) {
        comments += each.comments;
        if (&each != &first && !each.section.isEmpty())
            return failAtLine(each.line, missingLoad());
        if (each.disabled != first.disabled)
            return failAtLine(each.line,
                              Text::tr("Only a part of this rung is marked DISABLED. Mark all of its lines or none."));
    }
    const bool blank = first.kind == IlInstruction::Kind::Series && first.element.isEmpty();
    const auto body = instructions.subspan(blank ? 1 : 0);
    const bool headless = !first.startsRung || (blank && !body.empty() && body.front().element.op != Op::MasterReset);
    if (headless)
        return failAtLine(body.front().line, missingLoad());
    const auto circuit = buildCircuit(body, openEnds);
    if (!circuit)
        return tl::unexpected(circuit.error());
    std::vector<Placement> placements;
    auto rung = layOut(*circuit, &placements);
    if (!rung)
        return failAtLine(first.line, rung.error());
    m_cells += rung->cells().size();
    rung->comment = comments.join('\n');
    rung->section = first.section;
    rung->enabled = !first.disabled;
    m_result.lines.addRung(int(m_result.ladder.rungs.size()), first.line, placements);
    m_result.ladder.rungs << *rung;
    return {};
}

Outcome<IlContents> readInstructionList(const QString& text, const QList<Tag>& known) {
    IlReader reader;
    reader.takeText(text, known);
    return reader.finish(OpenEnds::Refuse);
}

} // namespace rb
