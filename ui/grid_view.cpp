#include "ui/grid_view.h"

#include "core/base/csv.h"
#include "core/base/spelling.h"
#include "ui/look.h"

#include <QApplication>
#include <QClipboard>
#include <QCollator>
#include <QComboBox>
#include <QCompleter>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QTimer>

#include <set>

namespace rb {
namespace {

/// Sorts M2 before M10, and keeps the blank row last and in view.
class GridProxy : public QSortFilterProxyModel {
public:
    GridProxy(GridModel* grid, QObject* parent)
        : QSortFilterProxyModel(parent), m_grid(grid), m_collator(QLocale(QLocale::English)) {
        m_collator.setNumericMode(true);
        m_collator.setCaseSensitivity(Qt::CaseInsensitive);
        setFilterKeyColumn(-1);
        setFilterCaseSensitivity(Qt::CaseInsensitive);
        setSourceModel(grid);
    }

protected:
    bool lessThan(const QModelIndex& a, const QModelIndex& b) const override {
        if (m_grid->isNewRow(a.row()) || m_grid->isNewRow(b.row()))
            return m_grid->isNewRow(b.row()) == (sortOrder() == Qt::AscendingOrder);
        return m_collator.compare(a.data().toString(), b.data().toString()) < 0;
    }

    bool filterAcceptsRow(int row, const QModelIndex& parent) const override {
        return m_grid->isNewRow(row) || QSortFilterProxyModel::filterAcceptsRow(row, parent);
    }

private:
    GridModel* m_grid;
    QCollator m_collator;
};

} // namespace

class GridView::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(GridView* view) : QStyledItemDelegate(view), m_view(view) {}

    // The cell is filled once, here: values that change meanwhile must not overwrite what is being typed.
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const GridColumn& column = m_view->m_grid->column(index.column());
        const QString text = index.data(Qt::EditRole).toString();
        m_view->m_edited = m_view->sourceOf(index);
        m_view->m_taken = false;
        return m_view->m_editor =
                   column.choices.isEmpty() ? makeField(parent, column, text) : makeChoice(parent, column, text);
    }

    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}

    bool eventFilter(QObject* editor, QEvent* event) override {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
        if (key == Qt::Key_Escape)
            m_view->m_taken = true;
        if ((enter || key == Qt::Key_Tab || key == Qt::Key_Backtab) &&
            !m_view->take(qobject_cast<QWidget*>(editor), enter))
            return true;
        // Taking the text may have closed the cell already, and then the view would take this Enter to open it again.
        if (enter && m_view->m_editor != editor)
            return true;
        return QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    QWidget* makeField(QWidget* parent, const GridColumn& column, const QString& text) const {
        auto* field = new QLineEdit(text, parent);
        if (!column.completions)
            return field;
        auto* completer = new QCompleter(column.completions(), field);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        field->setCompleter(completer);
        if (column.listsCompletions)
            QTimer::singleShot(0, field, [field, completer, text] {
                if (field->text() == text && field->hasFocus())
                    completer->complete();
            });
        // While its list is open, Enter goes round the event filter.
        connect(
            field, &QLineEdit::returnPressed, field,
            [this, field] {
                if (m_view->m_editor == field)
                    m_view->finishEditing();
            },
            Qt::QueuedConnection);
        return field;
    }

    QWidget* makeChoice(QWidget* parent, const GridColumn& column, const QString& text) const {
        auto* box = new QComboBox(parent);
        box->addItems(column.choices);
        box->setMaxVisibleItems(int(column.choices.size()));
        box->setCurrentIndex(int(column.choices.indexOf(text)));
        connect(box, &QComboBox::activated, m_view, &GridView::finishEditing);
        return box;
    }

    GridView* m_view;
};

