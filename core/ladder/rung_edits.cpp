#include "core/ladder/rung_edits.h"

#include "core/ladder/network.h"
#include "core/ladder/rung_deletion.h"

#include <numeric>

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

/// Whether a wire along this row would touch a link that comes down between the two columns.
bool crossesALink(const Rung& rung, int row, int firstColumn, int lastColumn) {
    for (int column = firstColumn; column < lastColumn; ++column)
        if (rung.at(row - 1, column).linkDown)
            return true;
    return false;
}

/// A row under `row`, and under the branches that already hang there, which is free between two columns.
int rowForBranch(Rung& rung, int row, int firstColumn, int lastColumn) {
    int below = row + 1;
    const int edge = firstColumn == 0 ? lastColumn : firstColumn - 1;
    while (crossesALink(rung, below, firstColumn, lastColumn) ||
           (rung.at(below - 1, edge).linkDown && !rung.isEmptyBetween(below, firstColumn, lastColumn)))
        ++below;
    // A neighbour that already hangs on the junction is not in the way.
    const auto isInTheWay = [&](int column, int junction) {
        return !rung.element(below, column).isEmpty() && !rung.at(below - 1, junction).linkDown;
    };
    if (!rung.isEmptyBetween(below, firstColumn, lastColumn) || isInTheWay(firstColumn - 1, firstColumn - 1) ||
        isInTheWay(lastColumn + 1, lastColumn))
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

GridPoint insertInSeries(Rung& rung, GridPoint at, const Element& element, bool endsPath) {
    if (rung.element(at.row, at.column).isInstruction() || (!endsPath && at.column == rung.columns() - 1))
        makeRoom(rung, at);
    rung.setElement(at.row, at.column, element);
    wireFromLeft(rung, at);
    return at;
}

/// Whether the next cell is empty only because the branch ends here, so that filling it would join two branches.
bool hasGapAfter(const Rung& rung, GridPoint at) {
    return rung.linkedAt(at.row, at.column) && rung.element(at.row, at.column + 1).isEmpty() &&
           !isClearToRail(rung, {at.row, at.column + 1});
}

/// The element at `at` moves to the left, so the new one stays on this side of a junction or of the rail.
GridPoint insertAfter(Rung& rung, GridPoint at, const Element& element) {
    const Element moved = rung.element(at.row, at.column);
    const bool hasSpareWire =
        rung.element(at.row, at.column - 1).op == Op::Wire && !rung.linkedAt(at.row, at.column - 1);
    if (!hasSpareWire)
        rung.insertColumn(at.column++);
    rung.setElement(at.row, at.column - 1, moved);
    rung.setElement(at.row, at.column, element);
    return at;
}

GridPoint addLeg(Rung& rung, int top, int firstColumn, int lastColumn, const Element& element) {
    const int row = rowForBranch(rung, top, firstColumn, lastColumn);
    for (int column = firstColumn; column <= lastColumn; ++column)
        rung.setElement(row, column, column == firstColumn ? element : Element{Op::Wire});
    linkRows(rung, firstColumn, top, row);
    linkRows(rung, lastColumn + 1, top, row);
    return {row, firstColumn};
}

/// A branch that starts at the left edge of `from`, and does not join again.
GridPoint addBranch(Rung& rung, GridPoint from, const Element& element) {
    const int last = rung.columns() - 1;
    int row = from.row + 1;
    while (crossesALink(rung, row, from.column, last) ||
           (rung.at(row - 1, from.column - 1).linkDown && !rung.isEmptyBetween(row, from.column - 1, last)))
        ++row;
    if (!rung.isEmptyBetween(row, std::max(from.column - 1, 0), last))
        rung.insertRow(row);
    const GridPoint at = {row, element.info().isOutput() ? last : from.column};
    for (int column = from.column; column <= at.column; ++column)
        rung.setElement(row, column, column == at.column ? element : Element{Op::Wire});
    linkRows(rung, from.column, from.row, row);
    return at;
}

GridPoint insertUnder(Rung& rung, GridPoint above, const Element& element) {
    const Element there = rung.element(above.row, above.column);
    const int last = rung.columns() - 1;
    if (above.column == last && element.info().hasEffect())
        return addParallelOutput(rung, above, element);
    if (above.column == last) {
        // A contact needs a column before the output that will follow it.
        if (rung.element(above.row, last - 1).op != Op::Wire || rung.linkedAt(above.row, last - 1))
            rung.insertColumn(last);
        return addBranch(rung, {above.row, rung.columns() - 2}, element);
    }
    if (!element.info().isOutput())
        return there.isInstruction() ? addLeg(rung, above.row, above.column, above.column, element)
                                     : addBranch(rung, above, element);
    const GridPoint from = {above.row, above.column + (there.isInstruction() ? 1 : 0)};
    bool onlyWire = rung.element(from.row, last).info().hasEffect();
    for (int column = from.column; column < last; ++column)
        onlyWire = onlyWire && rung.element(from.row, column).op == Op::Wire &&
                   (column == last - 1 || !rung.linkedAt(from.row, column));
    return onlyWire ? addParallelOutput(rung, {from.row, last}, element) : addBranch(rung, from, element);
}

GridPoint insertOutput(Rung& rung, GridPoint at, const Element& element) {
    const int last = rung.columns() - 1;
    const bool rowHasEnded = rung.element(at.row, last).info().hasEffect();
    if (at.column == last && rowHasEnded)
        return addParallelOutput(rung, at, element);
    if (at.row > 0 && at.column == last && rung.isEmptyBetween(at.row, 0, last) && isClearToRail(rung, {at.row, 0}) &&
        rung.element(at.row - 1, last).isInstruction())
        return addParallelOutput(rung, {at.row - 1, last}, element);
    if (rung.element(at.row, at.column).info().isCondition() && at.column < last)
        return hasGapAfter(rung, at) ? insertAfter(rung, at, element)
                                     : insertOutput(rung, {at.row, at.column + 1}, element);
    if (isClearToRail(rung, at))
        return insertInSeries(rung, {at.row, last}, element, true);
    if (rowHasEnded) {
        Rung without = rung;
        without.setElement(at.row, last, {});
        without.setLink(at.row, last - 1, false);
        if (isClearToRail(without, at))
            return addParallelOutput(rung, {at.row, last}, element);
    }
    return insertInSeries(rung, at, element, true);
}

GridPoint joinElement(Rung& rung, GridPoint at, Join join, const Element& element) {
    const Element there = rung.element(at.row, at.column);
    const bool isLast = at.column == rung.columns() - 1;
    if (join == Join::Under)
        return insertUnder(rung, at, element);
    if (join == Join::UnderAll && at.column > 0)
        return addLeg(rung, at.row, 0, at.column - 1, element);
    if (join != Join::After || !there.isInstruction() || (isLast && there.info().isOutput()))
        return insertElement(rung, at, element);
    const bool endsLeg = rung.linkedAt(at.row, at.column) && !element.info().isOutput();
    if (isLast || endsLeg || hasGapAfter(rung, at))
        return insertAfter(rung, at, element);
    return insertElement(rung, {at.row, at.column + 1}, element);
}

/// How many of its cells join two points that other cells have joined already.
int loopsIn(const Rung& rung) {
    const Network network = traceNetwork(rung);
    std::vector<int> leadsTo(network.netCount);
    std::iota(leadsTo.begin(), leadsTo.end(), 0);
    const auto groupOf = [&](int net) {
        while (leadsTo[net] != net)
            net = leadsTo[net] = leadsTo[leadsTo[net]];
        return net;
    };
    int loops = 0;
    for (const Step& step : network.steps) {
        const int from = groupOf(step.from), to = groupOf(step.to);
        loops += from == to ? 1 : 0;
        leadsTo[to] = from;
    }
    return loops;
}

GridPoint findElement(const Rung& rung, const Element& sought) {
    const auto& cells = rung.cells();
    const auto found =
        std::find_if(cells.begin(), cells.end(), [&](const Cell& cell) { return cell.element == sought; });
    Q_ASSERT(found != cells.end());
    return {int(found - cells.begin()) / rung.columns(), int(found - cells.begin()) % rung.columns()};
}

} // namespace

