#include "core/ladder/argument.h"
#include "core/ladder/il_reader.h"
#include "core/ladder/il_writer.h"
#include "core/ladder/sections.h"
#include "core/project/project_file.h"
#include "editor/ladder/ladder_edits.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#include <set>

namespace rb {
namespace {

// The first holds a small project. With the second beside it, its one rung is a block of cells of that size.
const QString ladderMimeType = "application/x-rungbench-ladder";
const QString cellsMimeType = "application/x-rungbench-cells";

QList<Tag> tagsUsedBy(const QList<Rung>& rungs, const TagIndex& tags) {
    std::set<int> used;
    for (const Rung& rung : rungs)
        for (const Cell& cell : rung.cells())
            for (const QString& argument : cell.element.args)
                used.insert(tags.referredBy(argument));
    used.erase(-1);
    QList<Tag> found;
    for (const int index : used)
        found << tags.tags()[index];
    return found;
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
    project.ladder.tags = tagsUsedBy(project.ladder.rungs, m_editor.document().tags());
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
    const OperandSet taken = m_editor.document().checked().taken();
    QList<Tag> added;
    for (const Tag& tag : pasted.tags) {
        const auto operand = parseOperand(tag.operand);
        const int known = own.find(tag.name);
        if (known < 0)
            added << tag;
        if (known < 0 && operand && taken.overlaps(*operand))
            doubts << tr("%1 is %2, which this project already uses.").arg(tag.name, tag.operand);
        if (known >= 0 && own.operandOf(known).value_or(Operand()) != operand.value_or(Operand()))
            doubts << tr("%1 is %2 here, but was %3 where it came from.")
                          .arg(tag.name, own.tags()[known].operand, tag.operand);
    }
    return added;
}

/// After the edit, as any edit clears what was told before it.
void LadderEdits::tellDoubts(const QStringList& doubts) {
    if (!doubts.isEmpty())
        Q_EMIT told(Tone::Warning, doubts.mid(0, 6).join(' '));
}

void LadderEdits::pasteCells(const Ladder& pasted, QSize size) {
    const Rung& cells = pasted.rungs.first();
    QStringList doubts;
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
        tagsToAdd(pasted, doubts));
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
    respellAll(pasted.rungs, TagIndex(tags));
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
    const auto pasted =
        data->hasFormat(ladderMimeType)
            ? readProjectText(QString::fromUtf8(data->data(ladderMimeType))).map([](const LoadedProject& each) {
                  return each.project.ladder;
              })
            : readInstructionList(data->text(), m_editor.project().ladder.tags).map([&](const IlContents& each) {
                  for (const Diagnostic& warning : each.warnings)
                      doubts << sentenceOf(warning);
                  return each.ladder;
              });
    if (!pasted)
        return Q_EMIT told(Tone::Error, tr("Nothing was pasted. %1").arg(sentenceOf(pasted.error().first())));
    if (const auto fits = checkLadderSize(pasted->rungs.size() + m_sheet.rungCount(), 0); !fits)
        return Q_EMIT told(Tone::Error, tr("Nothing was pasted. %1").arg(fits.error().toString()));
    if (const QList<QByteArray> size = data->data(cellsMimeType).split(' ');
        size.size() == 2 && !pasted->rungs.isEmpty())
        pasteCells(*pasted, QSize(size[0].toInt(), size[1].toInt()).boundedTo({maxColumns, maxRows}));
    else
        insertLadder(tr("Paste"), *pasted, doubts);
}

} // namespace rb
