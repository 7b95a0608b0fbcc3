#pragma once

#include "core/project/change.h"
#include "editor/ladder/rung_measure.h"

#include <QSet>

#include <vector>

namespace rb {

/// Where each rung lies on a sheet, from the top. After the last it has one more, which is blank. The rungs of a
/// folded section take no room, but for the heading of the first.
class SheetLayout {
public:
    /// Measures the rungs that changed. With RungsChanged(), that is all of them.
    void measure(const QList<Rung>& rungs, const RungMeasure& measure, RungsChanged changed);

    /// Sections are folded by name, so that a fold outlasts edits.
    const QSet<QString>& folded() const { return m_folded; }
    void setFolded(const QSet<QString>& names, const QList<Rung>& rungs);
    bool isFolded(int index) const { return m_hidden[index]; }

    const RungShape& shapeOf(int index) const { return m_shapes[index]; }
    int topOf(int index) const { return m_tops[index]; }
    int rungAt(int y) const;
    /// Of the widest rung.
    int columns() const { return m_columns; }

private:
    void stack(const QList<Rung>& rungs);

    std::vector<RungShape> m_shapes = {RungShape()};
    std::vector<int> m_tops = {0};
    std::vector<bool> m_hidden = {false};
    QSet<QString> m_folded;
    int m_columns = standardColumns;
};

} // namespace rb
