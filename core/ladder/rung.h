#pragma once

#include "core/ladder/element.h"

#include <functional>

namespace rb {

constexpr int standardColumns = 8;
constexpr int maxColumns = 64;
constexpr int maxRows = 200;
constexpr int maxRungs = 100'000;
constexpr int maxCells = 4'000'000;

/// Refuses a ladder past the limits above.
Result<void> checkLadderSize(qsizetype rungs, qsizetype cells);

struct Cell {
    Element element;
    bool linkDown = false; ///< A vertical link joins this cell's right edge to that of the cell below.

    bool operator==(const Cell&) const = default;
};

/// A grid of elements, wires and vertical links, between the left and the right rail. Copies are cheap.
class Rung {
public:
    QString section; ///< If not empty, a section of this name starts here, and lasts until the next one.
    QString comment;
    bool enabled = true;

    int rows() const { return int(m_cells.size()) / m_columns; }
    int columns() const { return m_columns; }
    bool contains(int row, int column) const { return row >= 0 && row < rows() && column >= 0 && column < m_columns; }

    /// Outside the grid every cell is empty.
    const Cell& at(int row, int column) const;
    const Element& element(int row, int column) const { return at(row, column).element; }
    const QList<Cell>& cells() const { return m_cells; }

    /// These grow the grid to hold what they set.
    void setElement(int row, int column, const Element& element);
    void setLink(int row, int column, bool linked);
    void grow(int rows, int columns);

    /// Whether a vertical link, from above or below, touches the cell's right edge.
    bool linkedAt(int row, int column) const { return at(row, column).linkDown || at(row - 1, column).linkDown; }
    bool isEmptyBetween(int row, int firstColumn, int lastColumn) const;
    /// Whether the grid has nothing in it. Such a rung only holds its comment, or a section's name.
    bool isBlank() const;

    /// Wires and links that the new row or column cuts are continued through it.
    void insertRow(int row);
    void insertColumn(int column);
    void removeRow(int row);
    void removeColumn(int column);
    /// Drops empty rows at the bottom.
    void trim();

    bool operator==(const Rung&) const = default;

private:
    int m_columns = standardColumns;
    QList<Cell> m_cells = QList<Cell>(standardColumns);
};

/// Puts what `change` gives in place of each element that has arguments.
void changeElements(QList<Rung>& rungs, const std::function<Element(const Element&)>& change);

} // namespace rb
