#include "monitor/trend_view.h"

#include "core/base/files.h"
#include "core/formats/program_file.h"
#include "ui/empty_hint.h"
#include "ui/file_dialogs.h"
#include "ui/floating_banners.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QResizeEvent>
#include <QSplitter>
#include <QToolBar>

namespace rb {

TrendView::TrendView(Workspace& workspace)
    : m_workspace(workspace), m_trend(workspace.trend), m_plot(new TrendPlot), m_lists(new QComboBox),
      m_hint(new QLabel), m_banner(new Banner),
      m_model(new GridModel(
          columns(), [this] { return int(m_trend.list().items.size()); }, {}, this)),
      m_pacer(this, 100, [this] { refresh(); }) {
    auto* table = new GridView(m_model);
    table->verticalHeader()->hide();
    table->setSelectionMode(QAbstractItemView::NoSelection);
    showHintWhenEmpty(table, tr("Add lines to this list in the Watch pane. Then tick them here."));
    QSplitter* splitter = m_splitter = new QSplitter;
    splitter->addWidget(m_plot);
    splitter->addWidget(table);
    stack(this, {makeButtons(), splitter, m_hint}, splitter);
    floatOver(this, {m_banner});
    connect(table, &QTableView::clicked, this, [this](const QModelIndex& index) { togglePen(index.row()); });
    connect(table, &GridView::spacePressed, this, &TrendView::togglePen);
    connect(m_lists, &QComboBox::activated, &m_trend, &Trend::chooseList);
    connect(&m_trend, &Trend::pensChanged, this, &TrendView::rebuild);
    connect(&m_trend, &Trend::updated, &m_pacer, &Pacer::ask);
    connect(m_plot, &TrendPlot::panned, this, [this] { m_trend.setPaused(true); });
    connect(m_plot, &TrendPlot::moved, this, &TrendView::takeSpan);
    rebuild();
}

/// Beside another pane, the plot gets the whole width and the pens go below it.
void TrendView::resizeEvent(QResizeEvent* event) {
    constexpr int leastWideTrend = 720, pensWidth = 270, pensHeight = 150;
    const auto orientation = width() < leastWideTrend && height() > 2 * pensHeight ? Qt::Vertical : Qt::Horizontal;
    if (orientation == m_splitter->orientation() && event->oldSize().isValid())
        return;
    m_splitter->setOrientation(orientation);
    m_splitter->setStretchFactor(0, 1);
    if (orientation == Qt::Vertical)
        m_splitter->setSizes({height() - pensHeight, pensHeight});
    else
        m_splitter->setSizes({std::max(width() - pensWidth, pensWidth), pensWidth});
}

QToolBar* TrendView::makeButtons() {
    QToolBar* bar = m_bar = makeBar(this);
    m_lists->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addLabelled(bar, tr("List"), m_lists);
    m_pause = makeToggle(this, {"pause", tr("Pause"), tr("Hold the picture; values are still collected")},
                         [this](bool on) { m_trend.setPaused(on); });
    m_arm = makeToggle(
        this, {"warning", tr("Trigger…"), tr("Pause when a value crosses a level, with what came before it in view")},
        [this](bool on) {
            if (on)
                askTrigger();
            else
                m_trend.arm({});
            refresh();
        });
    bar->addActions({m_pause, m_arm});
    for (const bool picture : {true, false})
        bar->addAction(makeAction(this, {"export", picture ? "PNG…" : "CSV…", tr("Save the time span that is shown")},
                                  [this, picture] {
                                      exportTo(askSavePath(this, tr("Export"), picture ? "trend.png" : "trend.csv",
                                                           picture ? "PNG (*.png)" : "CSV (*.csv)"),
                                               picture);
                                  }));
    setTone(m_hint, Tone::Muted);
    m_hint->setContentsMargins(10, 0, 0, 0);
    m_hint->setTextFormat(Qt::PlainText);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return bar;
}

std::optional<double> TrendView::valueAt(int row, std::optional<qint64> timeMs) const {
    const int pen = m_trend.penOfRow(row);
    return pen >= 0 && timeMs ? m_trend.pens()[pen].trace->valueAt(*timeMs) : std::nullopt;
}

QList<GridColumn> TrendView::columns() {
    const auto text = [this](int row, std::optional<double> value) {
        if (!value)
            return QString();
        // A float has about seven digits. More would show 0.1 as 0.1000000015.
        const bool isFloat = m_trend.pens()[m_trend.penOfRow(row)].reference.type.style().format == ValueFormat::Float;
        return QString::number(*value, 'g', isFloat ? 7 : 10);
    };
    GridColumn name{tr("Pen"), 110, [this](int row) {
                        const WatchItem item = m_trend.list().items.value(row);
                        return item.name.isEmpty() ? item.address : item.name;
                    }};
    name.extra = [this](int row, int role) -> QVariant {
        if (role == Qt::CheckStateRole)
            return m_trend.penOfRow(row) >= 0 ? Qt::Checked : Qt::Unchecked;
        return role == Qt::DecorationRole && m_trend.penOfRow(row) >= 0 ? m_plot->colourOfPen(m_trend.penOfRow(row))
                                                                        : QVariant();
    };
    const auto difference = [this, text](int row) {
        const auto a = valueAt(row, m_trend.span().cursorA), b = valueAt(row, m_trend.span().cursorB);
        return a && b ? text(row, *b - *a) : QString();
    };
    return {name,
            {"A", 50, [this, text](int row) { return text(row, valueAt(row, m_trend.span().cursorA)); }},
            {"B", 50, [this, text](int row) { return text(row, valueAt(row, m_trend.span().cursorB)); }},
            {"B − A", 50, difference}};
}

void TrendView::togglePen(int row) {
    if (row < 0 || row >= m_trend.list().items.size())
        return;
    if (m_workspace.playback.replay())
        return m_trend.toggleReplayedRow(row);
    m_workspace.editor.edit(tr("Change watch list"), [&](Project& project) {
        WatchItem& item = project.watchLists[m_trend.listIndex()].items[row];
        item.trend = !item.trend;
    });
}

void TrendView::askTrigger() {
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Trigger"));
    auto *pens = new QComboBox, *directions = new QComboBox;
    for (const Pen& pen : m_trend.pens())
        pens->addItem(pen.name);
    directions->addItems({tr("rises to"), tr("falls to")});
    auto* level = new QDoubleSpinBox;
    level->setRange(-1e12, 1e12);
    level->setDecimals(3);
    level->setValue(1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("Pen"), pens);
    form->addRow(tr("When it"), directions);
    form->addRow(tr("Value"), level);
    form->addRow(buttons);
    const bool given = !m_trend.pens().isEmpty() && dialog.exec() == QDialog::Accepted;
    m_trend.arm(given ? std::optional(Trigger{pens->currentText(), directions->currentIndex() == 0, level->value()})
                      : std::nullopt);
}

void TrendView::exportTo(const QString& path, bool asPicture) {
    if (path.isEmpty())
        return;
    QList<Pen> copies = asPicture ? QList<Pen>() : m_trend.pens();
    for (Pen& pen : copies)
        pen.trace = std::make_shared<Trace>(*pen.trace);
    m_exporting.start(
        [=, picture = asPicture ? m_plot->png() : QByteArray(),
         span = m_plot->span()](const BackgroundJob::Cancelled&) {
            return writeFile(path,
                             asPicture ? picture : spreadsheetBytes(trendTableText(copies, span.fromMs, span.toMs)));
        },
        [this, path](const Result<void>& written) {
            m_banner->say(written ? Tone::Good : Tone::Error,
                          written ? tr("Written: %1").arg(QDir::toNativeSeparators(path)) : written.error().toString());
        });
}

/// The user has moved the span or a cursor.
void TrendView::takeSpan() {
    TrendSpan span = m_plot->span();
    span.moment = m_trend.span().moment; // The trigger may have fired since the plot was drawn.
    m_trend.setSpan(span);
    m_stale = true;
    refresh();
}

void TrendView::rebuild() {
    m_lists->clear();
    for (const WatchList& each : m_workspace.playback.project().watchLists)
        m_lists->addItem(each.name);
    m_lists->setCurrentIndex(m_trend.listIndex());
    m_arm->setEnabled(!m_workspace.playback.replay());
    m_plot->setPens(m_trend.pens());
    m_stale = true;
    m_model->refresh();
    refresh();
}

QString TrendView::hint() const {
    const TrendSpan& span = m_trend.span();
    if (m_trend.pens().isEmpty())
        return tr("Tick a line of the list to give it a pen.");
    if (span.cursorA && span.cursorB)
        return QString("B − A = %1 s").arg(double(*span.cursorB - *span.cursorA) / 1000, 0, 'f', 3);
    const Text trouble = m_trend.source() ? m_trend.source()->trouble() : Text();
    return trouble.isEmpty() ? tr("Click for cursor A, right-click for B.") : trouble.toString();
}

void TrendView::refresh() {
    m_pause->setChecked(m_trend.isPaused());
    m_arm->setChecked(m_trend.isArmed());
    m_stale = m_stale || m_plot->span() != m_trend.span();
    m_plot->setSpan(m_trend.span());
    if (!isInView(this) || !m_stale)
        return;
    m_stale = false;
    m_hint->setText(hint());
    m_plot->redraw();
    m_model->refresh();
}

} // namespace rb
