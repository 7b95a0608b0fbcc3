#pragma once

#include "comms/ui/link_form.h"
#include "runtime/workspace.h"
#include "ui/banner.h"

class QComboBox;

namespace rb {

/// Sets up the project's links, connects them, and finds out why one does not work.
class CommsPanel : public QWidget {
    Q_OBJECT

public:
    explicit CommsPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// The link that is shown; null if the project has none.
    LinkSession* session() const;
    QAction* connectAction() const { return m_connect; }
    QAction* permissionAction() const { return m_allowWrites; }
    QList<QAction*> linkActions() const { return {m_connect, m_listen, m_allowWrites, m_test, m_detect}; }

    void showLink(const QString& name);
    /// Moves the link to this port or address, and starts Detect there. A project with no link gets one.
    Result<void> detectAt(TransportKind transport, const QString& endpoint);
    void cancelDetection();
    /// False if its settings do not allow that.
    bool openLink();
    void announceLink() { Q_EMIT linkChanged(session()); }

Q_SIGNALS:
    /// Another link is shown, or its settings or its state have changed. It may be null.
    void linkChanged(rb::LinkSession* link);
    /// It has something to say, and may not be in view.
    void attentionNeeded();
    void detecting(int done, int total, const QString& trying);
    /// The settings that were found are the link's by then.
    void detected(rb::Tone tone, const QString& text);

private:
    enum class Purpose { Talk, Listen };

    LinkSettings settings() const { return session() ? session()->settings() : LinkSettings(); }
    void store(const LinkSettings& changed);
    void makeActions();
    QWidget* makeHeader();
    void addLink();
    void deleteLink();
    void toggleLink(bool on, Purpose purpose);
    void test();
    void detect();
    void takeDetected(const LinkSession& link, const Result<LinkSettings>& found);
    void followSessions();
    void refresh();

    ProjectEditor& m_editor;
    LinkHub& m_links;
    WriteGate& m_gate;
    QAction *m_connect = nullptr, *m_listen = nullptr, *m_allowWrites = nullptr, *m_test = nullptr, *m_detect = nullptr;
    QComboBox* m_names;
    Banner* m_banner;
    LinkForm* m_form;
    QLabel* m_caution;
};

} // namespace rb
