#include "monitor/watch_view.h"

#include <QToolBar>

namespace rb {
namespace {

constexpr int flashMs = 500;

} // namespace

WatchView::WatchView(Workspace& workspace)
    : ListView(workspace, &Project::watchLists, tr("Ladder")), m_consent(new ConsentAction(this)),
      m_pacer(this, 250, [this] {
          sample();
          m_model->refresh();
      }) {
    m_bar->addAction(
        makeAction(this, {"restart", tr("Reset the extremes"), tr("Forget the lowest and highest values")}, [this] {
            m_seen.clear();
            rebuilt();
        }));
    addNamed(m_bar, m_consent);
    build(columns());
    connect(&m_feed, &Feed::updated, this, [this] {
        sample();
        m_pacer.ask();
    });
    showList(0);
}

void WatchView::addCommand(QAction* action) {
    addNamed(m_bar, action);
}

QList<GridColumn> WatchView::columns() {
    GridColumn value{tr("Value"), 150, [this](int row) { return textOf(row, m_seen[row].sample.words); },
                     std::bind_front(&WatchView::writeValue, this)};
    value.needsEnter = true;
    value.extra = [this](int row, int role) -> QVariant {
        if (role == Qt::DisplayRole && referenceOf(row))
            return referenceOf(row)->type.textWithUnit(m_seen[row].sample.words);
        const bool flashes = role == Qt::BackgroundRole && computerClock().nowMs() - m_seen[row].changedMs < flashMs;
        return flashes ? washOf(Tone::Warning, palette()) : lookOf(m_seen[row].sample, role);
    };
    GridColumn state{tr("State"), 140, [this](int row) {
                         return (!referenceOf(row) ? referenceOf(row).error()
                                 : source() ? source()->stateOf(referenceOf(row)->footprint(), m_seen[row].sample)
                                            : Text())
                             .toString();
                     }};
    state.extra = [this](int row, int role) -> QVariant {
        const Sample& sample = m_seen[row].sample;
        if (role == Qt::ForegroundRole && referenceOf(row) && source() &&
            source()->isPending(referenceOf(row)->footprint()))
            return colourOf(Tone::Warning);
        if (role == Qt::ForegroundRole)
            return colourOf(!referenceOf(row) ? Tone::Error : sample.isLive() ? Tone::Good : Tone::Muted);
        return role == Qt::ToolTipRole && !sample.problem.isEmpty() ? plainToolTip(sample.problem.toString())
                                                                    : QVariant();
    };
    return {value,
            state,
            {tr("Lowest"), 75, [this](int row) { return textOf(row, m_seen[row].lowest); }},
            {tr("Highest"), 75, [this](int row) { return textOf(row, m_seen[row].highest); }}};
}

Result<void> WatchView::writeValue(int row, const QString& text) {
    return Result<Reference>(referenceOf(row)).and_then([&](const Reference& reference) {
        return reference.type.parse(text).map([&](const Words& words) {
            source()->write(reference.footprint(), words, reportingIn(m_banner, list().items[row].address));
            m_pacer.ask();
        });
    });
}

void WatchView::sample() {
    const qint64 now = computerClock().nowMs();
    for (int row = 0; row < int(m_seen.size()); ++row) {
        Seen& seen = m_seen[row];
        if (!referenceOf(row))
            continue;
        const Words before = std::exchange(seen.sample, m_feed.read(referenceOf(row)->footprint())).words;
        if (!seen.sample.isLive() || (seen.sample.words == before && !seen.lowest.isEmpty()))
            continue;
        if (!before.isEmpty() && seen.sample.words != before)
            seen.changedMs = now;
        const ValueType& type = referenceOf(row)->type;
        const auto number = type.number(seen.sample.words);
        if (number && *number <= type.number(seen.lowest).value_or(*number))
            seen.lowest = seen.sample.words;
        if (number && *number >= type.number(seen.highest).value_or(*number))
            seen.highest = seen.sample.words;
    }
}

void WatchView::rebuilt() {
    QHash<QString, Seen> known;
    for (const Seen& seen : std::exchange(m_seen, {}))
        known.insert(seen.key, seen);
    QList<Footprint> footprints;
    for (int row = 0; row < list().items.size(); ++row) {
        const Reference reference = referenceOf(row).value_or(Reference{.address = -1});
        const ValueStyle& style = reference.type.style();
        const QString key = QString::asprintf("%d %d %d %d %d %d", source() ? source()->identity() : 0,
                                              reference.footprint().address, reference.footprint().bit,
                                              reference.footprint().words, int(style.format), int(style.order));
        m_seen.push_back(known.value(key, {key}));
        if (referenceOf(row))
            footprints << reference.footprint();
    }
    m_feed.follow(source(), footprints);
    m_consent->follow(source());
    sample();
}

void WatchView::watch(const QString& name) {
    m_workspace.playback.close();
    const QList<WatchList> lists = m_editor.project().watchLists;
    const auto suits = [this](const WatchList& each) {
        return list().source.isController() ? each == list() : each.source.isController();
    };
    const int index = int(std::find_if(lists.begin(), lists.end(), suits) - lists.begin());
    m_editor.edit(tr("Change watch list"), [&](Project& project) {
        if (index == project.watchLists.size())
            project.watchLists << WatchList{tr("Ladder")};
        if (!project.watchLists[index].items.contains(WatchItem{name}))
            project.watchLists[index].items << WatchItem{name};
    });
    showList(index);
}

} // namespace rb
