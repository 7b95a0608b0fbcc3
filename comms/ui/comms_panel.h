#pragma once

#include "comms/ui/levels_box.h"
#include "comms/ui/link_form.h"
#include "comms/ui/virtual_display_form.h"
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
    enum class Purpose { Talk, Listen };

    LinkSettings settings() const { return session() ? session()->settings() : LinkSettings(); }
    void store(const LinkSettings& changed);
    void makeActions();
    QWidget* makeHeader();
    QWidget* makeDetails();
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
    QLabel *m_caution, *m_sample, *m_wiring;
    LevelsBox* m_levels;
    VirtualDisplayForm* m_virtual;
    QWidget* m_virtualBox = nullptr;
};

} // namespace rb
