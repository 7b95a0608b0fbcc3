#include "runtime/history/event_log.h"

#include "core/base/log.h"

#include <QDateTime>

namespace rb {

EventLog::EventLog(Sources& sources) : m_sources(sources) {
    connect(&sources, &Sources::happened, this, &EventLog::note);
    connect(&sources, &Sources::changed, this, &EventLog::subscribe);
}

void EventLog::note(const DeviceId& device, Event::Kind kind, const Text& text) {
    qCInfo(runtimeLog) << nameOf(device) << text;
    if (m_events.size() >= mostEvents)
        m_events.pop_front();
    m_events.push_back({QDateTime::currentMSecsSinceEpoch(), kind, nameOf(device), text});
    Q_EMIT noted();
}

void EventLog::followScreens(bool follows) {
    m_followsScreens = follows;
    subscribe();
}

void EventLog::subscribe() {
    m_screenFeeds.clear();
    if (!m_followsScreens)
        return;
    for (const DeviceId& id : m_sources.ids())
        if (const auto word = m_sources.live(id)->profile().screenControls().shownScreen)
            m_screenFeeds.emplace_back().follow(m_sources.live(id), {*word});
}

} // namespace rb
