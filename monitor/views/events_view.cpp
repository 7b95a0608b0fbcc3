#include "monitor/views/events_view.h"

#include <QHeaderView>
#include <QToolBar>

namespace rb {

EventsView::EventsView(SourceHub& hub)
    : m_hub(hub), m_following(makeToggle(this,
                                         {"display", tr("Follow screen changes"),
                                          tr("Poll each display's screen number, which takes a little of the line")},
                                         [this](bool) { followScreens(); })),
      m_pacer(this, 250, [this] {
          if (isInView(this) && !std::exchange(m_seen, true))
              m_following->trigger();
          m_model->refresh();
      }) {
    const QStringList kinds = {tr("Interrupt"), tr("Screen"), tr("Write"), tr("Link"), tr("Failure")};
    GridColumn kind{tr("Kind"), 110, [this, kinds](int row) { return kinds[int(at(row).kind)]; }};
    kind.extra = [this, icons = std::array{icon("send"), icon("display"), icon("edit"), icon("connect"),
                                           iconOf(Severity::Error)}](int row, int role) {
        return role == Qt::DecorationRole ? icons.at(size_t(at(row).kind)) : QVariant();
    };
    m_model = new GridModel(
        {{tr("Time"), 180, [this](int row) { return timeText(at(row).timeMs); }},
         kind,
         {tr("Source"), 200, [this](int row) { return at(row).source.toString(); }},
         {tr("Event"), 300, [this](int row) { return at(row).text.toString(); }}},
        [this] { return count(); }, {}, this);
    auto* view = new GridView(m_model);
    view->verticalHeader()->hide();
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    QToolBar* bar = makeBar(this);
    bar->addActions({m_following, makeAction(this, {"delete", tr("Clear"), tr("Forget these events")},
                                             [this] { m_hub.clearEvents(); })});
    stack(this, {bar, view}, view);
    connect(&hub, &SourceHub::eventNoted, &m_pacer, &Pacer::ask);
    connect(&hub, &SourceHub::changed, this, &EventsView::followScreens);
}

int EventsView::count() const {
    if (!m_hub.replay())
        return int(m_hub.events().size());
    const QList<Event>& events = m_hub.replay()->recording().events;
    return int(std::partition_point(events.begin(), events.end(),
                                    [now = m_hub.replay()->nowMs()](const Event& each) { return each.timeMs <= now; }) -
               events.begin());
}

const Event& EventsView::at(int row) const {
    const int index = count() - 1 - row;
    return m_hub.replay() ? m_hub.replay()->recording().events[index] : m_hub.events()[index];
}

void EventsView::followScreens() {
    m_feeds.clear();
    for (const DeviceId& id : m_following->isChecked() ? m_hub.ids().mid(1) : QList<DeviceId>())
        if (const auto word = m_hub.live(id)->profile().screenControls().shownScreen)
            m_feeds.emplace_back().follow(m_hub.live(id), {*word});
}

} // namespace rb
