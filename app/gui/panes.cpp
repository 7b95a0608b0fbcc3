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

/// Gives each control of a pane that has no name for a screen reader its hint, or else the pane's title.
void nameControls(QWidget* pane, const QString& title) {
    for (QWidget* widget : pane->findChildren<QWidget*>() + QList{pane}) {
        const QString hint = widget->property("placeholderText").toString() + widget->toolTip();
        if (widget->focusPolicy() != Qt::NoFocus && widget->accessibleName().isEmpty() &&
            !qobject_cast<QAbstractButton*>(widget))
            widget->setAccessibleName(hint.isEmpty() ? title : hint);
    }
}

/// A null action is a separator.
void showActions(const QList<QAction*>& actions, bool shown) {
    for (QAction* action : actions)
        if (action)
            action->setVisible(shown);
}

} // namespace

Panes::Panes(QMainWindow& window, Workspace& workspace)
    : QObject(&window), window(window), workspace(workspace), banner(new Banner), progress(new Banner),
      linkTrouble(new Banner), m_tabs(new QTabWidget), m_frame(new ModeFrame(workspace)),
      m_palettes(new QStackedWidget) {
    makePages();
    makeMonitorViews();
    makeCentre();
    makeDocks();
    connectNavigation();
    connectMessages();
    connectWorkspace();
    assignManualPages();
    nameControlsForScreenReaders();
    resetLayout();

    // The workspace may have been at work under an earlier window.
    followPage();
    followMode();
    followNotes();
    followListing();
    followComparison();
    traffic->setSession(comms->session());
}

/// The views of the document.
void Panes::makePages() {
    UndoEditor& editor = workspace.editor;
    ladder = new LadderPage(editor);
    tags = new TagsPage(editor);
    tests = new TestsPage(editor, workspace.tests);
    screens = new ScreensPage(editor);
    target = new TargetPage(editor);
    problems = new ProblemsView(editor.document());
    crossReference = new CrossReferenceView(editor.document());
    listing = new QPlainTextEdit;
    listing->setReadOnly(true);
    listing->setLineWrapMode(QPlainTextEdit::NoWrap);
    listing->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    listing->setPlaceholderText(tr("Compile to see the listing."));
}

/// The views of what is going on.
void Panes::makeMonitorViews() {
    const Document& document = workspace.editor.document();
    panel = new PanelPage(workspace);
    recipes = new RecipesPage(workspace);
    comms = new CommsPanel(workspace);
    board = new BoardPanel(workspace.board, document);
    watch = new WatchView(workspace);
    replay = new ReplayBar(workspace, [this] { return watch->list(); });
    relays = new SystemView(workspace);
    memory = new MemoryView(workspace);
    trend = new TrendView(workspace);
    events = new EventsView(workspace);
    chart = new TimingChart(workspace.simulator, document);
    forces = new ForcesView(document);
    traffic = new TrafficView(workspace);
    for (QAction* action : {replay->recordAction(), replay->openAction()})
        watch->addCommand(action);
}

