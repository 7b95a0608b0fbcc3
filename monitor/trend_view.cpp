#include "monitor/trend_view.h"

#include "core/base/files.h"
#include "core/formats/program_file.h"
#include "ui/file_dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QToolBar>

namespace rb {

TrendView::TrendView(Workspace& workspace)
    : m_editor(workspace.editor), m_workspace(workspace), m_plot(new TrendPlot), m_lists(new QComboBox),
      m_hint(new QLabel), m_banner(new Banner), m_model(new GridModel(
                                                    columns(), [this] { return int(m_penOfRow.size()); }, {}, this)),
      m_pacer(this, 100, [this] { refresh(); }) {
    auto* table = new GridView(m_model);
    table->verticalHeader()->hide();
    table->setSelectionMode(QAbstractItemView::NoSelection);
    auto* splitter = new QSplitter;
    splitter->addWidget(m_plot);
    splitter->addWidget(table);
    splitter->setSizes({700, 340});
    stack(this, {makeButtons(), splitter, m_banner}, splitter);
    connect(table, &QTableView::clicked, this, [this](const QModelIndex& index) { togglePen(index.row()); });
    connect(table, &GridView::spacePressed, this, &TrendView::togglePen);
    connect(m_lists, &QComboBox::activated, this, [this](int index) {
        m_liveList = m_workspace.playback.replay() ? m_liveList : index;
        rebuild();
    });
    connect(&workspace.playback, &Playback::changed, this, &TrendView::rebuild);
    connect(&workspace.editor.document(), &Document::changed, this, [this](const Document::Change& change) {
        if (change.replaced)
            std::tie(m_pens, m_liveList) = std::pair(QList<Pen>(), 0);
        if (change.watchLists)
            rebuild();
    });
    connect(&m_feed, &Feed::updated, this, &TrendView::sample);
    connect(m_plot, &TrendPlot::panned, this, [this] { m_pause->setChecked(true); });
    connect(m_plot, &TrendPlot::moved, this, [this] {
        m_stale = true;
        refresh();
    });
    rebuild();
}

QToolBar* TrendView::makeButtons() {
    QToolBar* bar = makeBar(this);
    m_lists->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addLabelled(bar, tr("List"), m_lists);
    m_pause = makeToggle(this, {"pause", tr("Pause"), tr("Hold the picture; values are still collected")},
                         [this](bool) { m_pauseAtMs.reset(); });
    m_arm = makeToggle(
        this, {"warning", tr("Trigger…"), tr("Pause when a value crosses a level, with what came before it in view")},
        [this](bool on) { on ? askTrigger() : arm({}); });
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
    m_hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_hint->setMinimumWidth(1);
    bar->addWidget(m_hint);
    return bar;
}

std::optional<double> TrendView::valueAt(int row, TrendPlot::Mark cursor) const {
    const auto time = m_plot->mark(cursor);
    return penOf(row) && time ? penOf(row)->trace->valueAt(*time) : std::nullopt;
}

QList<GridColumn> TrendView::columns() {
    const auto text = [](std::optional<double> value) { return value ? QString::number(*value, 'g', 10) : QString(); };
    GridColumn name{tr("Pen"), 130, [this](int row) { return list().items.value(row).address; }};
    name.extra = [this](int row, int role) -> QVariant {
        if (role == Qt::CheckStateRole)
            return penOf(row) ? Qt::Checked : Qt::Unchecked;
        return role == Qt::DecorationRole && penOf(row) ? m_plot->colourOfPen(m_penOfRow[row]) : QVariant();
    };
    const auto difference = [this, text](int row) {
        const auto a = valueAt(row, TrendPlot::CursorA), b = valueAt(row, TrendPlot::CursorB);
        return a && b ? text(*b - *a) : QString();
    };
    return {name,
            {"A", 60, [this, text](int row) { return text(valueAt(row, TrendPlot::CursorA)); }},
            {"B", 60, [this, text](int row) { return text(valueAt(row, TrendPlot::CursorB)); }},
            {"B − A", 60, difference}};
}

void TrendView::togglePen(int row) {
    if (row < 0 || row >= m_penOfRow.size())
        return;
    if (!m_workspace.playback.replay())
        return m_editor.edit(tr("Change watch list"), [&](Project& project) {
            project.watchLists[m_lists->currentIndex()].items[row].trend ^= true;
        });
    if (!m_replayPens.remove(row))
        m_replayPens.insert(row);
    rebuild();
}

void TrendView::askTrigger() {
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Trigger"));
    auto *pens = new QComboBox, *directions = new QComboBox;
    for (const Pen& pen : std::as_const(m_pens))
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
    const bool given = !m_pens.isEmpty() && dialog.exec() == QDialog::Accepted;
    arm(given ? std::optional(Trigger{pens->currentText(), directions->currentIndex() == 0, level->value()})
              : std::nullopt);
}

void TrendView::arm(const std::optional<Trigger>& trigger) {
    m_trigger = trigger;
    m_pauseAtMs.reset();
    m_arm->setChecked(trigger.has_value());
    if (trigger)
        m_pause->setChecked(false);
}

void TrendView::exportTo(const QString& path, bool asPicture) {
    if (path.isEmpty())
        return;
    QList<Pen> copies = asPicture ? QList<Pen>() : m_pens;
    for (Pen& pen : copies)
        pen.trace = std::make_shared<Trace>(*pen.trace);
    m_exporting.start(
        [=, picture = asPicture ? m_plot->png() : QByteArray(), from = m_plot->fromMs(),
         to = m_plot->toMs()](const BackgroundJob::Cancelled&) {
            return writeFile(path, asPicture ? picture : spreadsheetBytes(trendTableText(copies, from, to)));
        },
        [this, path](const Result<void>& written) {
            m_banner->say(written ? Tone::Good : Tone::Error,
                          written ? tr("Written: %1").arg(QDir::toNativeSeparators(path)) : written.error().toString());
        });
}

void TrendView::rebuild() {
    const int current = m_workspace.playback.replay() ? 0 : m_liveList;
    m_lists->clear();
    for (const WatchList& each : m_workspace.playback.project().watchLists)
        m_lists->addItem(each.name);
    m_lists->setCurrentIndex(current < m_lists->count() ? current : 0);
    const WatchList shown = list();
    const ReplaySource* replay = m_workspace.playback.replay();
    m_source = m_workspace.playback.source(shown.source);
    const int device = m_source ? m_source->identity() : 0;
    const bool another = std::exchange(m_device, device) != device;
    if (another) {
        m_pens.clear();
        m_replayPens.clear();
        m_pause->setChecked(false);
        for (const TrendPlot::Mark mark : {TrendPlot::CursorA, TrendPlot::CursorB, TrendPlot::Moment})
            m_plot->setMark(mark, std::nullopt);
        replay ? m_plot->setSpan(replay->recording().firstMs, replay->recording().lastMs) : m_plot->setSpan(0, 60'000);
    }
    const QList<Pen> before = std::exchange(m_pens, {});
    const bool noneChosen =
        std::none_of(shown.items.begin(), shown.items.end(), [](const WatchItem& item) { return item.trend; });
    QList<Footprint> footprints;
    m_penOfRow.fill(-1, shown.items.size());
    for (int row = 0; m_source && row < shown.items.size(); ++row) {
        const WatchItem& item = shown.items[row];
        if (replay && another && (item.trend || (noneChosen && row < 8)))
            m_replayPens.insert(row);
        const auto reference =
            (replay ? m_replayPens.contains(row) : item.trend)
                ? m_workspace.playback.addresses().resolve({m_source->id(), item.address, item.style})
                : fail({});
        if (!reference)
            continue;
        const auto kept =
            std::find_if(before.begin(), before.end(), [&](const Pen& pen) { return pen.reference == *reference; });
        m_penOfRow[row] = int(m_pens.size());
        m_pens << (kept == before.end() ? Pen{item.address, *reference} : Pen{item.address, *reference, kept->trace});
        if (replay && kept == before.end())
            m_pens.last().load(replay->recording());
        footprints << reference->footprint();
    }
    m_arm->setEnabled(!replay);
    m_feed.follow(m_source, footprints);
    m_plot->setPens(m_pens);
    m_stale = true;
    m_model->refresh();
}

void TrendView::sample() {
    m_pacer.ask();
    if (!m_source || m_workspace.playback.replay())
        return;
    const qint64 now = m_source->nowMs();
    for (const Pen& pen : std::as_const(m_pens)) {
        const auto before = pen.trace->valueAt(pen.trace->lastMs());
        pen.note(now, m_feed.read(pen.reference.footprint()));
        if (!m_trigger || m_trigger->pen != pen.name ||
            !m_trigger->fires(before, pen.trace->valueAt(pen.trace->lastMs())))
            continue;
        arm({});
        m_plot->setMark(TrendPlot::Moment, now);
        m_pauseAtMs = now + (m_plot->toMs() - m_plot->fromMs()) / 2;
    }
}

void TrendView::refresh() {
    if (m_source && !m_pens.isEmpty() && m_source->nowMs() - m_pens.first().trace->lastMs() > 200)
        sample();
    const qint64 now = m_source ? m_source->nowMs() : 0, span = m_plot->toMs() - m_plot->fromMs();
    if (m_workspace.playback.replay()) {
        m_stale = m_stale || m_plot->mark(TrendPlot::Moment) != now;
        m_plot->setMark(TrendPlot::Moment, now);
        if (m_workspace.playback.replay()->speed() > 0 && !isPaused() &&
            (now < m_plot->fromMs() || now > m_plot->toMs()))
            m_plot->setSpan(now, now + span);
    } else if (!isPaused()) {
        const qint64 end = std::min(now, m_pauseAtMs.value_or(now));
        m_plot->setSpan(end - span, end);
        m_pause->setChecked(end == m_pauseAtMs);
        m_stale = true;
    }
    if (!isInView(this) || !std::exchange(m_stale, false))
        return;
    const auto a = m_plot->mark(TrendPlot::CursorA), b = m_plot->mark(TrendPlot::CursorB);
    m_hint->setText(m_pens.isEmpty() ? tr("Tick a line of the list to give it a pen.")
                    : a && b         ? QString("B − A = %1 s").arg(double(*b - *a) / 1000, 0, 'f', 3)
                    : m_source && !m_source->trouble().isEmpty() ? m_source->trouble().toString()
                                                                 : tr("Click for cursor A, right-click for B."));
    m_plot->redraw();
    m_model->refresh();
}

} // namespace rb
