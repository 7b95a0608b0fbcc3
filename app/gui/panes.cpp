#include "app/gui/panes.h"

#include "app/gui/manual_window.h"
#include "comms/ui/device_pane.h"
#include "comms/ui/wiring_pane.h"
#include "ui/floating_banners.h"

#include <QAbstractButton>
#include <QFontDatabase>
#include <QLabel>
#include <QMainWindow>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QScreen>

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

Room roomOn(const QScreen& screen) {
    constexpr int leastWideScreen = 1200;
    return screen.availableSize().width() < leastWideScreen ? Room::Narrow : Room::Wide;
}

} // namespace

Panes::Panes(QMainWindow& window, Workspace& workspace, std::optional<Room> room)
    : QObject(&window), window(window), workspace(workspace), banner(new Banner), caution(new Banner),
      linkTrouble(new Banner), progress(new Banner), fileProgress(new Banner),
      m_work(new WorkArea(room.value_or(roomOn(*window.screen())))), m_frame(new ModeFrame(workspace)) {
    makePages();
    makeMonitorViews();
    addPanes();
    makeCentre();
    connectNavigation();
    connectLadder();
    connectLinks();
    connectMessages();
    connectWorkspace();

    // The workspace may have been at work under an earlier window.
    m_work->setJob(Job::Program);
    followMode();
    followNotes();
    followListing();
    followComparison();
    comms->announceLink();
}

/// The views of the document.
void Panes::makePages() {
    UndoEditor& editor = workspace.editor;
    start = new StartPage;
    tree = new ProjectTree(editor.document());
    palette = new LadderPalette;
    diff = new DiffView;
    ladder = new LadderPage(editor);
    blocks = new BlocksPage(editor);
    tags = new TagsPage(editor);
    tests = new TestsPage(editor, workspace.tests);
    screens = new ScreensPage(editor);
    target = new TargetPage(editor);
    problems = new ProblemsView(editor.document());
    crossReference = new CrossReferenceView(editor.document());
    listing = new QPlainTextEdit;
    listing->setFrameShape(QFrame::NoFrame);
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
    guide = new ConnectGuide(*comms);
    sources = new SourcesView(workspace, {comms->connectAction(), comms->permissionAction()});
    board = new BoardPanel(workspace.board, document);
    watch = new WatchView(workspace);
    replay = new ReplayBar(workspace, [this] { return watch->list(); });
    relays = new SystemView(workspace);
    memory = new MemoryView(workspace);
    trend = new TrendView(workspace);
    events = new EventsView(workspace);
    chart = new TimingChart(workspace);
    signalsView = new SignalsView(workspace);
    forces = new ForcesView(workspace, ladder->operands().forceActions());
    traffic = new TrafficView(workspace);
    for (QAction* action : {replay->recordAction(), replay->openAction()})
        watch->addCommand(action);
    trend->addCommand(replay->recordAction());
}

void Panes::addPanes() {
    struct Row {
        PaneId id;
        QWidget* widget;
        const char* icon;
        QString title;
        const char* manualPage;
    };
    using enum PaneId;
    const QList<Row> rows = {{Start, start, "home", tr("Start page"), "window"},
                             {Tree, tree, "list", tr("Project"), "editor"},
                             {Ladder, ladder, "rung", tr("Ladder"), "editor"},
                             {Blocks, blocks, "block", tr("Blocks"), "blocks"},
                             {Tags, tags, "tag", tr("Tags"), "editor"},
                             {Tests, tests, "check", tr("Tests"), "editor"},
                             {Diff, diff, "diff", tr("Differences"), "editor"},
                             {Palette, palette, "invert", tr("Palette"), "ladder"},
                             {Forces, forces, "lock", tr("Forces"), "editor"},
                             {Chart, chart, "chart", tr("Timing chart"), "editor"},
                             {Signals, signalsView, "sliders", tr("Signals"), "monitor"},
                             {Problems, problems, "warning", tr("Problems"), "ladder"},
                             {CrossReference, crossReference, "find", tr("Cross reference"), "editor"},
                             {Screens, screens, "screen", tr("Screens"), "screens"},
                             {Panel, panel, "display", tr("Panel"), "screens"},
                             {Objects, screens->sidePanel(), "group", tr("Objects"), "screens"},
                             {Watch, watch, "watch", tr("Watch"), "monitor"},
                             {Trend, trend, "chart", tr("Trend"), "monitor"},
                             {Memory, memory, "grid", tr("Memory"), "monitor"},
                             {Relays, relays, "lamp-on", tr("Special relays"), "monitor"},
                             {Recipes, recipes, "recipe", tr("Recipes"), "monitor"},
                             {Sources, sources, "online", tr("Sources"), "monitor"},
                             {Events, events, "bell", tr("Events"), "monitor"},
                             {Link, comms, "settings", tr("Link settings"), "displays"},
                             {Guide, guide, "find", tr("Find a display"), "window"},
                             {Device, new DevicePane(*comms, workspace.gate), "display", tr("Device"), "displays"},
                             {Wiring, new WiringPane(*comms), "wiring", tr("Cable"), "displays"},
                             {Traffic, traffic, "traffic", tr("Traffic"), "troubleshooting"},
                             {Target, target, "chip", tr("Target"), "firmware"},
                             {Listing, listing, "list", tr("Listing"), "firmware"},
                             {Board, board, "switch-on", tr("Board"), "firmware"}};
    for (const Row& row : rows) {
        ManualWindow::assign(row.widget, row.manualPage);
        nameControls(row.widget, row.title);
        m_work->add({row.id, icon(row.icon), row.title, row.widget});
    }
    ManualWindow::assign(replay, "monitor");
}

