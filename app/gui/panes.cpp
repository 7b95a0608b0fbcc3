#include "app/gui/panes.h"

#include "app/gui/manual_window.h"
#include "app/gui/project_tree.h"
#include "comms/ui/board_panel.h"
#include "editor/ladder/ladder_palette.h"
#include "editor/pages/diff_view.h"
#include "editor/pages/target_page.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QFontDatabase>
#include <QLabel>
#include <QMainWindow>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace rb {
namespace {

constexpr int rightDocks = 3;

QDockWidget* dockOf(const QWidget* pane) {
    return qobject_cast<QDockWidget*>(pane->parentWidget());
}

/// Gives each control of a pane that has no name for a screen reader its hint, or else the pane's title.
void nameControls(QWidget* pane, const QString& title) {
    for (QWidget* widget : pane->findChildren<QWidget*>() + QList{pane}) {
        const QString hint = widget->property("placeholderText").toString() + widget->toolTip();
        if (widget->focusPolicy() != Qt::NoFocus && widget->accessibleName().isEmpty() &&
            !qobject_cast<QAbstractButton*>(widget))
            widget->setAccessibleName(hint.isEmpty() ? title : hint);
    }
}

} // namespace

Panes::Panes(QMainWindow& window, Workspace& workspace)
    : QObject(&window), window(window), workspace(workspace), banner(new Banner), progress(new Banner),
      linkTrouble(new Banner), ladder(new LadderPage(workspace.editor)), tags(new TagsPage(workspace.editor)),
      tests(new TestsPage(workspace.editor)), screens(new ScreensPage(workspace.editor)),
      panel(new PanelPage(workspace)), recipes(new RecipesPage(workspace)), target(new TargetPage(workspace.editor)),
      listing(new QPlainTextEdit), comms(new CommsPanel(workspace)),
      board(new BoardPanel(workspace.board, workspace.editor.document())),
      problems(new ProblemsView(workspace.editor.document())), watch(new WatchView(workspace)),
      replay(new ReplayBar(workspace, [this] { return watch->list(); })), relays(new SystemView(workspace)),
      memory(new MemoryView(workspace)), trend(new TrendView(workspace)), events(new EventsView(workspace)),
      chart(new TimingChart(workspace.simulator, workspace.editor.document())),
      forces(new ForcesView(workspace.editor.document())), traffic(new TrafficView(workspace)),
      crossReference(new CrossReferenceView(workspace.editor.document())), m_tabs(new QTabWidget),
      m_frame(new ModeFrame(workspace)), m_palettes(new QStackedWidget) {
    makeCentre();
    makeDocks();
    connectPanes();
    assignManualPages();
    for (int tab = 0; tab < m_tabs->count(); ++tab)
        nameControls(m_tabs->widget(tab), m_tabs->tabText(tab));
    for (const QDockWidget* dock : std::as_const(m_docks))
        nameControls(dock->widget(), dock->windowTitle());
    resetLayout();
    followPage();
    followMode();
    followImport();
    traffic->setSession(comms->session());
}

void Panes::makeCentre() {
    listing->setReadOnly(true);
    listing->setLineWrapMode(QPlainTextEdit::NoWrap);
    listing->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    listing->setPlaceholderText(tr("Compile to see the listing."));
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(ladder, icon("rung"), tr("Ladder"));
    m_tabs->addTab(tags, icon("tag"), tr("Tags"));
    m_tabs->addTab(tests, icon("check"), tr("Tests"));
    m_tabs->addTab(screens, icon("screen"), tr("Screens"));
    m_tabs->addTab(panel, icon("display"), tr("Panel"));
    m_tabs->addTab(recipes, icon("recipe"), tr("Recipes"));
    m_tabs->addTab(target, icon("chip"), tr("Target"));
    m_tabs->addTab(listing, icon("list"), tr("Listing"));
    m_tabs->setCornerWidget(m_frame->modeLabel());
    auto* inside = new QWidget;

    inside->setAutoFillBackground(true);
    inside->setBackgroundRole(QPalette::Window);
    stack(inside, {m_tabs, linkTrouble, progress, banner, replay},
          m_tabs); // News goes below, so that no rung moves under the pointer.
    stack(m_frame, {inside}, inside);
    m_frame->setContentsMargins(3, 3, 3, 3);
    // The menu bar is in view whatever the layout, and has room for a name.
    window.menuBar()->setCornerWidget(m_frame->harmLabel());
    window.setCentralWidget(m_frame);
    replay->setVisible(workspace.playback.replay() != nullptr);
}

QDockWidget* Panes::addDock(const char* name, const QString& title, QWidget* content) {
    auto* dock = new QDockWidget(title, &window);
    dock->setObjectName(name);
    dock->setWidget(content);
    return m_docks.emplace_back(dock);
}

