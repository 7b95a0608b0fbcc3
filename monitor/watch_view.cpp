#include "monitor/watch_view.h"

#include "core/devices/ladder_values.h"

#include <QToolBar>

namespace rb {
namespace {

constexpr int flashMs = 500;

Tag declarationOf(const QString& name, const TagIndex& tags) {
    if (const int tag = tags.find(name); tag >= 0)
        return tags.tags()[tag];
    const Tag* variable = tags.variableHolding(tags.resolve(name).value_or(Operand()));
    return variable ? *variable : Tag();
}

} // namespace

WatchView::WatchView(Workspace& workspace)
    : ListView(workspace, &Project::watchLists, tr("Ladder")), m_watch(workspace.watch),
      m_consent(new ConsentAction(this)), m_pacer(this, 250, [this] { m_model->refresh(); }) {
    m_bar->addAction(makeAction(this, {"restart", tr("Reset the extremes"), tr("Forget the lowest and highest values")},
                                [this] { m_watch.resetExtremes(); }));
    addNamed(m_bar, m_consent);
    build(
        QList{textColumn(tr("Name"), 120, &WatchItem::name, nullptr)} + valueColumns(),
        {textColumn(tr("Comment"), 90, &WatchItem::comment, &Tag::comment)},
        tr("Type a tag, an address such as 100, or a range such as 100-119 in the first row. Then connect, or simulate."));
    connect(&m_watch, &Watch::updated, &m_pacer, &Pacer::ask);
    showList(m_watch.listIndex());
}

void WatchView::addCommand(QAction* action) {
    addNamed(m_bar, action);
}

QList<GridColumn> WatchView::valueColumns() {
    GridColumn value{tr("Value"), 115, std::bind_front(&WatchView::exactValueOf, this),
                     std::bind_front(&WatchView::writeValue, this)};
    value.needsEnter = true;
    value.extra = [this](int row, int role) -> QVariant {
        if (role == Qt::DisplayRole && referenceOf(row))
            return referenceOf(row)->type.textWithUnit(m_watch.line(row).sample.words);
        const bool flashes =
            role == Qt::BackgroundRole && m_workspace.comms.clock().nowMs() - m_watch.line(row).changedMs < flashMs;
        return flashes ? washOf(Tone::Warning, palette()) : lookOf(m_watch.line(row).sample, role);
    };
    GridColumn state{tr("State"), 105, [this](int row) { return stateOf(row).toString(); }};
    state.extra = [this](int row, int role) -> QVariant {
        if (role == Qt::ForegroundRole)
            return colourOf(toneOf(row));
        const Text& problem = m_watch.line(row).sample.problem;
        return role == Qt::ToolTipRole && !problem.isEmpty() ? plainToolTip(problem.toString()) : QVariant();
    };
    return {value,
            state,
            {tr("Lowest"), 60, [this](int row) { return textOf(row, m_watch.line(row).lowest); }},
            {tr("Highest"), 60, [this](int row) { return textOf(row, m_watch.line(row).highest); }}};
}

/// The user's own words for a line. Where there are none, those of its tag are shown in grey.
GridColumn WatchView::textColumn(const QString& title, int width, QString WatchItem::*member, QString Tag::*ofTag) {
    GridColumn column{title, width, [this, member](int row) { return list().items[row].*member; },
                      [this, member](int row, const QString& text) {
                          changeList([&](WatchList& changed) { changed.items[row].*member = text.trimmed(); });
                          return Result<void>();
                      }};
    column.extra = [this, member, ofTag](int row, int role) -> QVariant {
        const WatchItem& item = list().items[row];
        if (!ofTag || !(item.*member).isEmpty())
            return {};
        const TagIndex& tags = m_editor.document().tags();
        if (role == Qt::DisplayRole)
            return declarationOf(item.address, tags).*ofTag;
        return role == Qt::ForegroundRole ? colourOf(Tone::Muted) : QVariant();
    };
    return column;
}

/// To type over, so that Enter alone changes nothing.
QString WatchView::exactValueOf(int row) const {
    return referenceOf(row) ? referenceOf(row)->type.text(m_watch.line(row).sample.words) : QString();
}

Text WatchView::stateOf(int row) const {
    if (!referenceOf(row))
        return referenceOf(row).error();
    return source() ? source()->stateOf(referenceOf(row)->footprint(), m_watch.line(row).sample) : Text();
}

Tone WatchView::toneOf(int row) const {
    if (!referenceOf(row))
        return Tone::Error;
    if (source() && source()->isPending(referenceOf(row)->footprint()))
        return Tone::Warning;
    return m_watch.line(row).sample.isLive() ? Tone::Good : Tone::Muted;
}

Result<void> WatchView::writeValue(int row, const QString& text) {
    return Result<Reference>(referenceOf(row)).and_then([&](const Reference& reference) {
        return reference.type.parse(text).map([&](const Words& words) {
            source()->write(reference.footprint(), words, reportingIn(m_banner, list().items[row].address));
            m_pacer.ask();
        });
    });
}

void WatchView::rebuilt() {
    m_watch.chooseList(listIndex());
    m_consent->follow(source());
}

/// The one that is shown, or else the first. With none, the number of lists.
int WatchView::listOf(const DeviceId& device) const {
    const QList<WatchList>& lists = m_editor.project().watchLists;
    if (listIndex() < lists.size() && lists[listIndex()].source == device)
        return listIndex();
    return int(std::find_if(lists.begin(), lists.end(), [&](const WatchList& each) { return each.source == device; }) -
               lists.begin());
}

void WatchView::showListOf(const DeviceId& device) {
    if (const int index = listOf(device);
        !m_workspace.playback.replay() && index < m_editor.project().watchLists.size())
        showList(index);
}

void WatchView::add(const DeviceId& device, const QStringList& addresses) {
    m_workspace.playback.close();
    const int index = listOf(device);
    m_editor.edit(tr("Change watch list"), [&](Project& project) {
        if (index == project.watchLists.size())
            project.watchLists << WatchList{device.isController() ? tr("Ladder") : nameOf(device).toString(), device};
        QList<WatchItem>& items = project.watchLists[index].items;
        for (const QString& address : addresses)
            if (std::none_of(items.begin(), items.end(),
                             [&](const WatchItem& item) { return item.address == address; }))
                items << WatchItem{address};
    });
    showList(index);
}

void WatchView::watch(const QString& name) {
    const QStringList items = itemNames(name, m_editor.document().tags());
    add({}, items.isEmpty() ? QStringList(name) : items);
}

void WatchView::watchWords(const DeviceId& device, int first, int count) {
    QStringList addresses;
    for (int address = first; address < first + count; ++address)
        addresses << QString::number(address);
    add(device, addresses);
}

} // namespace rb
