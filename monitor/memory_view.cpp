#include "monitor/memory_view.h"

#include "core/base/text_decoding.h"
#include "monitor/fill_dialog.h"
#include "monitor/transfer_dialog.h"
#include "ui/file_dialogs.h"
#include "ui/floating_banners.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QToolBar>
#include <QVBoxLayout>

namespace rb {

MemoryView::MemoryView(Workspace& workspace)
    : m_workspace(workspace), m_reader(workspace.memory), m_sources(new SourceBox(workspace, true)),
      m_regions(new QComboBox), m_formats(new QComboBox), m_consent(new ConsentAction(this)), m_banner(new Banner),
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
    stack(this, {makeButtons(), makeStateLine(), m_view}, m_view);
    floatOver(this, {m_banner});
    connect(&workspace.playback, &Playback::changed, this, &MemoryView::rebuild);
    connect(m_sources, &SourceBox::chosen, this, &MemoryView::rebuild);
    connect(m_regions, &QComboBox::activated, this, &MemoryView::rebuild);
    connect(m_formats, &QComboBox::activated, this, [this] { m_view->finishEditing(); });
    connect(&m_feed, &Feed::updated, &m_pacer, &Pacer::ask);
    connectReader();
    rebuild();
    returnToSubject();
    if (m_reader.isReading())
        m_banner->showProgress(tr("Reading the device…"), 0, 0);
}

void MemoryView::connectReader() {
    connect(m_banner, &Banner::cancelled, &m_reader, &MemoryReader::cancel);
    connect(&m_reader, &MemoryReader::progress, this,
            [this](int done, int total) { m_banner->showProgress(tr("Reading the device…"), done, total); });
    connect(&m_reader, &MemoryReader::failed, this,
            [this](const Text& reason) { reportingIn(m_banner, tr("The memory was not read"))(fail(reason)); });
    connect(&m_reader, &MemoryReader::snapshotTaken, this, [this] {
        showChanges(false);
        m_banner->say(Tone::Good, tr("Snapshot taken. A word that differs from it is marked with *."));
    });
    connect(&m_reader, &MemoryReader::compared, this, &MemoryView::showRowsOf);
    connect(&m_reader, &MemoryReader::backedUp, this,
            [this](const QString& path, const Result<void>& outcome, const Text& caution) {
                const QString news = tr("Written: %1").arg(QDir::toNativeSeparators(path));
                if (!outcome)
                    m_banner->say(Tone::Error, outcome.error().toString());
                else if (!caution.isEmpty())
                    m_banner->say(Tone::Warning, news + '\n' + caution.toString());
                else
                    m_banner->say(Tone::Good, news);
            });
}

