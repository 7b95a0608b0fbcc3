#include "editor/pages/cross_reference_view.h"

#include "core/devices/exchange_table.h"
#include "core/screens/screen_check.h"
#include "ui/look.h"

#include <QHeaderView>
#include <QLineEdit>

namespace rb {

CrossReferenceView::CrossReferenceView(const Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_filter(new QLineEdit) {
    const auto tagOf = [this](int row) {
        const Tag* tag = m_document.tags().naming(m_entries[row].use.operand);
        return tag ? tag->name : QString();
    };
    m_model = new GridModel(
        {{tr("Operand"), 110,
          [this](int row) {
              return m_entries[row].use.operand.isValid() ? m_entries[row].use.operand.toString()
                                                          : m_entries[row].address;
          }},
         {tr("Tag"), 160, tagOf},
         {tr("Use"), 90, [this](int row) { return m_entries[row].use.writes ? tr("Writes") : tr("Reads"); }},
         {tr("Place"), 280,
          [this](int row) { return describe(m_entries[row].place, m_document.project()).toString(); }},
         {tr("Element"), 200, [this](int row) { return elementOf(m_entries[row]); }}},
        [this] { return int(m_entries.size()); }, {}, this);
    auto* view = new GridView(m_model);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->verticalHeader()->hide();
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

QString CrossReferenceView::elementOf(const Entry& entry) const {
    const PanelDesign& panel = m_document.project().panel;
    if (entry.place.screen >= 0 || entry.place.alarm >= 0)
        return (entry.place.alarm >= 0 ? panel.alarms.value(entry.place.alarm).message
                                       : panel.screens.value(entry.place.screen).objects.value(entry.place.object).text)
            .in(interfaceLanguage());
    return entry.place.rung < 0
               ? tr("Exchange table")
               : m_document.ladder().rungs.value(entry.place.rung).element(entry.use.row, entry.use.column).toString();
}

void CrossReferenceView::collect() {
    const QString filter = m_filter->text().trimmed();
    const auto sought = m_document.tags().resolve(filter);
    m_entries.clear();
    const auto add = [&](const Use& use, const Place& place) {
        const Operand operand = use.operand;
        const bool wanted =
            sought ? operand == *sought || operand.whole() == *sought || operand == sought->whole()
                   : filter.isEmpty() || m_document.tags().nameOf(operand).contains(filter, Qt::CaseInsensitive);
        if (wanted)
            m_entries.push_back({use, place});
    };
    const auto& rungs = m_document.checked().program().rungs;
    for (int rung = 0; rung < int(rungs.size()); ++rung)
        for (const Use& use : rungs[rung]->uses)
            add(use, use.place(rung));
    forEachBinding(m_document.project().panel, [&](const Place& place, const Binding& binding, bool writes) {
        const bool isBit = binding.need == Binding::Need::Bit;
        const QString& text = binding.text;
        if (const auto operand = resolveOutsideLadder(text, m_document.tags()); operand && (isBit || operand->isWord()))
            add({isBit ? operand->asBit() : *operand, Op::Empty, writes}, place);
        else if (!text.isEmpty() && text.contains(filter, Qt::CaseInsensitive))
            m_entries.push_back({{{}, Op::Empty, writes}, place, text});
    });
    for (const Exchange& exchange : m_document.project().target.exchanges)
        for (const Operand operand : exchangedOperands(exchange, m_document.tags()).value_or(QList<Operand>()))
            add({operand, Op::Empty, !exchange.toDisplay}, {});
    std::stable_sort(m_entries.begin(), m_entries.end(), [](const Entry& a, const Entry& b) {
        return std::tuple(a.use.operand.whole(), a.use.operand.bit, !a.use.writes) <
               std::tuple(b.use.operand.whole(), b.use.operand.bit, !b.use.writes);
    });
    m_model->refresh();
}

} // namespace rb
