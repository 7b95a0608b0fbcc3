#include "comms/session/link_hub.h"

namespace rb {

LinkHub::LinkHub(CommsThread& thread, const Document& document) : m_thread(thread), m_document(document) {
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.has<LinksChanged>())
            follow(change.has<ProjectReplaced>());
    });
    follow(true);
}

LinkSession* LinkHub::session(const QString& name) const {
    const auto found = std::find_if(m_sessions.begin(), m_sessions.end(),
                                    [&](const auto& each) { return each->settings().name == name; });
    return found == m_sessions.end() ? nullptr : found->get();
}

QList<LinkSession*> LinkHub::sessions() const {
    QList<LinkSession*> all;
    for (const auto& each : m_sessions)
        all << each.get();
    return all;
}

void LinkHub::follow(bool replaced) {
    const Project& project = m_document.project();
    std::vector<std::unique_ptr<LinkSession>> gone;
    for (auto& each : m_sessions)
        if (replaced || !project.link(each->settings().name))
            gone.push_back(std::move(each));
    std::erase(m_sessions, nullptr);
    for (const LinkSettings& link : project.links) {
        if (LinkSession* known = session(link.name)) {
            known->setSettings(link);
            continue;
        }
        LinkSession* added = m_sessions.emplace_back(std::make_unique<LinkSession>(m_thread, link)).get();
        connect(added, &LinkSession::stateChanged, this, &LinkHub::stateChanged);
        connect(added, &LinkSession::traffic, this,
                [this, added](const QList<TrafficFrame>& frames) { Q_EMIT traffic(added->settings(), frames); });
    }
    Q_EMIT sessionsChanged();
    Q_EMIT stateChanged();
}

} // namespace rb