/// A view that takes the place of another starts at what that one was reading, or had taken a snapshot of.
void MemoryView::returnToSubject() {
    const auto subject = m_reader.subject();
    if (!subject)
        return;
    m_sources->pick(subject->device);
    m_identity.reset(); // This is no choice of the user's, so the read goes on.
    rebuild();
    m_regions->setCurrentIndex(int(regions().indexOf(subject->table)));
    m_identity.reset();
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
    place->setFixedWidth(80);
    connect(place, &QLineEdit::returnPressed, this, [this, place] { goTo(place->text()); });
    bar->addWidget(place);
    addNamed(bar, makeAction(this, {"edit", tr("Fill…"), tr("Give a range of words one value")}, [this] { fill(); }));
    addNamed(bar,
             makeAction(this, {"copy", tr("Snapshot"), tr("Read the whole memory, and from then on mark what differs")},
                        [this] {
                            if (checkMayRead())
                                m_reader.takeSnapshot(*source(), m_region);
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
    m_fileActions[0]->setIconText(tr("Back up"));
    m_fileActions[1]->setIconText(tr("Restore"));
    for (QAction* action : std::as_const(m_fileActions))
        addNamed(bar, action);
    return bar;
}

/// The consent stands beside the sentence that asks for it.
QToolBar* MemoryView::makeStateLine() {
    QToolBar* bar = makeBar(this);
    bar->addAction(m_consent);
    m_state->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_state->setWordWrap(false);
    m_state->setMinimumWidth(1);
    bar->addWidget(m_state);
    bar->setFixedHeight(rowHeightIn(this) + 6); // So that no word moves as it fills and empties.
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
        const Words old = footprint.in(snapshot());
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

bool MemoryView::checkMayRead() {
    if (!mayRead())
        m_banner->say(Tone::Error, tr("Nothing was read."));
    return mayRead();
}

void MemoryView::showChanges(bool only) {
    m_view->finishEditing();
    m_changedRows.reset();
    m_model->refresh();
    if (only && checkMayRead())
        m_reader.compareWithSnapshot(*source(), m_region);
}

void MemoryView::showRowsOf(const QList<int>& changed) {
    QList<int> rows;
    for (const int address : changed)
        if (const int row = (address - m_region.first) / wordsARow; m_region.has(address) && !rows.endsWith(row))
            rows << row;
    m_view->finishEditing();
    m_changedRows = rows;
    m_banner->say(Tone::Muted, tr("Words changed since the snapshot: %1").arg(changed.size()));
    refresh();
}

void MemoryView::fill() {
    if (!checkMayRead())
        return;
    const auto resolve = [this](const QString& text) {
        return m_workspace.playback.resolve({m_sources->id(), text}).map(&Reference::footprint);
    };
    FillDialog dialog(*source(), resolve, m_region, type(), this);
    // A selection that is no single run of words would be filled wrongly as a range.
    std::set<int> selected;
    for (const QModelIndex& index : m_view->selectionModel()->selectedIndexes())
        selected.insert(addressAt(index.row(), index.column()));
    selected.erase(-1);
    if (!selected.empty() && *selected.rbegin() - *selected.begin() + 1 == int(selected.size()))
        dialog.setRange(*selected.begin(), *selected.rbegin());
    if (dialog.exec() != QDialog::Accepted)
        return;
    if (const auto words = dialog.words(); words && mayRead())
        (new TransferDialog(tr("Fill"), *source(), Transfer::linesOf(*words, *source()), this))->open();
}

void MemoryView::backUp(const QString& path) {
    if (!path.isEmpty() && checkMayRead() && display())
        m_reader.backUp(*source(), m_region, path, backupOrigin(display()->settings(), source()->id().station));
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
    const auto file = readTextFile(path);
    const auto words = file.and_then([&](const DecodedText& table) { return readMemoryTable(table.text, *profile); });
    if (!words)
        return m_banner->say(
            Tone::Error,
            tr("%1 was not opened. %2").arg(QDir::toNativeSeparators(path), sentenceOf(words.error().first())));
    const RestorePlan plan = planRestore(*words, *profile, extras);
    (new TransferDialog(tr("Restore"), *source(), Transfer::linesOf(plan.written, *source()), this,
                        notesOnOrigin(file->text, backupOrigin(profile->settings(), source()->id().station)) +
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
    const int identity = source() ? source()->identity() : 0;
    if (m_identity && (m_identity != identity || m_region != regions.value(index))) {
        m_reader.abandon();
        m_banner->hide();
    }
    m_identity = identity;
    m_region = regions.value(index);
    m_changedRows.reset();
    m_consent->follow(source());
    for (QAction* action : std::as_const(m_fileActions))
        action->setEnabled(display() != nullptr);
    refresh();
}

QString MemoryView::stateText(const QList<Footprint>& inView) const {
    if (!mayRead())
        return tr("On a GV, reading can destroy data. Tell the link where its areas are, or allow reads that clear.");
    const Text trouble = source()->trouble();
    const Sample first = inView.isEmpty() ? Sample() : m_feed.read(inView.first());
    if (trouble.isEmpty() || first.words.isEmpty())
        return trouble.toString();
    return source()->stateOf(inView.first(), first).toString();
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
    m_onlyChanges->setEnabled(!snapshot().isEmpty());
    m_onlyChanges->setChecked(m_changedRows.has_value());
    m_state->setText(stateText(footprints));
}

} // namespace rb