void Panes::makeCentre() {
    m_work->addToCentreHeader(m_frame->modeLabel());
    floatOver(m_work->pages(), {linkTrouble, caution, progress, fileProgress, banner});
    auto* inside = new QWidget;
    inside->setAutoFillBackground(true);
    inside->setBackgroundRole(QPalette::Window);
    stack(inside, {m_work, replay}, m_work);
    stack(m_frame, {inside}, inside);
    m_frame->setContentsMargins(3, 3, 3, 3);
    // The menu bar is in view whatever the layout, and has room for a name.
    window.menuBar()->setCornerWidget(m_frame->harmLabel());
    window.setCentralWidget(m_frame);
    replay->setVisible(workspace.playback.replay() != nullptr);
}

/// One pane leads to another.
void Panes::connectNavigation() {
    connect(m_work, &WorkArea::changed, this, &Panes::followLayout);
    connect(start, &StartPage::paneRequested, m_work, &WorkArea::reveal);
    connect(tree, &ProjectTree::placeRequested, this, &Panes::goTo);
    connect(problems, &ProblemsView::placeRequested, this, &Panes::goTo);
    connect(tests, &TestsPage::placeRequested, this, &Panes::goTo);
    connect(target, &TargetPage::placeRequested, this, &Panes::goTo);
    connect(signalsView, &SignalsView::useChanged, this, &Panes::followLayout);
    connect(crossReference, &CrossReferenceView::placeRequested, this, &Panes::goTo);
    connect(replay, &ReplayBar::opened, this, [this] { reveal(trend); });
    connect(screens, &ScreensPage::sidePanelWanted, this, [this] { reveal(screens->sidePanel()); });
    connect(panel, &PanelPage::started, this, [this] { reveal(panel); });
}

void Panes::connectLadder() {
    LadderView* view = &ladder->view();
    tree->followLadder(*view, ladder->sectionActions().mid(1));
    connect(palette, &LadderPalette::picked, this, [this, view](const Piece& piece) {
        reveal(ladder);
        view->pickUp(piece);
    });
    connect(palette, &LadderPalette::chosen, this, [this, view](const Piece& piece) {
        reveal(ladder);
        view->insert(piece);
    });
    connect(view, &LadderView::heldPieceChanged, this, [this, view] {
        if (!view->heldPiece())
            palette->clearSelection();
    });

    const auto offerBlocks = [this] { palette->setBlocks(workspace.project().ladder.blocks); };
    connect(&workspace.editor.document(), &Document::changed, palette, offerBlocks);
    offerBlocks();
    connect(blocks, &BlocksPage::openRequested, this, [this](int block) { goTo({.rung = 0, .block = block}); });
    connect(ladder, &LadderPage::variablesRequested, this, [this](int block) { goTo({.block = block}); });
    const OperandCommands* operands = &ladder->operands();
    connect(operands, &OperandCommands::watchRequested, this, [this](const QString& name) {
        watch->watch(name);
        openHere(watch);
    });
    connect(operands, &OperandCommands::chartRequested, this, [this](Operand operand) {
        chart->add(operand);
        openHere(chart);
    });
    connect(operands, &OperandCommands::crossReferenceRequested, this, [this](Operand operand) {
        crossReference->showOperand(operand);
        openHere(crossReference);
    });
}

void Panes::connectLinks() {
    connect(comms, &CommsPanel::linkChanged, traffic, &TrafficView::setSession);
    connect(comms, &CommsPanel::linkChanged, sources, &SourcesView::setLink);
    connect(comms, &CommsPanel::attentionNeeded, this, [this] { reveal(comms); });
    connect(sources, &SourcesView::chosen, this, [this](const DeviceId& device) {
        if (!device.isController())
            comms->showLink(device.link);
        watch->showListOf(device);
    });
    connect(guide, &ConnectGuide::wordsChosen, this, [this](const DeviceId& device, int first, int count) {
        watch->watchWords(device, first, count);
        reveal(watch);
    });
}