GridView::GridView(GridModel* model, Order order, QWidget* parent)
    : QTableView(parent), m_grid(model), m_reason(makeLabel({}, Tone::Error)) {
    if (order == Order::Sortable)
        m_proxy = new GridProxy(model, this);
    setModel(m_proxy ? static_cast<QAbstractItemModel*>(m_proxy) : model);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(m_proxy != nullptr);
    setItemDelegate(new Delegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    verticalHeader()->setMinimumSectionSize(rowHeightIn(this));
    verticalHeader()->setDefaultSectionSize(rowHeightIn(this));
    horizontalHeader()->setHighlightSections(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setFrameShape(NoFrame);
    for (int column = 0; column < model->columnCount(); ++column)
        setColumnWidth(column, std::max(model->column(column).width,
                                        fontMetrics().horizontalAdvance(model->column(column).title) + 12));
    m_reason->setParent(viewport());
    m_reason->setAutoFillBackground(true);
    m_reason->setFrameShape(QFrame::Box);
    m_reason->setMargin(3);
    m_reason->hide();
    for (const auto signal : {&GridModel::rowsAboutToBeRemoved, &GridModel::rowsAboutToBeInserted})
        connect(model, signal, this, [this] {
            if (!m_taken)
                dropEditing();
        });
    connect(this, &QTableView::clicked, this, &GridView::openChoice);
    connect(this, &QTableView::activated, this,
            [this](const QModelIndex& index) { Q_EMIT rowActivated(sourceOf(index).row()); });
}

/// A list of choices opens at the first click. With Shift or Ctrl the click only selects.
void GridView::openChoice(const QModelIndex& index) {
    const bool hasChoices =
        index.flags().testFlag(Qt::ItemIsEditable) && !m_grid->column(index.column()).choices.isEmpty();
    if (!hasChoices || m_editor || QApplication::keyboardModifiers() != Qt::NoModifier)
        return;
    edit(index);
    if (auto* box = qobject_cast<QComboBox*>(m_editor))
        box->showPopup();
}

QModelIndex GridView::sourceOf(const QModelIndex& index) const {
    return m_proxy ? m_proxy->mapToSource(index) : index;
}

void GridView::setFilter(const QString& text) {
    m_proxy->setFilterFixedString(text);
}

QList<int> GridView::selectedRows() const {
    std::set<int> rows;
    for (const QModelIndex& index : selectedIndexes())
        if (const int row = sourceOf(index).row(); !m_grid->isNewRow(row))
            rows.insert(row);
    return {rows.begin(), rows.end()};
}

void GridView::goTo(int row, int column) {
    const QModelIndex source = m_grid->index(row, column), index = m_proxy ? m_proxy->mapFromSource(source) : source;
    setCurrentIndex(index);
    scrollTo(index);
}

bool GridView::take(QWidget* editor, bool byEnter) {
    if (m_taken || editor != m_editor || !m_edited.isValid() ||
        (m_grid->column(m_edited.column()).needsEnter && !byEnter))
        return true;
    const auto* field = qobject_cast<QLineEdit*>(editor);
    m_taken = true;
    const auto taken = m_grid->trySet(m_edited, field ? field->text() : static_cast<QComboBox*>(editor)->currentText());
    m_taken = taken.has_value();
    if (taken)
        return true;
    m_reason->setText(taken.error().toString());
    const int width = std::min(viewport()->width(), 460), height = m_reason->heightForWidth(width);
    const QRect cell = editor->geometry();
    const bool below = cell.bottom() + height < viewport()->height() || cell.top() < height;
    m_reason->setGeometry(std::clamp(cell.left(), 0, viewport()->width() - width),
                          below ? cell.bottom() + 1 : cell.top() - height, width, height);
    m_reason->show();
    m_reason->raise();
    return false;
}

void GridView::commitData(QWidget* editor) {
    take(editor, false);
}

void GridView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // After Enter, Qt asks for this from the event loop, by when the field may have been closed and deleted.
    if (!viewport()->children().contains(editor))
        return;
    if (editor == m_editor && !m_taken && !m_reason->isHidden() && m_edited.isValid() &&
        !m_grid->column(m_edited.column()).needsEnter)
        return;
    m_reason->hide();
    if (editor == m_editor)
        m_editor = nullptr;
    QTableView::closeEditor(editor, hint);
}

bool GridView::finishEditing() {
    if (!m_editor)
        return true;
    if (!take(m_editor, false))
        return false;
    closeEditor(m_editor, QAbstractItemDelegate::NoHint);
    return true;
}

void GridView::dropEditing() {
    m_taken = true;
    if (m_editor)
        closeEditor(m_editor, QAbstractItemDelegate::NoHint);
}

QString GridView::refusal() const {
    return m_reason->isHidden() ? QString() : m_reason->text();
}

void GridView::copySelection() const {
    QMap<int, QMap<int, QString>> cells;
    for (const QModelIndex& index : selectedIndexes()) {
        const QString text = index.data(Qt::EditRole).toString();
        cells[index.row()][index.column()] = parseInteger(text) ? text : guardText(text);
    }
    QString text;
    for (const auto& row : std::as_const(cells))
        text += csvLine(row.values(), '\t') + '\n';
    QApplication::clipboard()->setText(text);
}

void GridView::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event == QKeySequence::Copy)
        copySelection();
    else if (event == QKeySequence::Paste)
        Q_EMIT pasted(QApplication::clipboard()->text());
    else if (event->key() == Qt::Key_Space && !currentIndex().flags().testFlag(Qt::ItemIsEditable))
        Q_EMIT spacePressed(currentRow());
    else if (event == QKeySequence::Delete && !m_editor)
        Q_EMIT removeRequested(selectedRows());
    else if (enter && !m_editor && currentIndex().flags().testFlag(Qt::ItemIsEditable))
        edit(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

} // namespace rb
