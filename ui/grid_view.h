#pragma once

#include "ui/grid_model.h"

#include <QPointer>
#include <QTableView>

class QLabel;
class QSortFilterProxyModel;

namespace rb {

/// Shows a GridModel. Text that a column refuses stays in its cell, with the reason under it.
class GridView : public QTableView {
    Q_OBJECT

public:
    enum class Order { AsGiven, Sortable };

    explicit GridView(GridModel* model, Order order = Order::AsGiven, QWidget* parent = nullptr);

    void setFilter(const QString& text);
    /// Rows of the model, in rising order, without the blank one.
    QList<int> selectedRows() const;
    int currentRow() const { return sourceOf(currentIndex()).row(); }
    void goTo(int row, int column = 0);
    /// Takes what is being typed. False if that is refused, and so still in its cell.
    bool finishEditing();
    /// Closes the open cell without taking its text, for when its row may be another by now.
    void dropEditing();
    /// Why the text in the open cell was refused.
    QString refusal() const;

Q_SIGNALS:
    void rowActivated(int row);
    /// On a cell that cannot be edited.
    void spacePressed(int row);
    void removeRequested(const QList<int>& rows);
    void pasted(const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    class Delegate;

    QModelIndex sourceOf(const QModelIndex& index) const;
    void openChoice(const QModelIndex& index);
    bool take(QWidget* editor, bool byEnter);
    void copySelection() const;

    GridModel* m_grid;
    QSortFilterProxyModel* m_proxy = nullptr;
    QLabel* m_reason;
    QPointer<QWidget> m_editor;
    QPersistentModelIndex m_edited;
    bool m_taken = false;
};

} // namespace rb