GridPoint insertElement(Rung& rung, GridPoint at, const Element& element) {
    return element.info().isOutput() ? insertOutput(rung, at, element) : insertInSeries(rung, at, element, false);
}

std::optional<GridPoint> insertOnBranch(Rung& rung, GridPoint at, const Element& element) {
    Rung changed = rung;
    GridPoint placed = insertOutput(changed, at, element);
    if (placed.column < changed.columns() - 1) {
        changed = rung;
        const bool followsContact =
            rung.element(at.row, at.column).info().isCondition() && at.column + 1 < rung.columns();
        placed = addBranch(changed, {at.row, at.column + (followsContact ? 1 : 0)}, element);
    }
    if (loopsIn(changed) > loopsIn(rung))
        return std::nullopt;
    rung = changed;
    return placed;
}

std::optional<GridPoint> placeElement(Rung& rung, GridPoint at, Join join, const Element& element) {
    Rung changed = rung;
    const GridPoint placed = joinElement(changed, at, join, element);
    if (join == Join::Under || join == Join::UnderAll) {
        // Without the element itself, its wires must close no loop.
        Rung wiresOnly = changed;
        wiresOnly.setElement(placed.row, placed.column, {});
        if (loopsIn(wiresOnly) > loopsIn(rung))
            return std::nullopt;
    }
    rung = changed;
    return placed;
}

std::optional<GridPoint> moveElement(Rung& rung, GridPoint from, GridPoint to, Join join) {
    // Placing and deleting both shift cells, so the two are marked with operands that nobody can type.
    const Element moved = rung.element(from.row, from.column);
    const Element left = {moved.op, {"\nleft"}}, arrived = {moved.op, {"\narrived"}};
    rung.setElement(from.row, from.column, left);
    if (!placeElement(rung, to, join, arrived)) {
        rung.setElement(from.row, from.column, moved);
        return std::nullopt;
    }
    deleteCell(rung, findElement(rung, left));
    const GridPoint at = findElement(rung, arrived);
    rung.setElement(at.row, at.column, moved);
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
