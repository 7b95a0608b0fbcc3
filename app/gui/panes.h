#pragma once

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
    LadderPage* ladder;
    TagsPage* tags;
    TestsPage* tests;
    ScreensPage* screens;
    PanelPage* panel;
    RecipesPage* recipes;
    QWidget* target;
    QPlainTextEdit* listing;
    CommsPanel* comms;
    QWidget* board;
    ProblemsView* problems;
    WatchView* watch;
    ReplayBar* replay;
    SystemView* relays;
    MemoryView* memory;
    TrendView* trend;
    EventsView* events;
    TimingChart* chart;
    ForcesView* forces;
    TrafficView* traffic;
    CrossReferenceView* crossReference;

    /// Brings a page or a dock to the front.
    void reveal(QWidget* pane);
    void goTo(const Place& place);
    /// It stays until a project is opened.
    void showStart(QWidget* page);
    bool showsStart() const { return !m_start.isNull(); }
    QWidget* currentPage() const;
    /// For a window that replaces another.
    void showPageLike(const Panes& other);
    void showDiff(const Project& other, const QString& otherName);
    /// Shows the error if there is one. Returns whether there was none.
    bool report(const Result<void>& outcome);
    /// Takes whatever is being typed anywhere. False if something is not valid, and so still in its field.
    bool finishEditing();
    void resetLayout();
    const QList<QDockWidget*>& docks() const { return m_docks; }

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content);
    void makeCentre();
    void makeDocks();
    void assignManualPages();
    void followPage();
    void connectPanes();
    void followImport();
    void followMode();

    QTabWidget* m_tabs;
    ModeFrame* m_frame;
    QStackedWidget* m_palettes;
    QPointer<QWidget> m_diff, m_start;
    QList<QDockWidget*> m_docks;
};

} // namespace rb