void Panes::makeDocks() {
    auto* palette = new LadderPalette;
    connect(palette, &LadderPalette::chosen, this, [this](Op op) {
        reveal(ladder);
        ladder->view().insert(op);
    });
    m_palettes->addWidget(palette);
    m_palettes->addWidget(screens->sidePanel());
    auto* tree = new ProjectTree(workspace.editor.document());
    connect(tree, &ProjectTree::placeRequested, this, &Panes::goTo);
    for (QAction* action : {replay->recordAction(), replay->openAction()})
        watch->addCommand(action);
    addDock("project", tr("Project"), tree);
    addDock("palette", tr("Palette"), m_palettes);
    addDock("communications", tr("Communications"), comms);
    addDock("board", tr("Board"), board);
    addDock("problems", tr("Problems"), problems);
    addDock("watch", tr("Watch"), watch);
    addDock("relays", tr("Special relays"), relays);
    addDock("memory", tr("Memory"), memory);
    addDock("trend", tr("Trend"), trend);
    addDock("events", tr("Events"), events);
    addDock("chart", tr("Timing chart"), chart);
    addDock("forces", tr("Forces"), forces);
    addDock("traffic", tr("Traffic"), traffic);
    addDock("crossReference", tr("Cross reference"), crossReference);
}

void Panes::assignManualPages() {
    const QList<std::pair<QString, QList<QWidget*>>> pages = {
        {"editor", {ladder, tags, tests, chart, forces, crossReference}},
        {"ladder", {problems, m_palettes}},
        {"screens", {screens, screens->sidePanel(), panel}},
        {"firmware", {target, listing, board}},
        {"monitor", {watch, replay, relays, memory, trend, events, recipes}},
        {"displays", {comms}},
        {"troubleshooting", {traffic}}};
    for (const auto& [page, widgets] : pages)
        for (QWidget* widget : widgets)
            ManualWindow::assign(widget, page);
}

void Panes::resetLayout() {
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    for (int i = 0; i < m_docks.size(); ++i) {
        const int first = i == 0 ? 0 : i <= rightDocks ? 1 : rightDocks + 1;
        m_docks[i]->setFloating(false);
        window.addDockWidget(i == 0            ? Qt::LeftDockWidgetArea
                             : i <= rightDocks ? Qt::RightDockWidgetArea
                                               : Qt::BottomDockWidgetArea,
                             m_docks[i]);
        if (i != first)
            window.tabifyDockWidget(m_docks[first], m_docks[i]);
        m_docks[i]->show();
    }
    for (const int first : {1, rightDocks + 1})
        m_docks[first]->raise();
    window.resizeDocks({m_docks[0], m_docks[1]}, {150, 310}, Qt::Horizontal);
    window.resizeDocks({m_docks[rightDocks + 1]}, {225}, Qt::Vertical);
}

void Panes::connectPanes() {
    connect(ladder, &LadderPage::told, banner, &Banner::say);
    connect(tags, &TagsPage::told, banner, &Banner::say);
    connect(replay, &ReplayBar::told, banner, &Banner::say);
    connect(replay, &ReplayBar::opened, this, [this] { reveal(trend); });
    connect(screens, &ScreensPage::sidePanelWanted, this, [this] { reveal(m_palettes); });
    connect(panel, &PanelPage::started, this, [this] { reveal(panel); });
    connect(m_tabs, &QTabWidget::currentChanged, this, &Panes::followPage);
    connect(problems, &ProblemsView::placeRequested, this, &Panes::goTo);
    connect(problems, &ProblemsView::importNotesDismissed, this, [this] { workspace.setImportNotes({}); });
    connect(&workspace, &Workspace::importChanged, this, &Panes::followImport);
    connect(tests, &TestsPage::placeRequested, this, &Panes::goTo);
    connect(crossReference, &CrossReferenceView::placeRequested, this, &Panes::goTo);
    connect(ladder, &LadderPage::watchRequested, this, [this](const QString& name) {
        watch->watch(name);
        reveal(watch);
    });
    connect(ladder, &LadderPage::chartRequested, this, [this](Operand operand) {
        chart->add(operand);
        reveal(chart);
    });
    connect(ladder, &LadderPage::crossReferenceRequested, this, [this](Operand operand) {
        crossReference->showOperand(operand);
        reveal(crossReference);
    });
    const auto titled = [](const QString& title, int count) {
        return count == 0 ? title : QString("%1 (%2)").arg(title).arg(count);
    };
    connect(problems, &ProblemsView::counted, this,
            [this, titled](int count) { dockOf(problems)->setWindowTitle(titled(tr("Problems"), count)); });
    connect(forces, &ForcesView::counted, this, [this, titled](int count) {
        dockOf(forces)->setWindowTitle(titled(tr("Forces"), count));
        if (count > 0)
            reveal(forces);
    });
    const auto complain = [this](const Text& reason) { report(fail(reason)); };
    connect(forces, &ForcesView::failed, this, complain);
    connect(&workspace, &Workspace::failed, this, complain);
    connect(&workspace.panel.engine(), &PanelEngine::failed, this, [this, complain](const Text& reason) {
        if (!panel->isVisible())
            complain(reason);
    });
    connect(comms, &CommsPanel::sessionChanged, this, [this] { traffic->setSession(comms->session()); });
    connect(comms->connectAction(), &QAction::triggered, this, [this] { reveal(comms); });
    connect(&workspace.links, &LinkHub::traffic, traffic, &TrafficView::append);
    connect(&workspace.board, &BoardSession::traffic, traffic, &TrafficView::append);
    connect(&workspace, &Workspace::modeChanged, this, &Panes::followMode);
    connect(&workspace.editor.document(), &Document::changed, this, [this](const Document::Change& change) {
        if (!change.affectsProgram())
            return;
        banner->hide();
        if (!listing->document()->isEmpty())
            listing->clear(); // It is of another program now.
        if (change.replaced)
            delete m_diff;
        if (change.replaced && m_start)
            std::exchange(m_start, nullptr)->deleteLater(); // One of its buttons may be calling.
    });
}