void Panes::makeCentre() {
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
    // News goes below, so that no rung moves under the pointer.
    stack(inside, {m_tabs, linkTrouble, progress, banner, replay}, m_tabs);
    stack(m_frame, {inside}, inside);
    m_frame->setContentsMargins(3, 3, 3, 3);
    // The menu bar is in view whatever the layout, and has room for a name.
    window.menuBar()->setCornerWidget(m_frame->harmLabel());
    window.setCentralWidget(m_frame);
    replay->setVisible(workspace.playback.replay() != nullptr);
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

    constexpr auto left = Qt::LeftDockWidgetArea, right = Qt::RightDockWidgetArea, bottom = Qt::BottomDockWidgetArea;
    m_layout.add(left, "project", tr("Project"), tree);
    m_layout.add(right, "palette", tr("Palette"), m_palettes);
    m_layout.add(right, "communications", tr("Communications"), comms);
    m_layout.add(right, "board", tr("Board"), board);
    m_layout.add(bottom, "problems", tr("Problems"), problems);
    m_layout.add(bottom, "watch", tr("Watch"), watch);
    m_layout.add(bottom, "relays", tr("Special relays"), relays);
    m_layout.add(bottom, "memory", tr("Memory"), memory);
    m_layout.add(bottom, "trend", tr("Trend"), trend);
    m_layout.add(bottom, "events", tr("Events"), events);
    m_layout.add(bottom, "chart", tr("Timing chart"), chart);
    m_layout.add(bottom, "forces", tr("Forces"), forces);
    m_layout.add(bottom, "traffic", tr("Traffic"), traffic);
    m_layout.add(bottom, "crossReference", tr("Cross reference"), crossReference);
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

void Panes::nameControlsForScreenReaders() {
    for (int tab = 0; tab < m_tabs->count(); ++tab)
        nameControls(m_tabs->widget(tab), m_tabs->tabText(tab));
    for (const QDockWidget* dock : docks())
        nameControls(dock->widget(), dock->windowTitle());
}

/// One pane leads to another.
void Panes::connectNavigation() {
    connect(m_tabs, &QTabWidget::currentChanged, this, &Panes::followPage);
    connect(problems, &ProblemsView::placeRequested, this, &Panes::goTo);
    connect(tests, &TestsPage::placeRequested, this, &Panes::goTo);
    connect(crossReference, &CrossReferenceView::placeRequested, this, &Panes::goTo);
    connect(replay, &ReplayBar::opened, this, [this] { reveal(trend); });
    connect(screens, &ScreensPage::sidePanelWanted, this, [this] { reveal(m_palettes); });
    connect(panel, &PanelPage::started, this, [this] { reveal(panel); });
    connect(comms->connectAction(), &QAction::triggered, this, [this] { reveal(comms); });
    connect(comms, &CommsPanel::sessionChanged, this, [this] { traffic->setSession(comms->session()); });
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
}

/// A pane has something to tell.
void Panes::connectMessages() {
    connect(ladder, &LadderPage::told, banner, &Banner::say);
    connect(tags, &TagsPage::told, banner, &Banner::say);
    connect(replay, &ReplayBar::told, banner, &Banner::say);
    connect(forces, &ForcesView::failed, this, [this](const Text& reason) { report(fail(reason)); });
    connect(problems, &ProblemsView::counted, this, [this](int count) { showCount(problems, tr("Problems"), count); });
    connect(forces, &ForcesView::counted, this, [this](int count) {
        showCount(forces, tr("Forces"), count);
        if (count > 0)
            reveal(forces);
    });
}

void Panes::connectWorkspace() {
    connect(&workspace, &Workspace::modeChanged, this, &Panes::followMode);
    connect(&workspace.editor.document(), &Document::changed, this, &Panes::followProject);
    connect(&workspace.findings, &Findings::notesChanged, this, &Panes::followNotes);
    connect(&workspace.findings, &Findings::listingChanged, this, &Panes::followListing);
    connect(&workspace.findings, &Findings::comparisonChanged, this, &Panes::followComparison);
    connect(problems, &ProblemsView::importNotesDismissed, this, [this] { workspace.findings.setImportNotes({}); });
    connect(&workspace, &Workspace::failed, this, [this](const Text& reason) { report(fail(reason)); });
    connect(&workspace.panel.engine(), &PanelEngine::failed, this, [this](const Text& reason) {
        if (!panel->isVisible()) // Else it says so itself.
            report(fail(reason));
    });
}

void Panes::showCount(QWidget* pane, const QString& title, int count) {
    DockLayout::dockOf(pane)->setWindowTitle(count == 0 ? title : QString("%1 (%2)").arg(title).arg(count));
}

void Panes::followProject(const Change& change) {
    if (change.affectsProgram())
        banner->hide();
    if (change.has<ProjectReplaced>() && m_start) {
        m_start->deleteLater(); // One of its buttons may be calling.
        m_start = nullptr;
    }
}

/// The palette, and the commands that both editors have, are those of the page in front.
void Panes::followPage() {
    const bool onScreens = currentPage() == screens;
    m_palettes->setCurrentIndex(onScreens ? 1 : 0);
    if (QDockWidget* dock = DockLayout::dockOf(m_palettes); onScreens && dock->isVisible())
        dock->raise();
    showActions(ladder->clipboardActions() + ladder->zoomActions(), !onScreens);
    showActions(screens->clipboardActions() + screens->zoomActions(), onScreens);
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
    m_start = page;
    m_tabs->setCurrentIndex(m_tabs->insertTab(0, page, icon("home"), tr("Start")));
    page->setFocus();
}

void Panes::followNotes() {
    const Findings& findings = workspace.findings;
    const auto& other = findings.otherImport();
    problems->setNotes(findings.report(), findings.importNotes());
    problems->offerOrder(other ? other->choices.coilOrder : std::nullopt);
}

void Panes::followListing() {
    listing->setPlainText(workspace.findings.listing());
}

void Panes::followComparison() {
    delete m_diff;
    if (const auto& other = workspace.findings.comparison()) {
        m_diff = new DiffView(other->project, other->name, workspace.project(), tr("This project, as it is now"));
        m_tabs->setCurrentIndex(m_tabs->addTab(m_diff, icon("diff"), tr("Differences")));
    }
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
    if (QDockWidget* dock = DockLayout::dockOf(pane)) {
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
