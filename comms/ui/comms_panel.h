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
    QList<QAction*> linkActions() const { return {m_connect, m_listen, m_allowWrites, m_test, m_detect}; }

Q_SIGNALS:
    void sessionChanged();

private:
    LinkSettings settings() const { return session() ? session()->settings() : LinkSettings(); }
    void store(const LinkSettings& changed);
    void makeActions();
    QWidget* makeHeader();
    QWidget* makeDetails();
    QWidget* makeLevels();
    QWidget* makeVirtualControls();
    void setConnected(bool connected, bool listening);
    void testLink();
    void detect();
    void ask(const Request& request, const std::function<void(const Reply&, double)>& done);
    void followSessions();
    void refresh();

    ProjectEditor& m_editor;
    LinkHub& m_links;
    WriteGate& m_gate;
    QAction *m_connect = nullptr, *m_listen = nullptr, *m_allowWrites = nullptr, *m_test = nullptr, *m_detect = nullptr;
    QComboBox* m_names;
    Banner* m_banner;
    LinkForm* m_form;
    QLabel *m_caution, *m_sample, *m_wiring;
    QWidget *m_levels = nullptr, *m_virtualBox = nullptr;
    SettingsForm* m_virtual = nullptr;
};

} // namespace rb
