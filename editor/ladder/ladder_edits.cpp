#include "editor/ladder/ladder_edits.h"

namespace rb {

void LadderEdits::changeRung(const QString& title, const std::function<GridPoint(Rung&)>& change,
                             const QList<Tag>& newTags) {
    const int index = m_sheet.cursor().rung;
    Rung rung = m_sheet.rung(index);
    const GridPoint after = change(rung);
    tidyRung(rung, after.row + 1);
    if (!fitsLimits(rung))
        return Q_EMIT told(Tone::Error,
                           Text::tr("This rung needs more than %1 columns or %2 rows. Split it with a relay.")
                               .arg(maxColumns)
                               .arg(maxRows)
                               .toString());
    m_editor.edit(title, [&](Project& project) {
        if (index < project.ladder.rungs.size())
            project.ladder.rungs[index] = rung;
        else if (rung != Rung())
            project.ladder.rungs << rung;
        project.ladder.tags += newTags;
    });
    m_sheet.setCursor({index, after.row, after.column});
}

Result<void> LadderEdits::enter(const CellEditor::Entry& entry, Way way) {
    const IlLine& line = entry.line;
    if (line.kind == IlLine::Kind::Tag || line.kind == IlLine::Kind::Tick)
        m_typing.begin();
    if (line.kind == IlLine::Kind::Tag)
        insertLadder(tr("Insert element"), {.tags = {line.tag}});
    else if (line.kind == IlLine::Kind::Tick)
        insertLadder(tr("Insert element"), {.tickUs = line.tickUs});
    else if (line.kind == IlLine::Kind::Blank || line.kind == IlLine::Kind::End)
        return {};
    else if (way == Way::Typed && m_typing.wants(entry))
        return m_typing.enter(entry);
    else if (entry.element().isInstruction() && !line.instruction.disabled)
        enterAtCursor(entry, way);
    else
        return fail(
            Text::tr("%1 has a meaning only within an instruction list. Start a rung with LD, and type on from there.")
                .arg(entry.text));
    return {};
}

void LadderEdits::enterAtCursor(const CellEditor::Entry& entry, Way way) {
    const int index = m_sheet.cursor().rung;
    const bool replaces = way == Way::Replacing, parallel = entry.line.instruction.kind == IlInstruction::Kind::Or;
    bool endsRung = false;
    changeRung(
        replaces ? tr("Change element") : tr("Insert element"),
        [&](Rung& rung) {
            if (const auto& comment = entry.line.comment)
                rung.comment += (rung.comment.isEmpty() ? "" : "\n") + *comment;
            if (replaces && !parallel) {
                rung.setElement(point().row, point().column, entry.element());
                return point();
            }
            if (parallel)
                return insertParallel(rung, point(), entry.element());
            const GridPoint at = insertElement(rung, point(), entry.element());
            endsRung = at.column == rung.columns() - 1;
            return GridPoint{at.row, std::min(at.column + 1, rung.columns() - 1)};
        },
        entry.newTags);
    const auto& checked = m_editor.document().checked().program().rungs;
    if (endsRung && index < int(checked.size()) && !hasErrors(checked[index]->problems))
        m_typing.leaveDrawnRung();
}

void LadderEdits::drawStep(int rows, int columns) {
    const GridPoint to = {point().row + rows, point().column + columns};
    if (to.row < 0 || to.column < 0)
        return;
    changeRung(tr("Draw wire"), [&](Rung& rung) {
        const GridPoint first = {std::min(to.row, point().row), std::min(to.column, point().column)};
        if (rows != 0)
            toggleLink(rung, first);
        else
            toggleWire(rung, first);
        return to;
    });
}

void LadderEdits::drawWire(int rung, GridPoint from, GridPoint to) {
    m_sheet.setCursor({rung, from.row, from.column});
    changeRung(tr("Draw wire"), [&](Rung& drawn) {
        rb::drawWire(drawn, from, to);
        return to;
    });
}

void LadderEdits::deleteSelection() {
    if (m_sheet.selectsRungs())
        return deleteRungs();
    const QRect cells = m_sheet.selectedCells();
    changeRung(tr("Delete"), [&](Rung& rung) {
        for (int row = cells.top(); row <= cells.bottom() && cells.size() != QSize(1, 1); ++row) {
            for (int column = cells.left(); column <= cells.right(); ++column) {
                rung.setElement(row, column, {});
                if (row < cells.bottom())
                    rung.setLink(row, column, false);
            }
        }
        if (cells.size() == QSize(1, 1))
            deleteCell(rung, point());
        rung.trim();
        return GridPoint{std::min(point().row, rung.rows() - 1), point().column};
    });
}

void LadderEdits::deleteLink() {
    changeRung(tr("Delete"), [&](Rung& rung) {
        rung.setLink(rung.at(point().row - 1, point().column - 1).linkDown ? point().row - 1 : point().row,
                     point().column - 1, false);
        return point();
    });
}

void LadderEdits::insertRung(bool below) {
    const int index = std::min(m_sheet.cursor().rung + (below ? 1 : 0), m_sheet.rungCount());
    if (m_sheet.rungCount() < maxRungs)
        m_editor.edit(tr("Insert rung"), [&](Project& project) { project.ladder.rungs.insert(index, Rung()); });
    m_sheet.setCursor({index, 0, 0});
}

void LadderEdits::deleteRungs() {
    const auto span = m_sheet.selectedRungs();
    if (span.second < span.first)
        return;
    m_editor.edit(tr("Delete rungs"),
                  [&](Project& project) { project.ladder.rungs.remove(span.first, span.second - span.first + 1); });
    m_sheet.setCursor({span.first, 0, 0});
}

void LadderEdits::moveRungs(int by) {
    const auto span = m_sheet.selectedRungs();
    if (span.second < span.first || span.first + by < 0 || span.second + by >= m_sheet.rungCount())
        return;
    m_editor.edit(tr("Move rungs"), [&](Project& project) {
        project.ladder.rungs.move(by < 0 ? span.first - 1 : span.second + 1, by < 0 ? span.second : span.first);
    });
    m_sheet.selectRungs(span.first + by, span.second + by);
}

void LadderEdits::toggleEnabled() {
    const auto span = m_sheet.selectedRungs();
    const bool enabled = !m_sheet.rung(span.first).enabled;
    m_editor.edit(enabled ? tr("Enable rungs") : tr("Disable rungs"), [&](Project& project) {
        for (int index = span.first; index <= span.second; ++index)
            project.ladder.rungs[index].enabled = enabled;
    });
}

void LadderEdits::setComment(const QString& comment) {
    changeRung(tr("Change comment"), [&](Rung& rung) {
        rung.comment = comment;
        return point();
    });
}

void LadderEdits::insertRow() {
    changeRung(tr("Insert row"), [&](Rung& rung) {
        rung.insertRow(point().row + 1);
        return GridPoint{point().row + 1, point().column};
    });
}

void LadderEdits::deleteRow() {
    changeRung(tr("Delete row"), [&](Rung& rung) {
        rung.removeRow(point().row);
        return GridPoint{std::min(point().row, rung.rows() - 1), point().column};
    });
}

void LadderEdits::insertColumn() {
    changeRung(tr("Insert column"), [&](Rung& rung) {
        rung.insertColumn(point().column);
        return point();
    });
}

} // namespace rb
