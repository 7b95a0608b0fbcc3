#pragma once

#include "app/gui/dock_layout.h"
#include "app/gui/mode_frame.h"
#include "app/gui/panel_page.h"
#include "comms/ui/comms_panel.h"
#include "comms/ui/traffic_view.h"
#include "editor/ladder/ladder_page.h"
#include "editor/pages/cross_reference_view.h"
#include "editor/pages/problems_view.h"
#include "editor/pages/tags_page.h"
#include "editor/pages/tests_page.h"
#include "editor/screen/screens_page.h"
#include "monitor/events_view.h"
#include "monitor/forces_view.h"
#include "monitor/memory_view.h"
#include "monitor/recipes_page.h"
#include "monitor/replay_bar.h"
#include "monitor/system_view.h"
#include "monitor/timing_chart.h"
#include "monitor/trend_view.h"
#include "monitor/watch_view.h"
#include "runtime/workspace.h"

class QDockWidget;
class QMainWindow;
class QPlainTextEdit;
class QStackedWidget;
class QTabWidget;

namespace rb {

/// The pages and docks of the window, wired to the workspace and to each other.
class Panes : public QObject {
    Q_OBJECT

public:
    Panes(QMainWindow& window, Workspace& workspace);

    QMainWindow& window;
    Workspace& workspace;
    Banner *banner, *progress, *linkTrouble;
    LadderPage* ladder = nullptr;
    TagsPage* tags = nullptr;
    TestsPage* tests = nullptr;
    ScreensPage* screens = nullptr;
    PanelPage* panel = nullptr;
    RecipesPage* recipes = nullptr;
    QWidget* target = nullptr;
    QPlainTextEdit* listing = nullptr;
    CommsPanel* comms = nullptr;
    QWidget* board = nullptr;
    ProblemsView* problems = nullptr;
    WatchView* watch = nullptr;
    ReplayBar* replay = nullptr;
    SystemView* relays = nullptr;
    MemoryView* memory = nullptr;
    TrendView* trend = nullptr;
    EventsView* events = nullptr;
    TimingChart* chart = nullptr;
    ForcesView* forces = nullptr;
    TrafficView* traffic = nullptr;
    CrossReferenceView* crossReference = nullptr;

    /// Brings a page or a dock to the front.
    void reveal(QWidget* pane);
    void goTo(const Place& place);
    /// It stays until a project is opened.
    void showStart(QWidget* page);
    bool showsStart() const { return !m_start.isNull(); }
    QWidget* currentPage() const;
    /// For a window that replaces another.
    void showPageLike(const Panes& other);
    /// Shows the error if there is one. Returns whether there was none.
    bool report(const Result<void>& outcome);
    /// Takes whatever is being typed anywhere. False if something is not valid, and so still in its field.
    bool finishEditing();
    void resetLayout() { m_layout.reset(); }
    QList<QDockWidget*> docks() const { return m_layout.docks(); }

private:
    void makePages();
    void makeMonitorViews();
    void makeCentre();
    void makeDocks();
    void assignManualPages();
    void nameControlsForScreenReaders();

    void connectNavigation();
    void connectMessages();
    void connectWorkspace();
    void showCount(QWidget* pane, const QString& title, int count);

    void followPage();
    void followNotes();
    void followListing();
    void followComparison();
    void followMode();
    void followProject(const Change& change);

    QTabWidget* m_tabs;
    ModeFrame* m_frame;
    QStackedWidget* m_palettes;
    QPointer<QWidget> m_diff, m_start;
    DockLayout m_layout{window};
};

} // namespace rb
