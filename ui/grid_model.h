#pragma once

#include "core/base/text.h"

#include <QAbstractTableModel>

#include <functional>

namespace rb {

/// One column of a table, as functions of the row.
struct GridColumn {
    QString title;
    int width = 120;
    std::function<QString(int row)> text;
    /// Empty for a column that cannot be edited. A row past the end is a new one.
    std::function<Result<void>(int row, const QString& text)> set;
    /// Whether typing here, in the blank last row, starts a new row.
    bool startsRow = false;
    /// If given, the value is one of these.
    QStringList choices;
    std::function<QStringList()> completions;
    /// For a column that writes to a device: leaving the cell is not enough.
    bool needsEnter = false;
    /// Answers other roles than the text.
    std::function<QVariant(int row, int role)> extra;
    /// The completions are so few that all of them are shown as the cell opens.
    bool listsCompletions = false;
};

/// Removes the items at `rows`, which are in rising order.
template <typename Item>
void removeRows(QList<Item>& items, const QList<int>& rows) {
    for (auto row = rows.rbegin(); row != rows.rend(); ++row)
        items.removeAt(*row);
}

/// The item of a row. For the blank row past the end, one is added.
template <typename Item>
Item& itemOrNew(QList<Item>& items, int row) {
    if (row < items.size())
        return items[row];
    return items.emplace_back();
}

/// A table over data that lives elsewhere. It holds nothing but the number of rows.
class GridModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// With a `newRowHint`, a blank row after the last invites adding one.
    GridModel(QList<GridColumn> columns, std::function<int()> count, QString newRowHint, QObject* parent);

    /// Call it after the data changed.
    void refresh();
    Result<void> trySet(const QModelIndex& index, const QString& text);
    const GridColumn& column(int index) const { return m_columns.at(index); }
    bool isNewRow(int row) const { return row >= m_rows; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(m_columns.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    QList<GridColumn> m_columns;
    std::function<int()> m_count;
    QString m_newRowHint;
    int m_rows;
};

} // namespace rb
