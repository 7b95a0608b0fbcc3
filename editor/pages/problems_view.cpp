#include "editor/pages/problems_view.h"

#include "core/formats/import_builder.h"
#include "editor/screen/object_painter.h"
#include "ui/empty_hint.h"
#include "ui/look.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollBar>

namespace rb {

ProblemsView::ProblemsView(const Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    GridColumn kind{tr("Kind"), 110,
                    [this](int row) { return at(row).severity == Severity::Error ? tr("Error") : tr("Warning"); }};
    kind.extra = [this, icons = std::array{iconOf(Severity::Error), iconOf(Severity::Warning)}](int row, int role) {
        return role == Qt::DecorationRole ? icons.at(size_t(at(row).severity)) : QVariant();
    };
    m_model = new GridModel(
        {kind,
         {tr("Place"), 200, [this](int row) { return describe(at(row).place, m_document.project()).toString(); }},
         {tr("Problem"), 400, [this](int row) { return at(row).message.toString(); }}},
        [this] { return int(m_rows.size()); }, {}, this);
    GridView* view = m_view = new GridView(m_model);
    view->setWordWrap(true);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->verticalHeader()->hide();
    view->setShowGrid(false);
    showHintWhenEmpty(view, tr("No problems were found. Press F5 to try the ladder."));
    stack(this, {view, makeImportButtons()}, view);
    m_fitting.setSingleShot(true);
    m_fitting.setInterval(30);
    connect(&m_fitting, &QTimer::timeout, this, &ProblemsView::fitVisibleRows);
    connect(view->verticalScrollBar(), &QScrollBar::valueChanged, this, [this] { m_fitting.start(); });
    connect(view->horizontalHeader(), &QHeaderView::sectionResized, this, [this] { m_fitting.start(); });
    const auto go = [this](int row) { Q_EMIT placeRequested(at(row).place); };
    connect(view, &GridView::rowActivated, this, go);
    connect(view, &QTableView::clicked, this, [go](const QModelIndex& index) { go(index.row()); });
    auto* screensStale = new QTimer(this);
    screensStale->setSingleShot(true);
    connect(screensStale, &QTimer::timeout, this, [this] {
        m_ofScreens = screenProblems(m_document.project());
        refresh();
    });
    connect(&document, &Document::changed, this, [this, screensStale](const Change& change) {
        if (change.has<PanelChanged>() || change.affectsAddresses())
            screensStale->start(change.has<ProjectReplaced>() ? 0 : 150); // Not within each nudge of an object.
        refresh();
    });
    screensStale->start(0);
}

QWidget* ProblemsView::makeImportButtons() {
    m_dismiss = new QPushButton(icon("close"), tr("Dismiss the import's notes"), this);
    connect(m_dismiss, &QPushButton::clicked, this, &ProblemsView::importNotesDismissed);
    m_otherOrder = new QPushButton(icon("import"), {}, this);
    m_otherOrder->setObjectName("other-order");
    connect(m_otherOrder, &QPushButton::clicked, this, &ProblemsView::otherOrderRequested);
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(6);
    for (QPushButton* button : {m_otherOrder, m_dismiss}) {
        row->addWidget(button);
        button->hide();
    }
    row->addStretch();
    return buttons;
}

void ProblemsView::setNotes(const Diagnostics& report, const Diagnostics& importNotes) {
    m_report = report;
    m_importNotes = importNotes;
    // The checker lists each placeholder too, and goes on doing so until it is gone.
    m_importNotes.removeIf([this](const Diagnostic& note) {
        const QList<Cell> cells = m_document.ladder().rungsAround(note.place).value(note.place.rung).cells();
        return std::any_of(cells.begin(), cells.end(), [&](const Cell& cell) {
            return cell.element.op == Op::Placeholder && note.message == placeholderNote(cell.element.args.value(0));
        });
    });
    m_dismiss->setVisible(!importNotes.isEmpty());
    refresh();
}

void ProblemsView::offerOrder(std::optional<CoilOrder> order) {
    m_otherOrder->setText(order == CoilOrder::File ? tr("Import again, with the coils in the file's order")
                                                   : tr("Import again, with the coils by position"));
    m_otherOrder->setVisible(order.has_value());
}

void ProblemsView::refresh() {
    const Diagnostics& ofLadder = m_document.checked().problems();
    const bool onlyLadder = m_report.isEmpty() && m_importNotes.isEmpty() && m_ofScreens.isEmpty();
    m_rows = onlyLadder ? ofLadder : m_report + m_importNotes + ofLadder + m_ofScreens;
    const auto isError = [](const Diagnostic& each) { return each.severity == Severity::Error; };
    if (!std::is_partitioned(m_rows.cbegin(), m_rows.cend(), isError))
        std::stable_partition(m_rows.begin(), m_rows.end(), isError);
    m_model->refresh();
    m_fitting.start();
    m_errors = int(std::partition_point(m_rows.cbegin(), m_rows.cend(), isError) - m_rows.cbegin());
    Q_EMIT counted();
}

/// A message ends with what to try, so it is wrapped and not cut. There may be thousands, too many to measure all.
void ProblemsView::fitVisibleRows() {
    constexpr int mostVisibleRows = 40;
    const int first = std::max(m_view->rowAt(0), 0);
    for (int row = first; row < std::min(first + mostVisibleRows, int(m_rows.size())); ++row)
        m_view->resizeRowToContents(row);
}

} // namespace rb