/// The palette, and the commands that both editors have, are those of the page in front.
void Panes::followPage() {
    const bool onScreens = currentPage() == screens;
    m_palettes->setCurrentIndex(onScreens ? 1 : 0);
    if (onScreens && dockOf(m_palettes)->isVisible())
        dockOf(m_palettes)->raise();
    for (const auto& [actions, shown] : {std::pair(ladder->clipboardActions() + ladder->zoomActions(), !onScreens),
                                         std::pair(screens->clipboardActions() + screens->zoomActions(), onScreens)})
        for (QAction* action : actions)
            if (action)
                action->setVisible(shown);
}

QWidget* Panes::currentPage() const {
    return m_tabs->currentWidget();
}

void Panes::showPageLike(const Panes& other) {
    for (int tab = 0; tab < m_tabs->count(); ++tab)
        if (m_tabs->widget(tab)->metaObject() == other.currentPage()->metaObject())
            m_tabs->setCurrentIndex(tab);
}

void Panes::showStart(QWidget* page) {
    delete m_start;
    m_tabs->setCurrentIndex(m_tabs->insertTab(0, m_start = page, icon("home"), tr("Start")));
    page->setFocus();
}

void Panes::followImport() {
    const auto& other = workspace.otherImport();
    problems->setImportNotes(workspace.importNotes());
    problems->offerOrder(other ? other->choices.coilOrder : std::nullopt);
}

void Panes::followMode() {
    const Workspace::Mode mode = workspace.mode();
    const bool online = mode == Workspace::Mode::Online;
    ladder->setLive(workspace.live(), !online);

    forces->setController(workspace.live());
    chart->setSimulating(mode == Workspace::Mode::Simulate);
    if (mode == Workspace::Mode::Simulate)
        chart->chooseIfEmpty();
}

void Panes::reveal(QWidget* pane) {
    if (QDockWidget* dock = dockOf(pane)) {
        dock->show();
        dock->raise();
    } else {
        m_tabs->setCurrentWidget(pane);
    }
}

void Panes::goTo(const Place& place) {
    if (place.screen >= 0 || place.alarm >= 0) {
        reveal(screens);
        screens->goTo(place);
    } else if (place.tag >= 0) {
        reveal(tags);
        tags->showTag(place.tag);
    } else if (place.rung >= 0 && ladder->view().finishEditing()) {
        reveal(ladder);
        ladder->view().setCursor(place);
        ladder->setFocus();
    }
}

void Panes::showDiff(const Project& other, const QString& otherName) {
    delete m_diff;
    m_diff = new DiffView(other, otherName, workspace.project(), tr("This project, as it is now"));
    m_tabs->setCurrentIndex(m_tabs->addTab(m_diff, icon("diff"), tr("Differences")));
    connect(&workspace.editor.document(), &Document::changed, m_diff, &QObject::deleteLater);
}

bool Panes::report(const Result<void>& outcome) {
    if (!outcome)
        banner->say(Tone::Error, outcome.error().toString());
    return outcome.has_value();
}

bool Panes::finishEditing() {
    const auto grids = window.findChildren<GridView*>();
    const auto forms = window.findChildren<SettingsForm*>();
    const bool finished = ladder->view().finishEditing() &&
                          std::all_of(grids.begin(), grids.end(), std::mem_fn(&GridView::finishEditing)) &&
                          std::all_of(forms.begin(), forms.end(), std::mem_fn(&SettingsForm::finishEditing));
    return report(
        finished ? Result<void>()
                 : fail(Text::tr("Something that you typed is not valid yet. Correct it, or press Esc in its field.")));
}

} // namespace rb
