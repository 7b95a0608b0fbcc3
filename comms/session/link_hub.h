#pragma once

#include "comms/session/link_session.h"
#include "core/project/document.h"

namespace rb {

/// Keeps one session for each link of the project.
class LinkHub : public QObject {
    Q_OBJECT

public:
    LinkHub(CommsThread& thread, const Document& document);

    /// Null if the project has no such link.
    LinkSession* session(const QString& name) const;
    QList<LinkSession*> sessions() const;

Q_SIGNALS:
    /// Sessions were added or removed.
    void sessionsChanged();
    /// Any session's state changed.
    void stateChanged();
    void traffic(const rb::LinkSettings& settings, const QList<rb::TrafficFrame>& frames);

private:
    void follow(bool replaced);

    CommsThread& m_thread;
    const Document& m_document;
    std::vector<std::unique_ptr<LinkSession>> m_sessions;
};

} // namespace rb
