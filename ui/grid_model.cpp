#include "ui/grid_model.h"

#include "ui/look.h"

namespace rb {

GridModel::GridModel(QList<GridColumn> columns, std::function<int()> count, QString newRowHint, QObject* parent)
    : QAbstractTableModel(parent), m_columns(std::move(columns)), m_count(std::move(count)),
      m_newRowHint(std::move(newRowHint)), m_rows(m_count()) {}

void GridModel::refresh() {
    const int rows = m_count(), blank = m_newRowHint.isEmpty() ? 0 : 1;
    if (rows > m_rows) { // The blank row becomes the first new one, so that the cursor stays on what was just typed.
        beginInsertRows({}, m_rows + blank, rows - 1 + blank);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

Result<void> GridModel::trySet(const QModelIndex& index, const QString& text) {
    const GridColumn& at = column(index.column());
    const bool unchanged = text == data(index, Qt::EditRole).toString() && !at.needsEnter;
    return unchanged || !flags(index).testFlag(Qt::ItemIsEditable) ? Result<void>() : at.set(index.row(), text);
}

int GridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : m_rows + (m_newRowHint.isEmpty() ? 0 : 1);
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const GridColumn& at = column(index.column());
    if (isNewRow(index.row()))
        return role == Qt::ForegroundRole                       ? colourOf(Tone::Muted)
               : role == Qt::DisplayRole && index.column() == 0 ? m_newRowHint
                                                                : QVariant();
    if (index.row() >= m_count())
        return {};
    if (QVariant extra = at.extra ? at.extra(index.row(), role) : QVariant(); extra.isValid())
        return extra;
    if (role == Qt::ToolTipRole)
        return plainToolTip(at.text(index.row()));
    return role == Qt::DisplayRole || role == Qt::EditRole ? at.text(index.row()) : QVariant();
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    return orientation == Qt::Horizontal ? column(section).title
           : isNewRow(section)           ? "+"
                                         : QString::number(section + 1);
}

Qt::ItemFlags GridModel::flags(const QModelIndex& index) const {
    const bool editable =
        index.isValid() && column(index.column()).set && (!isNewRow(index.row()) || column(index.column()).startsRow);
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

} // namespace rb
