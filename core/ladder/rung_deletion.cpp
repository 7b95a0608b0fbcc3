#include "core/ladder/rung_deletion.h"

#include "core/ladder/network.h"

#include <algorithm>

namespace rb {
namespace {

/// Cells of one row that are joined, with no junction between them.
struct Stretch {
    int row = 0;
    int first = 0;
    int last = 0;
};

Stretch stretchAround(const Rung& rung, GridPoint at) {
    Stretch stretch = {at.row, at.column, at.column};
    while (!rung.element(at.row, stretch.first - 1).isEmpty() && !rung.linkedAt(at.row, stretch.first - 1))
        --stretch.first;
    while (!rung.element(at.row, stretch.last + 1).isEmpty() && !rung.linkedAt(at.row, stretch.last))
        ++stretch.last;
    return stretch;
}

/// Whether the rest of the rung is whole without it: another way leads round it, or it ends and another goes on.
bool isSpareBranch(const Rung& rung, const Stretch& stretch) {
    const Network network = traceNetwork(rung);
    const int from = stretch.first == 0 ? Network::rail : network.netRightOf(stretch.row, stretch.first - 1);
    std::vector<bool> reached(network.netCount);
    reached[from] = true;
    bool hasSibling = false;
    for (const Step& step : network.steps) {
        if (step.row == stretch.row && step.column >= stretch.first && step.column <= stretch.last)
            continue;
        hasSibling = hasSibling || step.from == from;
        if (reached[step.from])
            reached[step.to] = true;
    }
    return rung.linkedAt(stretch.row, stretch.last) ? reached[network.netRightOf(stretch.row, stretch.last)]
                                                    : hasSibling;
}

int elementsOf(const Rung& rung, const Stretch& stretch) {
    int count = 0;
    for (int column = stretch.first; column <= stretch.last; ++column)
        count += rung.element(stretch.row, column).isInstruction() ? 1 : 0;
    return count;
}

/// Whether the next row has a branch between the same two points.
bool hasTwinBelow(const Rung& rung, const Stretch& stretch) {
    const int row = stretch.row;
    const Stretch below = stretchAround(rung, {row + 1, stretch.first});
    const bool startsAlike = stretch.first == 0 || rung.at(row, stretch.first - 1).linkDown;
    const bool endsAlike = rung.at(row, stretch.last).linkDown ||
                           (!rung.linkedAt(row, stretch.last) && !rung.linkedAt(row + 1, stretch.last));
    return !rung.element(row + 1, stretch.first).isEmpty() && below.first == stretch.first &&
           below.last == stretch.last && startsAlike && endsAlike;
}

void dropLooseLinks(Rung& rung, const Stretch& cleared) {
    for (const int column : {cleared.first - 1, cleared.last}) {
        if (column < 0)
            continue;
        for (int row = cleared.row;
             row > 0 && rung.isEmptyBetween(row, column, column + 1) && !rung.at(row, column).linkDown; --row)
            rung.setLink(row - 1, column, false);
    }
}

void removeBranch(Rung& rung, Stretch stretch) {
    for (; hasTwinBelow(rung, stretch); ++stretch.row)
        for (int column = stretch.first; column <= stretch.last; ++column)
            rung.setElement(stretch.row, column, rung.element(stretch.row + 1, column));
    for (int column = stretch.first; column <= stretch.last; ++column)
        rung.setElement(stretch.row, column, {});
    dropLooseLinks(rung, stretch);
    if (rung.isEmptyBetween(stretch.row, 0, rung.columns() - 1))
        rung.removeRow(stretch.row);
}

} // namespace

void deleteCell(Rung& rung, GridPoint at) {
    const bool isElement = rung.element(at.row, at.column).isInstruction();
    const auto elements = std::count_if(rung.cells().begin(), rung.cells().end(),
                                        [](const Cell& cell) { return cell.element.isInstruction(); });
    if (isElement && elements == 1) {
        for (int rows = rung.rows(); rows > 0; --rows)
            rung.removeRow(0);
        return;
    }
    const Stretch stretch = stretchAround(rung, at);
    if (isElement && elementsOf(rung, stretch) == 1 && isSpareBranch(rung, stretch))
        return removeBranch(rung, stretch);
    const bool inPath =
        isElement && (!rung.element(at.row, at.column + 1).isEmpty() || rung.linkedAt(at.row, at.column));
    rung.setElement(at.row, at.column, {inPath ? Op::Wire : Op::Empty});
    dropLooseLinks(rung, {at.row, at.column, at.column});
}

} // namespace rb
