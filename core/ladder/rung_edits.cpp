#include "core/ladder/rung_edits.h"

namespace rb {
namespace {

bool isFedAt(const Rung& rung, int row, int column) {
    return column == 0 || !rung.element(row, column - 1).isEmpty() || rung.linkedAt(row, column - 1);
}

/// Fills the empty cells between a cell and whatever feeds its row.
void wireFromLeft(Rung& rung, GridPoint at) {
    for (int column = at.column; !isFedAt(rung, at.row, column); --column)
        rung.setElement(at.row, column - 1, {Op::Wire});
}

bool isRowEmpty(const Rung& rung, int row, int firstColumn, int lastColumn) {
    for (int column = firstColumn; column <= lastColumn; ++column)
        if (!rung.element(row, column).isEmpty())
            return false;
    return true;
}

/// Whether only wire or nothing lies from a cell to the right rail, with no branch.
bool isClearToRail(const Rung& rung, GridPoint at) {
    for (int column = at.column; column < rung.columns(); ++column)
        if (rung.element(at.row, column).isInstruction() || rung.linkedAt(at.row, column))
            return false;
    return true;
}

/// Frees a cell by moving the elements from it one to the right, into spare wire or else into a new column.
void makeRoom(Rung& rung, GridPoint at) {
    int spare = at.column;
    while (rung.element(at.row, spare).isInstruction() && !rung.linkedAt(at.row, spare))
        ++spare;
    if (spare >= rung.columns() - 1 || rung.element(at.row, spare).isInstruction())
        return rung.insertColumn(at.column);
    for (int column = spare; column > at.column; --column)
        rung.setElement(at.row, column, rung.element(at.row, column - 1));
}

/// A row under `row`, and under the branches that already hang there, which is free between two columns.
int rowForBranch(Rung& rung, int row, int firstColumn, int lastColumn) {
    int below = row + 1;
    const int edge = firstColumn == 0 ? lastColumn : firstColumn - 1;
    while (rung.at(below - 1, edge).linkDown && !isRowEmpty(rung, below, firstColumn, lastColumn))
        ++below;
    if (below < rung.rows() &&
        !isRowEmpty(rung, below, std::max(firstColumn - 1, 0), std::min(lastColumn + 1, rung.columns() - 1)))
        rung.insertRow(below);
    return below;
}

void linkRows(Rung& rung, int edge, int top, int bottom) {
    for (int row = top; row < bottom && edge > 0; ++row)
        rung.setLink(row, edge - 1, true);
}

GridPoint addParallelOutput(Rung& rung, GridPoint beside, const Element& element) {
    const int row = rowForBranch(rung, beside.row, beside.column, beside.column);
    rung.setElement(row, beside.column, element);
    linkRows(rung, beside.column, beside.row, row);
    return {row, beside.column};
}

} // namespace

GridPoint insertElement(Rung& rung, GridPoint at, const Element& element) {
    const bool output = element.info().isOutput();
    const int last = rung.columns() - 1;
    if (output && at.column == last && rung.element(at.row, last).info().isOutput())
        return addParallelOutput(rung, at, element);
    if (output && at.row > 0 && at.column == last && isRowEmpty(rung, at.row, 0, last) &&
        isClearToRail(rung, {at.row, 0}) && rung.element(at.row - 1, last).isInstruction())
        return addParallelOutput(rung, {at.row - 1, last}, element);
    if (output && rung.element(at.row, at.column).info().isCondition() && at.column < last)
        return insertElement(rung, {at.row, at.column + 1}, element);
    if (output && isClearToRail(rung, at)) {
        at.column = last;
    } else if (output && at.column < last && rung.element(at.row, last).info().isOutput()) {
        Rung without = rung;
        without.setElement(at.row, last, {});
        without.setLink(at.row, last - 1, false);
        if (isClearToRail(without, at))
            return addParallelOutput(rung, {at.row, last}, element);
    }
    if (rung.element(at.row, at.column).isInstruction() || (!output && at.column == last))
        makeRoom(rung, at);
    rung.setElement(at.row, at.column, element);
    wireFromLeft(rung, at);
    return at;
}

GridPoint insertParallel(Rung& rung, GridPoint at, const Element& element) {
    const bool onElement = rung.element(at.row, at.column).isInstruction();
    const bool underElement =
        !onElement && rung.element(at.row, at.column).isEmpty() && !rung.element(at.row - 1, at.column).isEmpty();
    if (!onElement && !underElement && at.column == 0)
        return {at.row, insertElement(rung, at, element).column + 1};
    const int top = underElement ? at.row - 1 : at.row;
    const int first = onElement || underElement ? at.column : 0,
              last = onElement || underElement ? at.column : at.column - 1;
    const int row = underElement ? at.row : rowForBranch(rung, top, first, last);
    for (int column = first; column <= last; ++column)
        rung.setElement(row, column, column == first ? element : Element{Op::Wire});
    linkRows(rung, first, top, row);
    linkRows(rung, last + 1, top, row);
    return {top, std::min(last + 1, rung.columns() - 1)};
}

void deleteCell(Rung& rung, GridPoint at) {
    const bool isLeg = (at.column == 0 || rung.linkedAt(at.row, at.column - 1)) && rung.linkedAt(at.row, at.column);
    const bool inPath = rung.element(at.row, at.column).isInstruction() && !isLeg &&
                        (!rung.element(at.row, at.column + 1).isEmpty() || rung.linkedAt(at.row, at.column));
    rung.setElement(at.row, at.column, {inPath ? Op::Wire : Op::Empty});
    // Links that now end in nothing go too.
    for (const int column : {at.column - 1, at.column})
        for (int row = at.row;
             column >= 0 && row > 0 && isRowEmpty(rung, row, column, column + 1) && !rung.at(row, column).linkDown;
             --row)
            rung.setLink(row - 1, column, false);
}

void drawWire(Rung& rung, GridPoint from, GridPoint to) {
    rung.grow(std::max(from.row, to.row) + 1, 0);
    linkRows(rung, from.column, std::min(from.row, to.row), std::max(from.row, to.row));
    for (int column = std::min(from.column, to.column); column < std::max(from.column, to.column); ++column)
        if (rung.element(to.row, column).isEmpty())
            rung.setElement(to.row, column, {Op::Wire});
}

void toggleWire(Rung& rung, GridPoint at) {
    if (const Element& there = rung.element(at.row, at.column); !there.isInstruction())
        rung.setElement(at.row, at.column, {there.isEmpty() ? Op::Wire : Op::Empty});
}

void toggleLink(Rung& rung, GridPoint at) {
    rung.grow(at.row + 2, 0);
    if (at.column > 0)
        rung.setLink(at.row, at.column - 1, !rung.at(at.row, at.column - 1).linkDown);
}

void tidyRung(Rung& rung, int keepRows) {
    rung.trim();
    rung.grow(keepRows, 0);
    for (int column = rung.columns() - 3; column >= 0 && rung.columns() > standardColumns; --column) {
        bool spare = true;
        for (int row = 0; row < rung.rows(); ++row)
            spare = spare && !rung.element(row, column).isInstruction() && !rung.linkedAt(row, column) &&
                    rung.element(row, column).isEmpty() == rung.element(row, column + 1).isEmpty();
        if (!spare)
            break;
        rung.removeColumn(column);
    }
}

bool fitsLimits(const Rung& rung) {
    return rung.rows() <= maxRows && rung.columns() <= maxColumns;
}

} // namespace rb
