#include "core/ladder/argument.h"
#include "core/ladder/il_writer.h"
#include "core/ladder/sections.h"
#include "core/project/project_file.h"
#include "editor/blocks/block_library.h"
#include "editor/ladder/ladder_edits.h"
#include "editor/ladder/ladder_mime.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#include <set>

namespace rb {
namespace {

QList<Tag> tagsUsedBy(const QList<Rung>& rungs, const TagIndex& tags) {
    std::set<int> used;
    for (const Rung& rung : rungs)
        for (const Cell& cell : rung.cells())
            for (const QString& path : pathsIn(cell.element, tags))
                used.insert(tags.referredBy(path));
    used.erase(-1);
    QList<Tag> found;
    for (const int index : used)
        found << tags.tags()[index];
    return found;
}

/// A block's variables go on the clipboard as tags that have no operand yet.
QList<Tag> asTags(QList<Tag> variables) {
    for (Tag& variable : variables) {
        if (std::exchange(variable.role, Tag::Role::Global) == Tag::Role::Global)
            continue;
        variable.operand = "?";
        variable.type = variable.type.isEmpty() ? DataType().toString() : variable.type;
    }
    return variables;
}

/// A terminal becomes a pin, and any other tag a local variable.
Tag asVariable(Tag tag) {
    if (tag.role != Tag::Role::Global)
        return tag;
    const auto named = placeTag(tag);
    const Operand operand = named ? named->operand : Operand();
    tag.role = operand.comesFromOutside() ? Tag::Role::Input : Tag::Role::Local;
    if (operand.isOutput() || operand.area == Area::AnalogOut)
        tag.role = Tag::Role::Output;
    if (operand.isConstant())
        tag.initial = valueText(operand, operand.index);
    tag.type = named ? named->type().toString() : tag.type;
    tag.operand.clear();
    return tag;
}

QString elementsText(const Rung& rung) {
    QString text;
    for (const Cell& cell : rung.cells())
        if (cell.element.isInstruction())
            text += cell.element.toString() + '\n';
    return text;
}

void respellAll(QList<Rung>& rungs, const TagIndex& tags) {
    for (Rung& rung : rungs)
        for (int row = 0; row < rung.rows(); ++row)
            for (int column = 0; column < rung.columns(); ++column)
                rung.setElement(row, column, respelled(rung.element(row, column), tags));
}

} // namespace

Project LadderEdits::copied() const {
    Project project;
    const auto [first, last] = m_sheet.selectedRungs();
    const QRect cells = m_sheet.selectedCells();
    if (m_sheet.selectsRungs())
        project.ladder.rungs = m_editor.project().ladder.rungs.mid(first, last - first + 1);
    else
        project.ladder.rungs << Rung();
    for (int row = 0; row < cells.height() && !m_sheet.selectsRungs(); ++row) {
        for (int column = 0; column < cells.width(); ++column) {
            const Cell& cell = m_sheet.rung(first).at(cells.top() + row, cells.left() + column);
            project.ladder.rungs[0].setElement(row, column, cell.element);
            project.ladder.rungs[0].setLink(row, column, cell.linkDown && row + 1 < cells.height());
        }
    }
    // A name goes along only with the whole of its section.
    if (const LadderSection cut = sectionAround(m_editor.project().ladder.rungs, last);
        m_sheet.selectsRungs() && cut.first >= first && cut.last() > last)
        project.ladder.rungs[cut.first - first].section.clear();
    project.ladder.tags = asTags(tagsUsedBy(project.ladder.rungs, m_editor.document().tags()));
    project.ladder.blocks = blocksCalledBy(project.ladder.rungs, m_editor.project().ladder.blocks);
    return project;
}

void LadderEdits::copy() {
    const Project project = copied();
    auto* data = new QMimeData;
    data->setData(ladderMimeType, projectText(project).toUtf8());
    const QSize size = m_sheet.selectedCells().size();
    if (!m_sheet.selectsRungs())
        data->setData(cellsMimeType, QByteArray::number(size.width()) + ' ' + QByteArray::number(size.height()));
    const IlText text = m_sheet.selectsRungs()
                            ? writeInstructionList(project.ladder, m_editor.document().checked().taken())
                            : IlText{elementsText(project.ladder.rungs[0])};
    data->setText(text.text);
    QGuiApplication::clipboard()->setMimeData(data);
    if (!text.problems.isEmpty())
        Q_EMIT told(
            Tone::Warning,
            tr("Unfinished rungs paste whole into Rungbench, but are left out of the text for other programs."));
}

void LadderEdits::cut() {
    copy();
    deleteSelection();
}

/// The pasted tags that this project lacks.
QList<Tag> LadderEdits::tagsToAdd(const Ladder& pasted, QStringList& doubts) const {
    const TagIndex& own = m_editor.document().tags();
    OperandSet taken = m_editor.document().checked().taken();
    QList<Tag> added;
    for (Tag tag : pasted.tags) {
        const int known = own.find(tag.name);
        if (own.isInBlock()) {
            if (known < 0)
                added << asVariable(tag);
            continue;
        }
        const auto named = placeTag(tag);
        const auto type = parseDataType(tag.type);
        if (known < 0 && tag.operand == "?" && type) {
            const Operand free = nextFree(taken, *type).value_or(Operand());
            tag.operand = free.toString();
            taken.insert(free.isValid() ? free : Operand::constant(0), type->area == Area::Word ? type->words() : 1);
        }
        if (known < 0)
            added << tag;
        if (known < 0 && named && taken.overlaps(named->operand, named->items()))
            doubts << tr("%1 is %2, which this project already uses.").arg(tag.name, tag.operand);
        if (known >= 0 && tag.operand != "?" && own.namedBy(known).value_or(Named()) != named.value_or(Named()))
            doubts << tr("%1 is %2 here, but was %3 where it came from.")
                          .arg(tag.name, (own.tags()[known].operand + ' ' + own.tags()[known].type).trimmed(),
                               (tag.operand + ' ' + tag.type).trimmed());
    }
    return added;
}

/// After the edit, as any edit clears what was told before it.
void LadderEdits::tellDoubts(const QStringList& doubts) {
    if (!doubts.isEmpty())
        Q_EMIT told(Tone::Warning, doubts.mid(0, 6).join(' '));
}

QList<FunctionBlock> LadderEdits::takeCalls(Ladder& pasted, QStringList& doubts) const {
    QList<FunctionBlock> blocks = m_editor.project().ladder.blocks;
    for (const RenamedBlock& renamed : addBlocks(blocks, pasted.blocks, pasted.rungs))
        doubts << renamingNote(renamed);
    separateInstances(pasted.rungs, m_editor.project().ladder);
    return withLibraryBlocks(blocks, pasted.rungs);
}

void LadderEdits::pasteCells(Ladder pasted, QSize size) {
    QStringList doubts;
    const QList<FunctionBlock> blocks = takeCalls(pasted, doubts);
    const Rung& cells = pasted.rungs.first();
    changeRung(
        tr("Paste"),
        [&](Rung& rung) {
            if (size == QSize(1, 1) && cells.element(0, 0).isInstruction())
                return insertElement(rung, point(), cells.element(0, 0));
            for (int row = 0; row < size.height(); ++row) {
                for (int column = 0; column < size.width(); ++column) {
                    rung.setElement(point().row + row, point().column + column, cells.element(row, column));
                    if (row + 1 < size.height())
                        rung.setLink(point().row + row, point().column + column, cells.at(row, column).linkDown);
                }
            }
            return point();
        },
        tagsToAdd(pasted, doubts), blocks);
    tellDoubts(doubts);
}

void LadderEdits::insertLadder(const QString& title, Ladder pasted, QStringList doubts) {
    const Ladder& own = m_editor.project().ladder;
    const bool isEmpty = m_typing.otherRungsInUse() == 0;
    if (pasted.tickUs && !isEmpty && pasted.tickUs != own.effectiveTickUs())
        doubts
            << tr("The list has a tick of %1, but this project keeps its own of %2. You can change it on the Target page.")
                   .arg(formatDuration(*pasted.tickUs), formatDuration(own.effectiveTickUs()));
    const QList<Tag> tags = own.tags + tagsToAdd(pasted, doubts);
    const QList<FunctionBlock> blocks = takeCalls(pasted, doubts);
    respellAll(pasted.rungs, TagIndex(tags, own.bodyOf >= 0));
    // Rungs go after the selection, or before a blank rung. One that holds nothing but a section's name gives way.
    const int index = m_sheet.cursor().rung;
    const Rung here = m_sheet.rung(index);
    const bool bringsName = !pasted.rungs.isEmpty() && !pasted.rungs.first().section.isEmpty();
    const bool goesBefore = here.isBlank() && (here.section.isEmpty() || !bringsName);
    const bool givesWay =
        goesBefore && here.comment.isEmpty() && here.enabled && index < m_sheet.rungCount() && !pasted.rungs.isEmpty();
    const int at = goesBefore ? index : m_sheet.selectedRungs().second + 1;
    m_editor.edit(title, [&](Project& project) {
        Ladder& ladder = project.ladder;
        if (goesBefore)
            insertRungsBefore(ladder.rungs, at, pasted.rungs);
        else
            ladder.rungs = ladder.rungs.first(at) + pasted.rungs + ladder.rungs.mid(at);
        if (givesWay)
            ladder.rungs.removeAt(at + pasted.rungs.size());
        ladder.tags = tags;
        ladder.blocks = blocks;
        if (isEmpty && pasted.tickUs)
            ladder.tickUs = pasted.tickUs;
    });
    if (!pasted.rungs.isEmpty())
        m_sheet.selectRungs(at, at + int(pasted.rungs.size()) - 1);
    tellDoubts(doubts);
}

void LadderEdits::paste() {
    m_typing.end();
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (!data)
        return;
    QStringList doubts;
    const auto pasted = ladderOnClipboard(m_editor.project().ladder.tags, doubts);
    if (!pasted)
        return Q_EMIT told(Tone::Error, pasted.error().toString());
    if (const auto fits = checkLadderSize(pasted->rungs.size() + m_sheet.rungCount(), 0); !fits)
        return Q_EMIT told(Tone::Error, tr("Nothing was pasted. %1").arg(fits.error().toString()));
    if (const QList<QByteArray> size = data->data(cellsMimeType).split(' ');
        size.size() == 2 && !pasted->rungs.isEmpty())
        pasteCells(*pasted, QSize(size[0].toInt(), size[1].toInt()).boundedTo({maxColumns, maxRows}));
    else
        insertLadder(tr("Paste"), *pasted, doubts);
}

} // namespace rb
