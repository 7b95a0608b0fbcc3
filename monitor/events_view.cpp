#include "monitor/events_view.h"

#include <QHeaderView>
#include <QToolBar>

namespace rb {

EventsView::EventsView(Workspace& workspace)
    : m_workspace(workspace),
      m_following(makeToggle(this,
                             {"display", tr("Follow screen changes"),
                              tr("Poll each display's screen number, which takes a little of the line")},
                             [this](bool on) { m_workspace.events.followScreens(on); })),
      m_pacer(this, 250, [this] {
          if (isInView(this) && !m_workspace.events.followsScreens()) // Nobody has looked before.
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
                                             [this] { m_workspace.events.clear(); })});
    stack(this, {bar, view}, view);
    connect(&workspace.events, &EventLog::noted, &m_pacer, &Pacer::ask);
    m_following->setChecked(workspace.events.followsScreens().value_or(false));
}

int EventsView::count() const {
    if (!m_workspace.playback.replay())
        return int(m_workspace.events.events().size());
    const QList<Event>& events = m_workspace.playback.replay()->recording().events;
    return int(std::partition_point(
                   events.begin(), events.end(),
                   [now = m_workspace.playback.replay()->nowMs()](const Event& each) { return each.timeMs <= now; }) -
               events.begin());
}

const Event& EventsView::at(int row) const {
    const int index = count() - 1 - row;
    return m_workspace.playback.replay() ? m_workspace.playback.replay()->recording().events[index]
                                         : m_workspace.events.events()[index];
}

} // namespace rb
