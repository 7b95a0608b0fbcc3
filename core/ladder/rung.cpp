#include "core/ladder/rung.h"

namespace rb {

Result<void> checkLadderSize(qsizetype rungs, qsizetype cells) {
    if (rungs > maxRungs)
        return fail(Text::tr("There are more than %1 rungs, which is the limit.").arg(maxRungs));
    if (cells > maxCells)
        return fail(Text::tr("The rungs have more than %1 cells in all, which is the limit.").arg(maxCells));
    return {};
}

void changeElements(QList<Rung>& rungs, const std::function<Element(const Element&)>& change) {
    for (Rung& rung : rungs) {
        const Rung before = rung;
        for (int cell = 0; cell < before.cells().size(); ++cell) {
            const Element& element = before.cells()[cell].element;
            if (const Element changed = element.args.isEmpty() ? element : change(element); changed != element)
                rung.setElement(cell / before.columns(), cell % before.columns(), changed);
        }
    }
}

const Cell& Rung::at(int row, int column) const {
    static const Cell outside;
    return contains(row, column) ? m_cells.at(row * m_columns + column) : outside;
}

void Rung::setElement(int row, int column, const Element& element) {
    Element copy = element; // It may be one of the cells that growing moves.
    grow(row + 1, column + 1);
    m_cells[row * m_columns + column].element = std::move(copy);
}

void Rung::setLink(int row, int column, bool linked) {
    if (linked)
        grow(row + 2, column + 1);
    if (contains(row, column))
        m_cells[row * m_columns + column].linkDown = linked;
}

void Rung::grow(int rows, int columns) {
    const int height = this->rows();
    if (columns > m_columns) {
        QList<Cell> wider(qsizetype(height) * columns);
        for (int row = 0; row < height; ++row)
            for (int column = 0; column < m_columns; ++column)
                wider[row * columns + column] = at(row, column);
        m_cells = wider;
        m_columns = columns;
    }
    if (rows > height)
        m_cells.resize(qsizetype(rows) * m_columns);
}

bool Rung::isEmptyBetween(int row, int firstColumn, int lastColumn) const {
    for (int column = firstColumn; column <= lastColumn; ++column)
        if (!element(row, column).isEmpty())
            return false;
    return true;
}

bool Rung::isBlank() const {
    return std::all_of(m_cells.begin(), m_cells.end(), [](const Cell& cell) { return cell == Cell(); });
}

void Rung::insertRow(int row) {
    m_cells.insert(qsizetype(row) * m_columns, m_columns, Cell());
    for (int column = 0; column < m_columns; ++column)
        setLink(row, column, at(row - 1, column).linkDown);
}

void Rung::insertColumn(int column) {
    const Rung before = *this;
    for (int row = before.rows() - 1; row >= 0; --row) {
        const bool fed = column == 0 || !before.element(row, column - 1).isEmpty() || before.linkedAt(row, column - 1);
        const bool cut = fed && !before.element(row, column).isEmpty();
        m_cells.insert(row * m_columns + column, Cell{{cut ? Op::Wire : Op::Empty}});
    }
    ++m_columns;
}

void Rung::removeRow(int row) {
    for (int column = 0; column < m_columns; ++column)
        setLink(row - 1, column, at(row - 1, column).linkDown && at(row, column).linkDown);
    m_cells.remove(qsizetype(row) * m_columns, m_columns);
    if (m_cells.isEmpty())
        m_cells.resize(m_columns);
}

void Rung::removeColumn(int column) {
    for (int row = rows() - 1; row >= 0; --row)
        m_cells.removeAt(row * m_columns + column);
    --m_columns;
}

void Rung::trim() {
    const auto unused = [this](int row) {
        for (int column = 0; column < m_columns; ++column)
            if (!element(row, column).isEmpty() || linkedAt(row, column))
                return false;
        return true;
    };
    while (rows() > 1 && unused(rows() - 1))
        removeRow(rows() - 1);
}

} // namespace rb
