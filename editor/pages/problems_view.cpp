#include "editor/pages/problems_view.h"

#include "editor/screen/object_painter.h"
#include <QTimer>

#include "ui/look.h"

#include <QHeaderView>

namespace rb {

ProblemsView::ProblemsView(const Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    GridColumn kind{tr("Kind"), 110,
                    [this](int row) { return at(row).severity == Severity::Error ? tr("Error") : tr("Warning"); }};
    kind.extra = [this, icons = std::array{iconOf(Severity::Error), iconOf(Severity::Warning)}](int row, int role) {
        return role == Qt::DecorationRole ? icons.at(size_t(at(row).severity)) : QVariant();
    };
    m_model = new GridModel(
        {kind,
         {tr("Place"), 260, [this](int row) { return describe(at(row).place, m_document.project()).toString(); }},
         {tr("Problem"), 400, [this](int row) { return at(row).message.toString(); }}},
        [this] { return count(); }, {}, this);
    auto* view = new GridView(m_model);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->verticalHeader()->hide();
    view->setShowGrid(false);
    stack(this, {view}, view);
    const auto go = [this](int row) { Q_EMIT placeRequested(at(row).place); };
    connect(view, &GridView::rowActivated, this, go);
    connect(view, &QTableView::clicked, this, [go](const QModelIndex& index) { go(index.row()); });
    auto* screensStale = new QTimer(this);
    screensStale->setSingleShot(true);
    connect(screensStale, &QTimer::timeout, this, [this] {
        m_ofScreens = screenProblems(m_document.project());
        setReport(m_report);
    });
    connect(&document, &Document::changed, this, [this, screensStale](const Document::Change& change) {
        if (change.panel || change.affectsAddresses())
            screensStale->start(change.replaced ? 0 : 150); // Not within each nudge of an object.
        setReport(change.affectsProgram() ? Diagnostics() : m_report);
    });
    screensStale->start(0);
}

const Diagnostic& ProblemsView::at(int row) const {
    const Diagnostics& ofLadder = m_document.checked().problems();
    const qsizetype later = row - m_report.size();
    return later < 0 ? m_report[row] : later < ofLadder.size() ? ofLadder[later] : m_ofScreens[later - ofLadder.size()];
}

void ProblemsView::setReport(const Diagnostics& report) {
    m_report = report;
    m_model->refresh();
    Q_EMIT counted(count());
}

} // namespace rb
