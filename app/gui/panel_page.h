#pragma once

#include "editor/panel/panel_view.h"
#include "monitor/view_parts.h"
#include "runtime/workspace.h"

namespace rb {

/// Lets go of any switch. If its bit may still be on, or a last write does not arrive, it asks first. While writes
/// are on their way it says no, and calls `again` when they have ended. With no `again` it does not wait for them.
bool mayEndPanel(PanelRunner& panel, QWidget* parent, const std::function<void()>& again);

/// The running screens in a tab, with the choice of role and source.
class PanelPage : public QWidget {
    Q_OBJECT
public:
    explicit PanelPage(Workspace& workspace);

    PanelView& view() { return *m_view; }
    QList<QAction*> commands() const { return {m_run, m_fullScreen}; }
    void run(bool on);

Q_SIGNALS:
    void started();

private:
    void store(PanelRole role, DeviceId source);
    void refresh();

    Workspace& m_workspace;
    PanelView* m_view;
    Banner* m_banner;
    QComboBox* m_roles;
    SourceBox* m_sources;
    QAction *m_run, *m_fullScreen, *m_writes;
};

/// The running screens alone. A right click offers the little that there is to choose.
class PanelWindow : public PanelView {
    Q_OBJECT
public:
    PanelWindow(Workspace& workspace, QWidget* parent);
    void fillScreen();

protected:
    void closeEvent(QCloseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();

    Workspace& m_workspace;
    QLabel* m_harm;
};

} // namespace rb
