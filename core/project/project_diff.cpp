#include "core/project/project_diff.h"

#include "core/base/words.h"
#include "core/project/project_file.h"

#include <dtl/dtl.hpp>

namespace rb {
namespace {

/// The lines that only one side has. An indented one comes after the headings that it stands under.
QStringList changedLines(const QStringList& before, const QStringList& after) {
    dtl::Diff<QString> diff({before.begin(), before.end()}, {after.begin(), after.end()});
    diff.compose();
    QStringList lines;
    QStringList headings; // By depth; empty once shown.
    for (const auto& [line, edit] : diff.getSes().getSequence()) {
        const bool common = edit.type == dtl::SES_COMMON;
        headings.resize((std::find_if(line.begin(), line.end(), [](QChar c) { return c != ' '; }) - line.begin()) / 2);
        if (common) {
            headings << line;
            continue;
        }
        for (QString& heading : headings)
            if (!heading.isEmpty())
                lines << "  " + std::exchange(heading, {});
        lines << (edit.type == dtl::SES_ADD ? "+ " : "- ") + line;
    }
    return lines;
}

QStringList linesOutsideRungs(Project project) {
    project.ladder.rungs.clear();
    for (FunctionBlock& block : project.ladder.blocks)
        block.rungs.clear();
    return projectText(project).split('\n', Qt::SkipEmptyParts);
}

QStringList linesOfRung(const QList<Rung>& rungs, int index) {
    if (index < 0)
        return {};
    const Rung& rung = rungs[index];
    QStringList lines;
    if (!rung.enabled)
        lines << " disabled";
    if (!rung.section.isEmpty())
        lines << " section " + quoted(rung.section);
    for (const QString& line : rung.comment.isEmpty() ? QStringList() : rung.comment.split('\n'))
        lines << " comment " + quoted(line);
    for (const QString& row : rungRows(rung))
        lines << " row " + row;
    return lines;
}

QString headingOf(const RungPair& pair) {
    if (pair.before < 0)
        return QString("rung %1: added").arg(pair.after + 1);
    if (pair.after < 0)
        return QString("rung %1: removed").arg(pair.before + 1);
    const QString heading = QString("rung %1: changed").arg(pair.after + 1);
    return pair.before == pair.after ? heading : heading + QString(" (was %1)").arg(pair.before + 1);
}

bool areAllSame(const QList<RungPair>& pairs) {
    return std::ranges::all_of(pairs, &RungPair::same);
}

QList<BlockDiff> changedBlocks(const Ladder& before, const Ladder& after) {
    const auto bodyIn = [](const Ladder& ladder, const QString& name) {
        const int block = findBlock(ladder.blocks, name);
        return block < 0 ? Ladder() : ladder.body(block);
    };
    QList<BlockDiff> changed;
    const auto compare = [&](BlockDiff diff) {
        diff.rungs = alignRungs(diff.before.rungs, diff.after.rungs);
        if (!areAllSame(diff.rungs))
            changed << diff;
    };
    for (int block = 0; block < after.blocks.size(); ++block)
        compare({after.blocks[block].name, bodyIn(before, after.blocks[block].name), after.body(block)});
    for (int block = 0; block < before.blocks.size(); ++block)
        if (findBlock(after.blocks, before.blocks[block].name) < 0)
            compare({before.blocks[block].name, before.body(block)});
    return changed;
}

QStringList linesOfPairs(const QString& prefix, const Ladder& before, const Ladder& after,
                         const QList<RungPair>& pairs) {
    QStringList lines;
    for (const RungPair& pair : pairs)
        if (!pair.same)
            lines << prefix + headingOf(pair)
                  << changedLines(linesOfRung(before.rungs, pair.before), linesOfRung(after.rungs, pair.after));
    return lines;
}

} // namespace

ProjectDiff::ProjectDiff(const Project& before, const Project& after)
    : rungs(alignRungs(before.ladder.rungs, after.ladder.rungs)), blocks(changedBlocks(before.ladder, after.ladder)),
      otherLines(changedLines(linesOutsideRungs(before), linesOutsideRungs(after))) {}

bool ProjectDiff::isEmpty() const {
    return otherLines.isEmpty() && blocks.isEmpty() && areAllSame(rungs);
}

QString diffText(const Project& before, const Project& after, const ProjectDiff& diff) {
    QStringList lines = diff.otherLines + linesOfPairs({}, before.ladder, after.ladder, diff.rungs);
    for (const BlockDiff& block : diff.blocks)
        lines += linesOfPairs("block " + block.name + ", ", block.before, block.after, block.rungs);
    return lines.isEmpty() ? QString() : lines.join('\n') + '\n';
}

} // namespace rb
