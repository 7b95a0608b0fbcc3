#include "editor/ladder/ladder_edits.h"

#include "core/ladder/rung_deletion.h"
#include "core/ladder/sections.h"
#include "editor/blocks/block_library.h"

namespace rb {

namespace {

/// The blank rung at the end becomes a real one as soon as it holds anything.
void putRung(Project& project, int index, const Rung& rung) {
    if (index < project.ladder.rungs.size())
        project.ladder.rungs[index] = rung;
    else if (rung != Rung())
        project.ladder.rungs << rung;
}

Text wouldCross() {
    return Text::tr("A branch there would have to cross another wire. Put it somewhere else.");
}

Text onlyInAList(const QString& line) {
    return Text::tr("%1 has a meaning only within an instruction list. Start a rung with LD, and type on from there.")
        .arg(line);
}

} // namespace

bool LadderEdits::checkFits(const Rung& rung) {
    if (fitsLimits(rung))
        return true;
    Q_EMIT told(Tone::Error, Text::tr("This rung needs more than %1 columns or %2 rows. Split it with a relay.")
                                 .arg(maxColumns)
                                 .arg(maxRows)
                                 .toString());
    return false;
}

bool LadderEdits::changeRung(const QString& title, const std::function<GridPoint(Rung&)>& change,
                             const QList<Tag>& newTags, const std::optional<QList<FunctionBlock>>& blocks) {
    const int index = m_sheet.cursor().rung;
    Rung rung = m_sheet.rung(index);
    const GridPoint after = change(rung);
    tidyRung(rung, after.row + 1);
    if (!checkFits(rung))
        return false;
    m_editor.edit(title, [&](Project& project) {
        putRung(project, index, rung);
        assignTags(project.ladder.tags, newTags);
        project.ladder.blocks = withLibraryBlocks(blocks.value_or(project.ladder.blocks), {rung});
    });
    m_sheet.setCursor({index, after.row, after.column});
    return true;
}

bool LadderEdits::checkLanded(const std::optional<GridPoint>& at) {
    if (!at)
        Q_EMIT told(Tone::Warning, wouldCross().toString());
    return at.has_value();
}

bool LadderEdits::place(const Piece& piece, const Landing& landing) {
    Rung landed = m_sheet.rung(landing.rung);
    const auto at = land(landed, landing, piece, m_editor.document().tags());
    if (!checkLanded(at))
        return false;
    m_sheet.setCursor({landing.rung, landing.at.row, landing.at.column});
    return changeRung(landing.argument >= 0 || !landing.pin.isEmpty() ? tr("Change element") : tr("Insert element"),
                      [&](Rung& rung) {
                          rung = landed;
                          return *at;
                      });
}

void LadderEdits::moveElement(const Place& from, const Landing& landing) {
    Rung source = m_sheet.rung(from.rung), target = m_sheet.rung(landing.rung);
    const auto at = landMoved(target, landing, from, source.element(from.row, from.column));
    if (!checkLanded(at))
        return;
    deleteCell(source, {from.row, from.column});
    tidyRung(source, 0);
    tidyRung(target, 0);
    if (!checkFits(target))
        return;
    m_editor.edit(tr("Move element"), [&](Project& project) {
        if (from.rung != landing.rung)
            putRung(project, from.rung, source);
        putRung(project, landing.rung, target);
    });
    m_sheet.setCursor({landing.rung, at->row, at->column});
}

void LadderEdits::setKind(Op op) {
    const Element element = m_sheet.elementAtCursor();
    if (!kindsLike(element.op).contains(op))
        return;
    changeRung(tr("Change element"), [&](Rung& rung) {
        rung.setElement(point().row, point().column, {op, element.args});
        return point();
    });
}

Result<void> LadderEdits::enter(const CellEditor::Entry& entry, Way way) {
    const IlLine& line = entry.line;
    const IlInstruction& instruction = line.instruction;
    if (const auto belongs = checkBelongsHere(line, m_editor.document().tags().isInBlock()); !belongs)
        return fail(
            Text::tr(
                "%1 cannot be typed here. Blocks and their variables are on the Blocks page, and tags on the Tags page.")
                .arg(entry.text));
    if (line.kind == IlLine::Kind::Tag || line.kind == IlLine::Kind::Tick)
        m_typing.begin();
    // A timer that replaces an element in the middle of a path would change the power that goes on.
    const bool cutsPath =
        instruction.onBranch && way != Way::Typed && point().column + 1 < m_sheet.rung(m_sheet.cursor().rung).columns();
    if (line.kind == IlLine::Kind::Tag)
        insertLadder(tr("Insert element"), {.tags = {line.tag}});
    else if (line.kind == IlLine::Kind::Tick)
        insertLadder(tr("Insert element"), {.tickUs = line.tickUs});
    else if (line.kind == IlLine::Kind::Blank || line.kind == IlLine::Kind::End)
        return {};
    else if (entry.element().op == Op::Wire)
        drawWire(m_sheet.cursor().rung, point(), {point().row, point().column + 1});
    else if (way == Way::Typed && m_typing.wants(entry))
        return m_typing.enter(entry);
    else if (Rung tried = m_sheet.rung(m_sheet.cursor().rung);
             instruction.onBranch && way == Way::Typed && !insertOnBranch(tried, point(), entry.element()))
        return fail(wouldCross());
    else if (entry.element().isInstruction() && !instruction.disabled && instruction.before.isEmpty() && !cutsPath)
        enterAtCursor(entry, way);
    else
        return fail(onlyInAList(entry.text));
    return {};
}

void LadderEdits::enterAtCursor(const CellEditor::Entry& entry, Way way) {
    const int index = m_sheet.cursor().rung;
    const bool onBranch = entry.line.instruction.onBranch;
    const bool replaces = way != Way::Typed, parallel = entry.line.instruction.kind == IlInstruction::Kind::Or;
    bool endsRung = false;
    changeRung(
        replaces ? tr("Change element") : tr("Insert element"),
        [&](Rung& rung) {
            if (const auto& comment = entry.line.comment)
                rung.comment += (rung.comment.isEmpty() ? "" : "\n") + *comment;
            if (replaces && !parallel) {
                rung.setElement(point().row, point().column, entry.element());
                const bool goesOn = way == Way::Naming && point().column + 1 < rung.columns();
                return GridPoint{point().row, point().column + (goesOn ? 1 : 0)};
            }
            if (parallel)
                return insertParallel(rung, point(), entry.element());
            const GridPoint at = onBranch ? insertOnBranch(rung, point(), entry.element()).value_or(point())
                                          : insertElement(rung, point(), entry.element());
            endsRung = at.column == rung.columns() - 1;
            return GridPoint{at.row, std::min(at.column + 1, rung.columns() - 1)};
        },
        entry.newTags);
    const auto& checked = m_editor.document().checked().program().rungs;
    if (endsRung && index < int(checked.size()) && !hasErrors(checked[index]->problems))
        m_typing.leaveDrawnRung(onBranch);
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
    if (m_sheet.rungCount() >= maxRungs)
        return;
    m_editor.edit(tr("Insert rung"), [&](Project& project) {
        if (below)
            project.ladder.rungs.insert(index, Rung());
        else
            insertRungsBefore(project.ladder.rungs, index, {Rung()});
    });
    m_sheet.setCursor({index, 0, 0});
}

void LadderEdits::deleteRungs() {
    const auto span = m_sheet.selectedRungs();
    if (span.second < span.first)
        return;
    m_editor.edit(tr("Delete rungs"),
                  [&](Project& project) { removeRungs(project.ladder.rungs, span.first, span.second); });
    m_sheet.setCursor({span.first, 0, 0});
}

void LadderEdits::moveRungs(int by) {
    const auto span = m_sheet.selectedRungs();
    if (span.second < span.first)
        return;
    if (!isPartOfOneSection(m_editor.project().ladder.rungs, span.first, span.second))
        return Q_EMIT told(Tone::Muted, tr("To move a whole section, use Ladder > Section."));
    int first = span.first;
    m_editor.edit(tr("Move rungs"),
                  [&](Project& project) { first = rb::moveRungs(project.ladder.rungs, span.first, span.second, by); });
    m_sheet.selectRungs(first, first + span.second - span.first);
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

void LadderEdits::nameSection(int rung, const QString& name) {
    Rung named = m_sheet.rung(rung);
    named.section = name;
    m_editor.edit(tr("Change section"), [&](Project& project) { putRung(project, rung, named); });
}

void LadderEdits::moveSection(int by) {
    Place at = m_sheet.cursor();
    m_editor.edit(tr("Move section"),
                  [&](Project& project) { at.rung = rb::moveSection(project.ladder.rungs, at.rung, by); });
    m_sheet.setCursor(at);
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
