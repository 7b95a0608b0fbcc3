#pragma once

#include "comms/session/link_hub.h"
#include "monitor/history/recorder.h"
#include "monitor/history/replay_source.h"
#include "monitor/sources/controller_source.h"
#include "monitor/sources/display_source.h"

#include <deque>

namespace rb {

/// Every source of the project, the events on them, the recorder, and the recording that is being replayed.
class SourceHub : public QObject {
    Q_OBJECT
public:
    static constexpr size_t mostEvents = 10'000;

    SourceHub(const Document& document, LinkHub& links);

    void setController(LiveValues* live) { m_controller.setLive(live); }
    QList<DeviceId> ids() const;
    static Text nameOf(const DeviceId& id);
    /// Null if the project has no such source.
    Source* live(const DeviceId& id);
    /// What the monitor's views show: the recording while one is open, whatever is asked for.
    Source* shown(const DeviceId& id) { return m_replay ? m_replay.get() : live(id); }
    const AddressBook& addresses() const { return m_addresses; }
    const AddressBook& shownAddresses() const { return m_replay ? m_replay->addresses() : m_addresses; }
    const Project& shownProject() const { return m_replay ? m_replay->recording().project : m_document.project(); }

    const std::deque<Event>& events() const { return m_events; }
    void note(const DeviceId& source, Event::Kind kind, const Text& text);
    void clearEvents() { m_events.clear(); }

    void startRecording(const WatchList& list, const QString& path);
    /// With a reason, it was not the user's wish.
    void stopRecording(const Text& reason = {});
    const Recorder* recorder() const { return m_recorder.get(); }

    /// Null ends the replay.
    void setReplay(const std::shared_ptr<const Recording>& recording);
    ReplaySource* replay() const { return m_replay.get(); }

Q_SIGNALS:
    /// Sources came or went, or addresses lead elsewhere: whatever was located must be located again.
    void changed();
    void eventNoted();
    void recorderChanged(const rb::Text& failure);

private:
    void follow();
    void adopt(Source& source, const DeviceId& id);

    const Document& m_document;
    LinkHub& m_links;
    std::deque<Event> m_events;
    AddressBook m_addresses;
    ControllerSource m_controller;
    std::map<std::pair<QString, int>, std::unique_ptr<DisplaySource>> m_displays;
    std::unique_ptr<ReplaySource> m_replay;
    std::unique_ptr<Recorder> m_recorder;
    std::optional<LinkSettings> m_recordedLink;
};

} // namespace rb
