#include "monitor/events_view.h"

#include "ui/empty_hint.h"

#include <QHeaderView>
#include <QToolBar>

namespace rb {

EventsView::EventsView(Workspace& workspace)
    : m_workspace(workspace),
      m_following(makeToggle(this,
                             {"display", tr("Follow screen changes"),
                              tr("Poll each display's screen number, which takes a little of the line")},
                             [this](bool on) { m_workspace.events.followScreens(on); })),
      m_pacer(this, 250, [this] { refresh(); }) {
    const QStringList kinds = {tr("Interrupt"), tr("Screen"), tr("Write"), tr("Link"), tr("Failure")};
    GridColumn kind{tr("Kind"), 110, [this, kinds](int row) { return kinds[int(at(row).kind)]; }};
    kind.extra = [this, icons = std::array{icon("send"), icon("display"), icon("edit"), icon("connect"),
                                           iconOf(Severity::Error)}](int row, int role) {
        return role == Qt::DecorationRole ? icons.at(size_t(at(row).kind)) : QVariant();
    };
    m_model = new GridModel(
        {{tr("Time"), 180,
          [this](int row) {
              const QString time = timeText(at(row).timeMs);
              return isNarrow() ? time.section(' ', 1).section('.', 0, 0) : time;
          }},
         kind,
         {tr("Source"), 200, [this](int row) { return at(row).source.toString(); }},
         {tr("Event"), 100,
          [this](int row) {
              const bool namesSource = isNarrow() && m_workspace.sources.ids().size() > 2;
              return (namesSource ? at(row).source.toString() + ": " : QString()) + at(row).text.toString();
          }}},
        [this] { return count(); }, {}, this);
    GridView* view = m_view = new GridView(m_model);
    showHintWhenEmpty(view, tr("Interrupts, writes and faults of a link are listed here as they happen."));
    view->setShowGrid(false);
    view->setWordWrap(true);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->verticalHeader()->hide();
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    QToolBar* bar = makeBar(this);
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    addNamed(bar, m_following);
    bar->addAction(
        makeAction(this, {"delete", tr("Clear"), tr("Forget these events")}, [this] { m_workspace.events.clear(); }));
    stack(this, {bar, view}, view);
    connect(&workspace.events, &EventLog::noted, &m_pacer, &Pacer::ask);
    m_following->setChecked(workspace.events.followsScreens());
}

/// At the side of the window, there is room only for the time of day and the event itself.
bool EventsView::isNarrow() const {
    constexpr int leastFullWidth = 600;
    return width() < leastFullWidth;
}

void EventsView::resizeEvent(QResizeEvent* /*event*/) {
    m_view->setColumnWidth(0, isNarrow() ? 68 : 180);
    m_view->setColumnHidden(1, isNarrow());
    m_view->setColumnHidden(2, isNarrow());
}

/// An event is wrapped and not cut. There may be thousands, so only those in view are measured.
void EventsView::refresh() {
    constexpr int mostVisibleRows = 30;
    m_model->refresh();
    const int first = std::max(m_view->rowAt(0), 0);
    for (int row = first; isVisible() && row < std::min(first + mostVisibleRows, count()); ++row)
        m_view->resizeRowToContents(row);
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
