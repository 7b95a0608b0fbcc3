#pragma once

#include "runtime/sources/sources.h"

#include <deque>
#include <list>

namespace rb {

/// The latest interrupts, screen changes and writes of every device, and the loss and return of links.
class EventLog : public QObject {
    Q_OBJECT
public:
    static constexpr size_t mostEvents = 10'000;

    explicit EventLog(Sources& sources);

    const std::deque<Event>& events() const { return m_events; }
    void note(const DeviceId& device, Event::Kind kind, const Text& text);
    void clear() { m_events.clear(); }

    /// Whether each display's screen number is polled, so that its changes are seen.
    bool followsScreens() const { return m_followsScreens; }
    void followScreens(bool follows);

Q_SIGNALS:
    void noted();

private:
    void subscribe();

    Sources& m_sources;
    std::deque<Event> m_events;
    bool m_followsScreens = false;
    std::list<Feed> m_screenFeeds;
};

} // namespace rb
