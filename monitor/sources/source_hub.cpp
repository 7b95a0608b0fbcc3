#include "monitor/sources/source_hub.h"

#include <QDateTime>

namespace rb {

SourceHub::SourceHub(const Document& document, LinkHub& links) : m_document(document), m_links(links) {
    adopt(m_controller, {});
    connect(&m_controller, &Source::deviceChanged, this, [this, first = true]() mutable {
        if (!std::exchange(first, false) && m_recorder && !m_recordedLink)
            stopRecording(
                Text::tr("The recording has stopped, so as not to mix the simulator's values with the board's."));
        Q_EMIT changed();
    });
    connect(&links, &LinkHub::sessionsChanged, this, &SourceHub::follow);
    connect(&document, &Document::changed, this, [this](const Document::Change& change) {
        if (change.replaced && m_recorder)
            stopRecording(Text::tr("The recording has stopped, as another project was opened."));
        if (change.affectsAddresses() && !change.links)
            follow();
    });
    follow();
}

void SourceHub::adopt(Source& source, const DeviceId& id) {
    connect(&source, &Source::happened, this, [this, id](Event::Kind kind, const Text& text) { note(id, kind, text); });
}

void SourceHub::follow() {
    const Project& project = m_document.project();
    if (m_recorder && m_recordedLink && !project.links.contains(*m_recordedLink))
        stopRecording(Text::tr("The recording has stopped, as the settings of its link were changed."));
    m_addresses = addressBookOf(project);
    auto before = std::exchange(m_displays, {});
    for (const DeviceId& id : ids().mid(1)) {
        LinkSession* session = m_links.session(id.link);
        auto& source = m_displays[{id.link, id.station}] = std::move(before[{id.link, id.station}]);
        if (!source || &source->session() != session ||
            !source->profile().settings().reachesSameDevices(session->settings()))
            adopt(*(source = std::make_unique<DisplaySource>(*session, id.station)), id);
    }
    before.clear();
    Q_EMIT changed();
}

QList<DeviceId> SourceHub::ids() const {
    QList<DeviceId> all = {DeviceId()};
    for (const LinkSession* session : m_links.sessions())
        for (const int station : session->settings().displays())
            if (station != allStations)
                all << DeviceId{session->settings().name, station};
    return all;
}

Text SourceHub::nameOf(const DeviceId& id) {
    return id.isController()         ? Text::tr("The ladder: simulator or board")
           : id.station == noStation ? Text::tr("Link %1").arg(id.link)
                                     : Text::tr("Link %1, station %2").arg(id.link).arg(id.station);
}

Source* SourceHub::live(const DeviceId& id) {
    const auto found = m_displays.find({id.link, id.station});
    return id.isController()           ? static_cast<Source*>(&m_controller)
           : found == m_displays.end() ? nullptr
                                       : found->second.get();
}

void SourceHub::note(const DeviceId& source, Event::Kind kind, const Text& text) {
    if (m_events.size() >= mostEvents)
        m_events.pop_front();
    m_events.push_back({QDateTime::currentMSecsSinceEpoch(), kind, nameOf(source), text});
    Q_EMIT eventNoted();
}

void SourceHub::startRecording(const WatchList& list, const QString& path) {
    Source* source = live(list.source);
    if (!source)
        return stopRecording(deviceIsGone());
    const LinkSettings* link = m_document.project().link(list.source.link);
    m_recordedLink = link ? std::optional(*link) : std::nullopt;
    m_recorder.reset();
    m_recorder = std::make_unique<Recorder>(*source, m_document.project(), list, path);
    connect(m_recorder.get(), &Recorder::failed, this, &SourceHub::stopRecording, Qt::QueuedConnection);
    Q_EMIT recorderChanged({});
}

void SourceHub::stopRecording(const Text& reason) {
    const Text failure = m_recorder ? m_recorder->finish() : Text();
    m_recorder.reset();
    Q_EMIT recorderChanged(reason.isEmpty() ? failure : reason);
}

void SourceHub::setReplay(const std::shared_ptr<const Recording>& recording) {
    m_replay = recording ? std::make_unique<ReplaySource>(recording) : nullptr;
    Q_EMIT changed();
}

} // namespace rb
