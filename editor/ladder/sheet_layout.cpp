#include "editor/ladder/sheet_layout.h"

#include <algorithm>

namespace rb {

void SheetLayout::measure(const QList<Rung>& rungs, const RungMeasure& measure, RungsChanged changed) {
    std::vector<RungShape> fresh;
    for (int index = changed.first; index < rungs.size() - changed.keptAtEnd; ++index)
        fresh.push_back(measure.shapeOf(rungs[index]));
    const auto gap = m_shapes.erase(m_shapes.begin() + changed.first, m_shapes.end() - 1 - changed.keptAtEnd);
    m_shapes.insert(gap, fresh.begin(), fresh.end());
    stack(rungs);
}

void SheetLayout::setFolded(const QSet<QString>& names, const QList<Rung>& rungs) {
    m_folded = names;
    stack(rungs);
}

void SheetLayout::stack(const QList<Rung>& rungs) {
    m_tops.assign(1, 0);
    m_hidden.clear();
    m_columns = standardColumns;
    bool hidden = false;
    for (int index = 0; index < rungs.size(); ++index) {
        if (!rungs[index].section.isEmpty())
            hidden = m_folded.contains(rungs[index].section);
        m_hidden.push_back(hidden);
        m_tops.push_back(m_tops.back() + (hidden ? m_shapes[index].headingHeight : m_shapes[index].height()));
        m_columns = std::max(m_columns, rungs[index].columns());
    }
    m_hidden.push_back(false);
    // A free row under the last rung, so that what is dropped there joins it and does not start the next.
    if (!hidden && !rungs.isEmpty() && !rungs.last().isBlank())
        m_tops.back() += sheet::plainRowHeight - sheet::smallLine;
}

int SheetLayout::rungAt(int y) const {
    return std::max(int(std::upper_bound(m_tops.begin(), m_tops.end(), y) - m_tops.begin()) - 1, 0);
}

} // namespace rb
