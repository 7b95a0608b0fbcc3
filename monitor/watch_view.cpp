#include "monitor/watch_view.h"

#include <QComboBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QToolBar>

namespace rb {

WatchView::WatchView(ProjectEditor& editor, LinkHub& links, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_links(links), m_source(controllerSource(nullptr, editor.document())),
      m_lists(new QComboBox), m_sources(new QComboBox),
      m_model(new GridModel(
          columns(), [this] { return int(list().items.size()); }, tr("Address or tag…"), this)),
      m_view(new GridView(m_model)), m_banner(new Banner) {
    m_view->verticalHeader()->hide();
    stack(this, {makeButtons(), m_banner, m_view}, m_view);
    connect(m_lists, &QComboBox::activated, this, [this](int index) {
        m_current = index;
        rebuild();
    });
    connect(m_sources, &QComboBox::activated, this, [this](int index) {
        changeList([source = m_sourceIds[index]](WatchList& changed) { changed.source = source; });
    });
    connect(m_view, &GridView::removeRequested, this, [this](const QList<int>& rows) {
        changeList([&](WatchList& changed) { removeRows(changed.items, rows); });
    });
    connect(&links, &LinkHub::sessionsChanged, this, &WatchView::rebuild);
    connect(&editor.document(), &Document::changed, this, [this](const Document::Change& change) {
        if (change.replaced)
            m_current = 0;
        if (change.watchLists || change.tags || change.settings)
            rebuild();
    });
    auto* ageing = new QTimer(this);
    connect(ageing, &QTimer::timeout, m_model, &GridModel::refresh);
    ageing->start(1000);
    rebuild();
}

const WatchList& WatchView::list() const {
    static const WatchList none;
    const QList<WatchList>& all = m_editor.project().watchLists;
    return m_current < all.size() ? all[m_current] : none;
}

QToolBar* WatchView::makeButtons() {
    QToolBar* bar = makeBar(this);
    for (const auto& [label, box] : {std::pair(tr("List"), m_lists), std::pair(tr("Source"), m_sources)}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setAccessibleName(label);
        bar->addWidget(new QLabel(' ' + label + ' '));
        bar->addWidget(box);
    }
    bar->addAction(
        makeAction(this, {"add", tr("New list…"), tr("Add a watch list to the project")}, [this] { addList(); }));
    bar->addAction(makeAction(this, {"delete", tr("Delete list"), tr("Delete this watch list")}, [this] {
        if (m_current < m_editor.project().watchLists.size())
            m_editor.edit(tr("Change watch list"),
                          [this](Project& project) { project.watchLists.removeAt(m_current); });
    }));
    return bar;
}

ValueFormat WatchView::formatOf(int row) const {
    const ValueFormat format = list().items[row].format;
    return format != ValueFormat::Automatic ? format
           : m_source->isSigned()           ? ValueFormat::Signed
                                            : ValueFormat::Unsigned;
}

QString WatchView::valueText(int row) const {
    const WatchValue shown = m_source->read(list().items[row].address);
    return !shown.value  ? QString()
           : shown.isBit ? QString::number(*shown.value)
                         : formatWord(*shown.value, formatOf(row));
}

QList<GridColumn> WatchView::columns() {
    const QStringList formats = {tr("Decimal"), tr("Signed"), tr("Unsigned"), tr("Hex"), tr("Binary")};
    const auto read = [this](int row) { return m_source->read(list().items[row].address); };
    GridColumn address{
        tr("Address or tag"), 170, [this](int row) { return list().items[row].address; },
        [this](int row, const QString& text) {
            return m_source->check(text.trimmed()).map([&] {
                changeList([&](WatchList& changed) {
                    (row < changed.items.size() ? changed.items[row] : changed.items.emplace_back()).address =
                        text.trimmed();
                });
            });
        },
        true};
    address.completions = [this] { return m_editor.document().tags().names(); };
    GridColumn value{tr("Value"), 170, std::bind_front(&WatchView::valueText, this),
                     std::bind_front(&WatchView::writeValue, this)};
    value.needsEnter = true;
    value.extra = [this, read](int row, int role) -> QVariant {
        if ((role != Qt::FontRole && role != Qt::ForegroundRole) || read(row).live)
            return {};
        QFont stale = font();
        stale.setStrikeOut(true);
        return role == Qt::FontRole ? QVariant(stale) : colourOf(Tone::Muted);
    };
    const GridColumn format{
        tr("Format"),
        120,
        [this, formats](int row) { return formats[int(list().items[row].format)]; },
        [this, formats](int row, const QString& text) {
            changeList([&](WatchList& changed) { changed.items[row].format = ValueFormat(formats.indexOf(text)); });
            return Result<void>();
        },
        false,
        formats};
    GridColumn state{tr("State"), 200, [read](int row) { return read(row).state; }};
    state.extra = [read](int row, int role) -> QVariant {
        if (role == Qt::ForegroundRole)
            return colourOf(read(row).live ? Tone::Good : Tone::Muted);
        return role == Qt::ToolTipRole ? plainToolTip(read(row).detail.toString()) : QVariant();
    };
    return {address, value, format, state};
}

Result<void> WatchView::writeValue(int row, const QString& text) {
    const QString address = list().items[row].address;
    const auto value =
        m_source->read(address).isBit ? parseSettingNumber(address, text, 0, 1) : parseWord(text, formatOf(row));
    return value.map([&](int valid) {
        m_source->write(address, valid, [banner = QPointer(m_banner), address](const Result<void>& outcome) {
            if (banner)
                banner->say(Tone::Error, outcome ? QString() : address + ": " + outcome.error().toString());
        });
    });
}

void WatchView::changeList(const std::function<void(WatchList&)>& change) {
    m_editor.edit(tr("Change watch list"), [&](Project& project) {
        if (project.watchLists.isEmpty())
            project.watchLists << WatchList{tr("Ladder")};
        change(project.watchLists[m_current]);
    });
}

void WatchView::addList() {
    const QString name = QInputDialog::getText(this, tr("New watch list"), tr("Name")).trimmed();
    if (name.isEmpty())
        return;
    m_editor.edit(tr("Change watch list"), [&](Project& project) {
        project.watchLists << WatchList{name, list().source};
    });
    m_current = int(m_editor.project().watchLists.size()) - 1;
    rebuild();
}

void WatchView::watch(const QString& name) {
    const QList<WatchList>& all = m_editor.project().watchLists;
    const int index = list().source.isController()
                          ? m_current
                          : int(std::find_if(all.begin(), all.end(),
                                             [](const WatchList& each) { return each.source.isController(); }) -
                                all.begin());
    m_editor.edit(tr("Change watch list"), [&](Project& project) {
        if (index == project.watchLists.size())
            project.watchLists << WatchList{tr("Ladder")};
        if (!project.watchLists[index].items.contains(WatchItem{name}))
            project.watchLists[index].items << WatchItem{name};
    });
    m_current = index;
    rebuild();
}

void WatchView::setController(LiveValues* live) {
    m_live = live;
    rebuild();
}

void WatchView::rebuild() {
    const Project& project = m_editor.project();
    // A value being typed was meant for what the row showed then, which may be another word now.
    if (m_view->currentIndex().column() == 1)
        m_view->finishEditing();
    m_current = std::clamp(m_current, 0, std::max(int(project.watchLists.size()) - 1, 0));
    m_lists->clear();
    for (const WatchList& each : project.watchLists)
        m_lists->addItem(each.name);
    m_lists->setCurrentIndex(m_current);
    m_sources->clear();
    m_sources->addItem(tr("The ladder: simulator or board"));
    m_sourceIds = {SourceId()};
    for (const LinkSettings& link : project.links) {
        for (const int station : link.displays()) {
            m_sources->addItem(station == noStation
                                   ? tr("Link %1").arg(link.name)
                                   : tr("Link %1, station %2").arg(link.name, QString::number(station)));
            m_sourceIds << SourceId{link.name, station};
        }
    }
    m_sources->setCurrentIndex(int(m_sourceIds.indexOf(list().source)));

    m_source->show(this, {});
    for (const QMetaObject::Connection& feed : std::exchange(m_feeds, {}))
        disconnect(feed);
    LinkSession* session = m_links.session(list().source.link);
    m_source = list().source.isController() ? controllerSource(m_live, m_editor.document())
                                            : displaySource(session, list().source.station, m_editor.document());
    if (session)
        m_feeds << connect(session, &LinkSession::updated, m_model, &GridModel::refresh);
    else if (m_live)
        m_feeds << connect(m_live, &LiveValues::updated, m_model, &GridModel::refresh);
    QStringList addresses;
    for (const WatchItem& item : list().items)
        addresses << item.address;
    m_source->show(this, addresses);
    m_model->refresh();
}

} // namespace rb