/// A pane has something to tell.
void Panes::connectMessages() {
    connect(ladder, &LadderPage::told, banner, &Banner::say);
    connect(blocks, &BlocksPage::told, banner, &Banner::say);
    connect(tags, &TagsPage::told, banner, &Banner::say);
    connect(replay, &ReplayBar::told, banner, &Banner::say);
    connect(forces, &ForcesView::aimed, &ladder->operands(), &OperandCommands::aimForcesAt);
    connect(forces, &ForcesView::failed, this, [this](const Text& reason) { report(fail(reason)); });
    connect(signalsView, &SignalsView::failed, this, [this](const Text& reason) { report(fail(reason)); });
    connect(forces, &ForcesView::counted, this, [this](int count) {
        if (count > 0)
            m_work->prefer(PaneId::Forces);
    });
    connect(problems, &ProblemsView::counted, this, [this] {
        const bool hasProblems = problems->errors() + problems->warnings() > 0;
        if (std::exchange(m_hadProblems, hasProblems) && !hasProblems)
            m_work->close(PaneId::Problems);
    });
}

void Panes::connectWorkspace() {
    connect(&workspace, &Workspace::modeChanged, this, &Panes::followMode);
    connect(&workspace.editor.document(), &Document::changed, this, [this](const Change& change) {
        if (change.affectsProgram())
            banner->hide();
    });
    connect(&workspace.findings, &Findings::notesChanged, this, &Panes::followNotes);
    connect(&workspace.findings, &Findings::listingChanged, this, &Panes::followListing);
    connect(&workspace.findings, &Findings::comparisonChanged, this, &Panes::followComparison);
    connect(problems, &ProblemsView::importNotesDismissed, this, [this] { workspace.findings.setImportNotes({}); });
    connect(&workspace, &Workspace::displayLeft, this, [this] {
        caution->say(Tone::Warning, tr("The project changed, so the simulation no longer drives the display."));
    });
    connect(&workspace, &Workspace::failed, this, [this](const Text& reason) { report(fail(reason)); });
    connect(&workspace.panel.engine(), &PanelEngine::failed, this, [this](const Text& reason) {
        if (!panel->isVisible()) // Else it says so itself.
            report(fail(reason));
    });
}

QSet<PaneId> Panes::idlePanes() const {
    using enum PaneId;
    const Workspace::Mode mode = workspace.mode();
    const bool onLadder = m_work->isInFront(Ladder);
    const bool panelIsAlone = m_work->isInFront(Panel) && !m_work->isInFront(Screens);
    const bool forcesNeedItsRoom = m_work->room() == Room::Narrow && onLadder && mode != Workspace::Mode::Edit;
    const QMap<PaneId, bool> wanted = {
        {Tree, !panelIsAlone && !forcesNeedItsRoom},
        {Diff, workspace.findings.comparison().has_value()},
        {Palette, onLadder && mode != Workspace::Mode::Online},
        {Forces, onLadder && mode != Workspace::Mode::Edit},
        {Chart, onLadder && mode == Workspace::Mode::Simulate},
        {Signals, onLadder && signalsView->hasUse()},
        {Objects, m_work->isInFront(Screens)},
        {Board,
         m_work->job() == Job::Board || (onLadder && mode == Workspace::Mode::Online && workspace.board.isVirtual())}};
    const QList<PaneId> idle = wanted.keys(false);
    return {idle.begin(), idle.end()};
}

/// The side panes, and the commands that both editors have, are those of what is in front.
void Panes::followLayout() {
    m_work->setIdle(idlePanes());
    const bool onScreens = m_work->isInFront(PaneId::Screens);
    showActions(ladder->clipboardActions() + ladder->viewActions(), !onScreens || m_work->isInFront(PaneId::Ladder));
    showActions(screens->clipboardActions() + screens->zoomActions(), onScreens);
    tree->showBranchesFor(m_work->job());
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
    const auto& other = workspace.findings.comparison();
    followLayout();
    if (!other)
        return;
    diff->compare(other->project, other->name, workspace.project(), tr("This project, as it is now"));
    reveal(diff);
}

void Panes::followMode() {
    const Workspace::Mode mode = workspace.mode();
    ladder->setLive(workspace.live(), mode == Workspace::Mode::Simulate);
    forces->setController(workspace.live());
    chart->setSimulating(mode == Workspace::Mode::Simulate);
    if (mode == Workspace::Mode::Simulate)
        chart->chooseIfEmpty();
    m_work->forgetAsked();
    followLayout();
    m_work->prefer(mode == Workspace::Mode::Edit ? PaneId::Palette : PaneId::Forces);
}

void Panes::reveal(QWidget* pane) {
    m_work->reveal(m_work->idOf(pane));
}

void Panes::openHere(QWidget* pane) {
    m_work->openHere(m_work->idOf(pane));
}

void Panes::goTo(const Place& place) {
    if (place.screen >= 0 || place.alarm >= 0) {
        reveal(screens);
        screens->goTo(place);
    } else if (place.block >= 0 && place.rung < 0) {
        reveal(blocks);
        blocks->goTo(place);
    } else if (place.tag >= 0) {
        reveal(tags);
        tags->showTag(place.tag);
    } else if (place.rung >= 0 && ladder->view().finishEditing()) {
        reveal(ladder);
        ladder->goTo(place);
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
