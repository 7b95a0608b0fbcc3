#include "monitor/memory_view.h"

#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "core/formats/program_file.h"
#include "monitor/transfer_dialog.h"
#include "ui/file_dialogs.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QToolBar>
#include <QVBoxLayout>

namespace rb {

MemoryView::MemoryView(Workspace& workspace)
    : m_workspace(workspace), m_sources(new SourceBox(workspace, true)), m_regions(new QComboBox),
      m_formats(new QComboBox), m_consent(new ConsentAction(this)), m_banner(new Banner),
      m_state(makeLabel({}, Tone::Muted)), m_pacer(this, 250, [this] { refresh(); }) {
    QList<GridColumn> columns = {{tr("Address"), 85, [this](int row) {
                                      return source() ? source()->profile().nameOf({firstOf(row)}) : QString();
                                  }}};
    for (int offset = 0; offset < wordsARow; ++offset)
        columns << wordColumn(offset);
    m_model = new GridModel(
        columns,
        [this] { return m_changedRows ? int(m_changedRows->size()) : (m_region.words + wordsARow - 1) / wordsARow; },
        {}, this);
    m_view = new GridView(m_model);
    m_view->verticalHeader()->hide();
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_state->setContentsMargins(6, 0, 6, 0);
    stack(this, {makeButtons(), m_view, m_state, m_banner}, m_view);
    connect(&workspace.playback, &Playback::changed, this, &MemoryView::rebuild);
    connect(m_sources, &SourceBox::chosen, this, &MemoryView::rebuild);
    connect(m_regions, &QComboBox::activated, this, &MemoryView::rebuild);
    connect(m_formats, &QComboBox::activated, this, [this] { m_view->finishEditing(); });
    connect(&m_feed, &Feed::updated, &m_pacer, &Pacer::ask);
    connect(m_banner, &Banner::cancelled, this, [this] { *m_job.cancelled = true; });
    rebuild();
}

QToolBar* MemoryView::makeButtons() {
    QToolBar* bar = makeBar(this);
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    addLabelled(bar, tr("Source"), m_sources);
    m_regions->setAccessibleName(tr("Kind"));
    m_regionsAction = bar->addWidget(m_regions);
    for (const auto& choice : formatChoices().first(int(ValueFormat::Bcd) + 1))
        m_formats->addItem(choice.second.toString());
    m_formats->setAccessibleName(tr("Format"));
    bar->addWidget(m_formats);
    auto* place = new QLineEdit;
    place->setPlaceholderText(tr("Go to…"));
    place->setAccessibleName(place->placeholderText());
    place->setFixedWidth(100);
    connect(place, &QLineEdit::returnPressed, this, [this, place] { goTo(place->text()); });
    bar->addWidget(place);
    addNamed(bar, makeAction(this, {"edit", tr("Fill…"), tr("Give the selected words one value")}, [this] { fill(); }));
    addNamed(bar,
             makeAction(this, {"copy", tr("Snapshot"), tr("Read the whole memory, and from then on mark what differs")},
                        [this] {
                            fetchAll([this](const WordMap& words) {
                                m_snapshot = words;
                                showChanges(false);
                                m_banner->say(Tone::Good,
                                              tr("Snapshot taken. A word that differs from it is marked with *."));
                            });
                        }));
    addNamed(bar, m_onlyChanges = makeToggle(
                      this,
                      {"diff", tr("Changes"),
                       tr("Read the whole memory again, and show only the rows that differ from the snapshot")},
                      [this](bool on) { showChanges(on); }));
    m_fileActions = {makeAction(this,
                                {"export", tr("Back up the memory…"), tr("Save the display's memory as a CSV table")},
                                [this] { backUp(askSavePath(this, tr("Back up"), "backup.csv", "CSV (*.csv)")); }),
                     makeAction(this,
                                {"import", tr("Restore the memory…"),
                                 tr("Show how the display differs from a backup, then write the differences")},
                                [this] { askRestore(); })};
    bar->addActions(m_fileActions);
    addNamed(bar, m_consent);
    return bar;
}

QList<Table> MemoryView::regions() const {
    QList<Table> tables = source() ? source()->profile().tables() : QList<Table>();
    tables.removeIf([](const Table& table) { return !table.browsable; });
    return tables;
}

const LinkProfile* MemoryView::display() const {
    const auto* linked = dynamic_cast<const DisplaySource*>(source());
    return linked ? &linked->profile() : nullptr;
}

ValueType MemoryView::type() const {
    return {{ValueFormat(std::max(m_formats->currentIndex(), 0))},
            source() ? source()->profile().habits() : ValueHabits(),
            false};
}

int MemoryView::addressAt(int row, int column) const {
    const int address = firstOf(row) + column - 1;
    return column > 0 && source() && address < m_region.first + m_region.words ? address : -1;
}

GridColumn MemoryView::wordColumn(int offset) {
    const auto read = [this, offset](int row) {
        return addressAt(row, offset + 1) < 0 ? Sample() : m_feed.read({addressAt(row, offset + 1)});
    };
    GridColumn column{'+' + QString::number(offset), 70, [this, read](int row) { return type().text(read(row).words); },
                      [this, offset](int row, const QString& text) {
                          const Footprint footprint{addressAt(row, offset + 1)};
                          return type().parse(text).map([&](const Words& words) {
                              if (footprint.address >= 0)
                                  source()->write(footprint, words,
                                                  reportingIn(m_banner, source()->profile().nameOf(footprint)));
                          });
                      }};
    column.needsEnter = true;
    column.extra = [this, offset, read](int row, int role) -> QVariant {
        const Footprint footprint{addressAt(row, offset + 1)};
        const Sample sample = read(row);
        const Words old = footprint.in(m_snapshot);
        const bool changed = !old.isEmpty() && !sample.words.isEmpty() && old != sample.words;
        if (role == Qt::ToolTipRole && footprint.address >= 0)
            return plainToolTip(source()->profile().nameOf(footprint) + ": " +
                                source()->stateOf(footprint, sample).toString() +
                                (changed ? '\n' + tr("In the snapshot: %1").arg(type().text(old)) : QString()));
        if (role == Qt::DisplayRole && footprint.address >= 0 && source()->isPending(footprint))
            return source()->stateOf(footprint, sample).toString();
        if (changed && (role == Qt::DisplayRole || role == Qt::BackgroundRole))
            return role == Qt::DisplayRole ? QVariant(type().text(sample.words) + " *")
                                           : washOf(Tone::Warning, palette());
        return lookOf(sample, role);
    };
    return column;
}

bool MemoryView::mayRead() const {
    return source() &&
           (!source()->profile().hasUnknownAreas() || source()->mayClear() || m_workspace.playback.replay());
}

void MemoryView::goTo(const QString& address) {
    const auto place = source() ? m_workspace.playback.resolve({m_sources->id(), address.trimmed()}) : Reference();
    m_banner->say(Tone::Error, place ? QString() : place.error().toString());
    const auto regions = place ? this->regions() : QList<Table>();
    for (int index = 0; index < regions.size(); ++index) {
        const int offset = place->footprint().address - regions[index].first;
        if (offset < 0 || offset >= regions[index].words)
            continue;
        m_regions->setCurrentIndex(index);
        rebuild();
        m_view->goTo(offset / wordsARow, offset % wordsARow + 1);
        m_view->setFocus();
    }
}

void MemoryView::fetchAll(const std::function<void(const WordMap&)>& done) {
    if (!mayRead())
        return m_banner->say(Tone::Error, tr("Nothing was read."));
    *m_job.cancelled = true;
    m_job = {};
    const auto isCurrent = [self = QPointer(this), job = m_job.cancelled] {
        return self && self->m_job.cancelled == job;
    };
    m_job.progress = [this, isCurrent](int read, int total) {
        if (isCurrent())
            m_banner->showProgress(tr("Reading the device…"), read, total);
    };
    m_job.progress(0, 0);
    source()->fetch(
        {{m_region.first, m_region.words}},
        [this, isCurrent, done](const Result<WordMap>& words) {
            if (isCurrent())
                words ? done(*words) : reportingIn(m_banner, tr("The memory was not read"))(fail(words.error()));
        },
        m_job);
}

void MemoryView::showChanges(bool only) {
    m_view->finishEditing();
    m_changedRows.reset();
    m_model->refresh();
    if (!only)
        return;
    fetchAll([this](const WordMap& words) {
        QList<int> rows;
        int count = 0;
        for (auto word = words.begin(); word != words.end(); ++word) {
            const int row = (word.key() - m_region.first) / wordsARow;
            const bool changed = m_snapshot.value(word.key(), *word) != *word;
            count += changed ? 1 : 0;
            if (changed && !rows.endsWith(row))
                rows << row;
        }
        m_view->finishEditing();
        m_changedRows = rows;
        m_banner->say(Tone::Muted, tr("Words changed since the snapshot: %1").arg(count));
        refresh();
    });
}

void MemoryView::fill() {
    if (m_view->selectedRows().isEmpty() || !source())
        return m_banner->say(Tone::Muted, tr("Select the words to fill first."));
    const QString text = QInputDialog::getText(this, tr("Fill"), tr("Value"));
    const auto value = type().parse(text);
    m_banner->say(Tone::Error, value || text.isEmpty() ? QString() : value.error().toString());
    WordMap words;
    for (const QModelIndex& index : m_view->selectionModel()->selectedIndexes())
        if (const int address = addressAt(index.row(), index.column()); value && address >= 0)
            words.insert(address, value->first());
    if (!words.isEmpty() && mayRead())
        (new TransferDialog(tr("Fill"), *source(), Transfer::linesOf(words, *source()), this))->open();
}

void MemoryView::backUp(const QString& path) {
    if (!path.isEmpty())
        fetchAll([this, path](const WordMap& words) {
            const auto written = writeFile(path, spreadsheetBytes(memoryTableText(words)));
            const QString news = tr("Written: %1").arg(QDir::toNativeSeparators(path));
            if (!written)
                m_banner->say(Tone::Error, written.error().toString());
            else if (*m_job.startedAgain)
                m_banner->say(Tone::Warning, news + '\n' + readAfterSilence().toString());
            else
                m_banner->say(Tone::Good, news);
        });
}

void MemoryView::askRestore() {
    const QString path = askOpenPath(this, tr("Restore"), "CSV (*.csv *.txt)");
    if (path.isEmpty())
        return;
    QDialog question(this);
    question.setWindowTitle(tr("Restore"));
    auto* systemArea = new QCheckBox(tr("Include the system area, which changes the screen and the clock"));
    auto* reservedArea = new QCheckBox(tr("Include the reserved area, which the display's manual forbids"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(&question);
    for (QWidget* each : QList<QWidget*>{makeLabel(tr("Compare the display with this backup? Nothing is written yet.")),
                                         systemArea, reservedArea, buttons})
        layout->addWidget(each);
    reservedArea->setVisible(display() && !display()->reservedArea().isEmpty());
    connect(buttons, &QDialogButtonBox::accepted, &question, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &question, &QDialog::reject);
    if (question.exec() == QDialog::Accepted)
        restore(path, {systemArea->isChecked(), reservedArea->isChecked()});
}

void MemoryView::restore(const QString& path, RestoreExtras extras) {
    const LinkProfile* profile = mayRead() ? display() : nullptr;
    if (!profile)
        return m_banner->say(Tone::Error, tr("Nothing was read."));
    const auto words =
        readTextFile(path).and_then([&](const DecodedText& file) { return readMemoryTable(file.text, *profile); });
    if (!words)
        return m_banner->say(
            Tone::Error,
            tr("%1 was not opened. %2").arg(QDir::toNativeSeparators(path), sentenceOf(words.error().first())));
    const RestorePlan plan = planRestore(*words, *profile, extras);
    (new TransferDialog(tr("Restore"), *source(), Transfer::linesOf(plan.written, *source()), this,
                        wordsLeftAlone(plan)))
        ->open();
}

void MemoryView::rebuild() {
    m_view->finishEditing();
    m_sources->keepValid();
    const auto regions = this->regions();
    const int index = std::clamp(m_regions->currentIndex(), 0, std::max(int(regions.size()) - 1, 0));
    m_regions->clear();
    for (const Table& region : regions)
        m_regions->addItem(region.name);
    m_regions->setCurrentIndex(index);
    m_regionsAction->setVisible(regions.size() > 1);
    const int device = source() ? source()->identity() : 0;
    if (std::exchange(m_device, device) != device || m_region.first != regions.value(index).first) {
        m_snapshot.clear();
        *std::exchange(m_job, {}).cancelled = true;
        m_banner->hide();
    }

    m_region = regions.value(index);
    m_changedRows.reset();
    m_consent->follow(source());
    for (QAction* action : std::as_const(m_fileActions))
        action->setEnabled(display() != nullptr);
    refresh();
}

void MemoryView::refresh() {
    m_model->refresh();
    QList<Footprint> footprints;
    const int bottom = m_view->rowAt(m_view->viewport()->height() - 1);
    for (int row = m_view->rowAt(0);
         row >= 0 && row <= (bottom < 0 ? m_model->rowCount() - 1 : bottom) && isInView(this) && mayRead(); ++row)
        for (int column = 1; column <= wordsARow; ++column)
            if (const Footprint footprint{addressAt(row, column)};
                footprint.address >= 0 && !source()->profile().isAnyClearedByReading(footprint))
                footprints << footprint;
    m_feed.follow(source(), footprints);
    m_onlyChanges->setEnabled(!m_snapshot.isEmpty());
    m_onlyChanges->setChecked(m_changedRows.has_value());
    const Sample first = footprints.isEmpty() ? Sample() : m_feed.read(footprints.first());
    const Text trouble = source() ? source()->trouble() : Text();
    m_state->setText(
        !mayRead()
            ? tr("On a GV, reading can destroy data. Tell the link where its areas are, or allow reads that clear.")
        : trouble.isEmpty() || first.words.isEmpty() ? trouble.toString()
                                                     : source()->stateOf(footprints.first(), first).toString());
    m_state->setVisible(!m_state->text().isEmpty());
}

} // namespace rb
