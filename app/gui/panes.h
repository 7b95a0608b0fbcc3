#pragma once

#include "app/gui/mode_frame.h"
#include "app/gui/panel_page.h"
#include "app/gui/project_tree.h"
#include "app/gui/start_page.h"
#include "app/gui/work_area.h"
#include "comms/ui/board_panel.h"
#include "comms/ui/comms_panel.h"
#include "comms/ui/connect_guide.h"
#include "comms/ui/traffic_view.h"
#include "editor/blocks/blocks_page.h"
#include "editor/ladder/ladder_page.h"
#include "editor/ladder/ladder_palette.h"
#include "editor/pages/cross_reference_view.h"
#include "editor/pages/diff_view.h"
#include "editor/pages/problems_view.h"
#include "editor/pages/tags_page.h"
#include "editor/pages/target_page.h"
#include "editor/pages/tests_page.h"
#include "editor/screen/screens_page.h"
#include "monitor/events_view.h"
#include "monitor/forces_view.h"
#include "monitor/memory_view.h"
#include "monitor/recipes_page.h"
#include "monitor/replay_bar.h"
#include "monitor/signals_view.h"
#include "monitor/sources_view.h"
#include "monitor/system_view.h"
#include "monitor/timing_chart.h"
#include "monitor/trend_view.h"
#include "monitor/watch_view.h"
#include "runtime/workspace.h"

class QMainWindow;
class QPlainTextEdit;

namespace rb {

/// The panes of the window, wired to the workspace and to each other.
class Panes : public QObject {
    Q_OBJECT

public:
    /// Without a `room`, the window's screen decides.
    Panes(QMainWindow& window, Workspace& workspace, std::optional<Room> room);

    QMainWindow& window;
    Workspace& workspace;
    Banner* banner;  ///< It goes with the next change of the program.
    Banner* caution; ///< Of something that has happened to a machine. It stays until it is closed, or a run starts.
    Banner* linkTrouble;
    /// Of compiling and transferring, and of reading and writing files. Each has a Cancel of its own.
    Banner *progress, *fileProgress;
    StartPage* start = nullptr;
    ProjectTree* tree = nullptr;
    LadderPalette* palette = nullptr;
    DiffView* diff = nullptr;
    LadderPage* ladder = nullptr;
    BlocksPage* blocks = nullptr;
    TagsPage* tags = nullptr;
    TestsPage* tests = nullptr;
    ScreensPage* screens = nullptr;
    PanelPage* panel = nullptr;
    RecipesPage* recipes = nullptr;
    TargetPage* target = nullptr;
    QPlainTextEdit* listing = nullptr;
    CommsPanel* comms = nullptr;
    ConnectGuide* guide = nullptr;
    BoardPanel* board = nullptr;
    SourcesView* sources = nullptr;
    ProblemsView* problems = nullptr;
    WatchView* watch = nullptr;
    ReplayBar* replay = nullptr;
    SystemView* relays = nullptr;
    MemoryView* memory = nullptr;
    TrendView* trend = nullptr;
    EventsView* events = nullptr;
    TimingChart* chart = nullptr;
    SignalsView* signalsView = nullptr;
    ForcesView* forces = nullptr;
    TrafficView* traffic = nullptr;
    CrossReferenceView* crossReference = nullptr;

    WorkArea& work() const { return *m_work; }
    /// Brings a pane to the front, in its own job if this one does not have it.
    void reveal(QWidget* pane);
    void goTo(const Place& place);
    /// The pane in front of the centre.
    QWidget* currentPage() const { return m_work->centre(); }

    /// Shows the error if there is one. Returns whether there was none.
    bool report(const Result<void>& outcome);
    /// Takes whatever is being typed anywhere. False if something is not valid, and so still in its field.
    bool finishEditing();

Q_SIGNALS:
    /// A message has offered this as the next step.
    void transferRequested();
    void onlineRequested();

private:
    void makePages();
    void makeMonitorViews();
    void addPanes();
    void makeCentre();
    void connectNavigation();
    void connectLadder();
    void connectLinks();
    void connectMessages();
    void connectWorkspace();
    void openHere(QWidget* pane);
    QSet<PaneId> idlePanes() const;
    void followLayout();
    void followNotes();
    void followListing();
    void followComparison();
    void followMode();

    WorkArea* m_work;
    ModeFrame* m_frame;
    bool m_hadProblems = false;
};

} // namespace rb
