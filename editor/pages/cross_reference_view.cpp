#include "editor/pages/cross_reference_view.h"

#include "ui/empty_hint.h"
#include "ui/look.h"

#include <QHeaderView>
#include <QLineEdit>

namespace rb {

CrossReferenceView::CrossReferenceView(const Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_filter(new QLineEdit) {
    const auto tagOf = [this](int row) { return m_entries[row].tagText(m_document.tags()); };
    m_model = new GridModel(
        {{tr("Operand"), 110, [this](int row) { return m_entries[row].operandText(); }},
         {tr("Tag"), 160, tagOf},
         {tr("Use"), 90, [this](int row) { return m_entries[row].use.writes ? tr("Writes") : tr("Reads"); }},
         {tr("Place"), 280,
          [this](int row) { return describe(m_entries[row].place, m_document.project()).toString(); }},
         {tr("Element"), 200, [this](int row) { return m_entries[row].elementText(m_document.project()); }}},
        [this] { return int(m_entries.size()); }, {}, this);
    auto* view = new GridView(m_model);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->verticalHeader()->hide();
    showHintWhenEmpty(view, tr("Nothing uses this. Type another tag or operand above."));
    m_filter->setPlaceholderText(tr("A tag or an operand; empty for all"));
    m_filter->setClearButtonEnabled(true);
    stack(this, {m_filter, view}, view);
    m_stale.setSingleShot(true);
    const auto go = [this](int row) { Q_EMIT placeRequested(m_entries[row].place); };
    connect(view, &GridView::rowActivated, this, go);
    connect(view, &QTableView::clicked, this, [go](const QModelIndex& index) { go(index.row()); });
    connect(m_filter, &QLineEdit::textChanged, this, &CrossReferenceView::collect);
    connect(&m_stale, &QTimer::timeout, this, &CrossReferenceView::collect);
    connect(&document, &Document::changed, this, [this] {
        if (isVisible())
            m_stale.start(200); // Not within each keystroke.
    });
}

void CrossReferenceView::showOperand(Operand operand) {
    m_filter->setText(m_document.tags().nameOf(operand));
}

void CrossReferenceView::collect() {
    m_entries = crossReferencesOf(m_document.project(), m_document.checked(), m_filter->text().trimmed());
    m_model->refresh();
}

} // namespace rb
