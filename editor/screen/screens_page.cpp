#include "editor/screen/screens_page.h"

#include "core/base/language.h"
#include "editor/screen/object_palette.h"
#include "editor/screen/panel_tables.h"
#include "editor/screen/property_panel.h"

#include <QComboBox>
#include <QMenu>
#include <QSplitter>
#include <QTimer>
#include <QToolBar>

#include <numeric>

namespace rb {

ScreensPage::ScreensPage(ProjectEditor& editor)
    : m_edits(editor), m_canvas(new ScreenCanvas(m_edits)), m_properties(new PropertyPanel(m_edits)),
      m_screens(new QComboBox), m_alarms(makeAlarmTable(editor)) {
    makeEditActions();
    makeArrangeActions();
    makeSidePanel();
    auto* texts = new TextsTable(editor);
    setTabPosition(South);
    setDocumentMode(true);
    addTab(makeDesigner(), icon("screen"), tr("Design"));
    addTab(m_alarms, icon("bell"), tr("Alarms"));
    addTab(texts, icon("comment"), tr("Texts"));
    m_canvas->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_canvas, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        QMenu menu;
        rb::addActions(&menu, m_clipboardActions + QList<QAction*>{nullptr} + m_arrangeActions);
        menu.exec(m_canvas->viewport()->mapToGlobal(point));
    });
    connect(texts, &TextsTable::placeRequested, this, &ScreensPage::goTo);
    connect(&m_edits, &ScreenEdits::changed, this, &ScreensPage::refresh);
    connect(this, &QTabWidget::currentChanged, this, &ScreensPage::refresh);
    refresh();
}

// Both use m_edits, which goes before the page's children do.
ScreensPage::~ScreensPage() {
    disconnect(this, &QTabWidget::currentChanged, this, nullptr);
    delete m_side;
    delete m_canvas;
}

QAction* ScreensPage::add(int selected, const ActionSpec& spec, const std::function<void()>& run) {
    QAction* action = makeAction(this, spec, run);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    m_canvas->addAction(action);
    m_actions << std::pair(selected, action);
    return action;
}

QAction* ScreensPage::arranging(int selected, const ActionSpec& spec,
                                const std::function<void(Objects&, Selection&)>& change) {
    return add(selected, spec, [this, title = spec.text, change] { m_edits.change(title, change); });
}

void ScreensPage::makeEditActions() {
    m_clipboardActions = {
        add(1, {"cut", tr("Cut"), tr("Move the selected objects to the clipboard"), QKeySequence::Cut},
            [this] {
                m_edits.copy();
                m_edits.removeSelected();
            }),
        add(1, {"copy", tr("Copy"), tr("Copy the selected objects"), QKeySequence::Copy}, [this] { m_edits.copy(); }),
        add(0, {"paste", tr("Paste"), tr("Add the objects from the clipboard"), QKeySequence::Paste},
            [this] { m_edits.paste(); }),
        add(1, {"add", tr("Duplicate"), tr("Add a copy of the selected objects"), Qt::CTRL | Qt::Key_D},
            [this] { m_edits.duplicate(); }),
        add(1, {"delete", tr("Delete"), tr("Delete the selected objects"), Qt::Key_Delete},
            [this] { m_edits.removeSelected(); }),
        arranging(0, {"select", tr("Select all"), tr("Select every object"), QKeySequence::SelectAll},
                  [](Objects& objects, Selection& selection) {
                      selection.resize(objects.size());
                      std::iota(selection.begin(), selection.end(), 0);
                  })};
    QAction* grid = makeToggle(this, {"grid", tr("Grid"), tr("Show the grid and snap to it; Alt suspends snapping")},
                               [this](bool on) { m_canvas->setGrid(on); });
    grid->setChecked(true);
    m_zoomActions = {add(0, {"zoom-in", tr("Zoom in"), tr("Draw the screen larger"), QKeySequence::ZoomIn},
                         [this] { m_canvas->setZoom(m_canvas->zoom() * 1.25); }),
                     add(0, {"zoom-out", tr("Zoom out"), tr("Draw the screen smaller"), QKeySequence::ZoomOut},
                         [this] { m_canvas->setZoom(m_canvas->zoom() / 1.25); }),
                     add(0, {"full-screen", tr("Fit"), tr("Show the whole screen"), Qt::CTRL | Qt::Key_0},
                         [this] { m_canvas->setZoom(0); }),
                     grid};
    m_screenActions = {
        add(0, {"add", tr("New screen"), tr("Add a base screen")}, [this] { m_edits.addScreen(false, false); }),
        add(0, {"window", tr("New window"), tr("Add a pop-up window")}, [this] { m_edits.addScreen(true, false); }),
        add(0, {"copy", tr("Duplicate screen"), tr("Add a copy of this screen")},
            [this] { m_edits.addScreen(false, true); }),
        add(0, {"delete", tr("Delete screen"), tr("Delete this screen")}, [this] { m_edits.removeScreen(); })};
}

void ScreensPage::makeArrangeActions() {
    const QList<std::tuple<QString, QString, Qt::AlignmentFlag>> edges = {
        {"align-left", tr("Align left"), Qt::AlignLeft},
        {"align-centre", tr("Align centres"), Qt::AlignHCenter},
        {"align-right", tr("Align right"), Qt::AlignRight},
        {"align-top", tr("Align tops"), Qt::AlignTop},
        {"align-middle", tr("Align middles"), Qt::AlignVCenter},
        {"align-bottom", tr("Align bottoms"), Qt::AlignBottom}};
    for (const auto& [name, title, edge] : edges)
        m_arrangeActions << arranging(1, {name, title, title},
                                      [this, edge = edge](Objects& objects, Selection& selection) {
                                          alignObjects(objects, selection, edge, m_edits.area());
                                      });
    for (const Qt::Orientation direction : {Qt::Horizontal, Qt::Vertical})
        m_arrangeActions << arranging(
            3,
            {direction == Qt::Horizontal ? "spread-across" : "spread-down",
             direction == Qt::Horizontal ? tr("Distribute across") : tr("Distribute down"),
             tr("Make the gaps between the selected objects equal")},
            [direction](Objects& objects, Selection& selection) { distributeObjects(objects, selection, direction); });
    m_arrangeActions
        << nullptr
        << arranging(2, {"group", tr("Group"), tr("Make the selected objects move as one"), Qt::CTRL | Qt::Key_G},
                     [](Objects& objects, Selection& selection) { groupObjects(objects, selection, true); })
        << arranging(
               1,
               {"ungroup", tr("Ungroup"), tr("Let the selected objects move apart"), Qt::CTRL | Qt::SHIFT | Qt::Key_G},
               [](Objects& objects, Selection& selection) { groupObjects(objects, selection, false); })
        << arranging(
               1, {"to-front", tr("Bring to the front"), tr("Draw the selected objects over the others"), Qt::Key_Home},
               [](Objects& objects, Selection& selection) { selection = reorderObjects(objects, selection, true); })
        << arranging(
               1, {"to-back", tr("Send to the back"), tr("Draw the selected objects under the others"), Qt::Key_End},
               [](Objects& objects, Selection& selection) { selection = reorderObjects(objects, selection, false); });
}

QWidget* ScreensPage::makeDesigner() {
    auto* designer = new QWidget;
    QToolBar* bar = makeBar(designer);
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    m_screens->setAccessibleName(tr("Screen"));
    m_screens->setFixedWidth(190);
    auto* language = new QComboBox;
    for (const Language& each : languages())
        language->addItem(each.nativeName);
    language->setCurrentIndex(m_edits.language());
    language->setToolTip(tr("The language in which the screen is shown"));
    language->setAccessibleName(language->toolTip());
    bar->addWidget(m_screens);
    bar->addActions(m_screenActions.first(2));
    bar->addWidget(language);
    for (QAction* action : QList<QAction*>{nullptr} + m_arrangeActions + QList<QAction*>{nullptr} + m_zoomActions)
        if (action)
            bar->addAction(action);
        else
            bar->addSeparator();
    connect(m_screens, &QComboBox::activated, this, [this](int index) { m_edits.show(index); });
    connect(language, &QComboBox::activated, &m_edits, &ScreenEdits::setLanguage);
    stack(designer, {bar, m_canvas}, m_canvas);
    return designer;
}

void ScreensPage::makeSidePanel() {
    auto* palette = new ObjectPalette;
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(palette);
    splitter->addWidget(m_properties);
    splitter->setSizes({245, 380});
    m_side = splitter;
    connect(palette, &ObjectPalette::armed, m_canvas, &ScreenCanvas::arm);
    connect(palette, &ObjectPalette::chosen, this, [this](ObjectKind kind) {
        ScreenObject object = m_edits.objectOf(kind);
        object.setRect(object.rect().translated(m_edits.area().center() - object.rect().center()));
        setCurrentIndex(0);
        m_edits.add({object});
        m_canvas->setFocus();
        QTimer::singleShot(200, m_canvas,
                           [this] { m_canvas->arm(std::nullopt); }); // After the double click's own release.
    });
    connect(m_canvas, &ScreenCanvas::disarmed, palette, &QListWidget::clearSelection);
    connect(m_canvas, &ScreenCanvas::propertiesRequested, this, [this] {
        Q_EMIT sidePanelWanted();
        m_properties->startTyping();
    });
}

void ScreensPage::goTo(const Place& place) {
    setCurrentIndex(place.alarm >= 0 ? 1 : 0);
    if (place.alarm >= 0)
        return m_alarms->goTo(place.alarm);
    m_edits.show(place.screen, {place.object});
    m_canvas->setFocus();
}

void ScreensPage::showEvent(QShowEvent* event) {
    QTabWidget::showEvent(event);
    refresh();
}

void ScreensPage::refresh() {
    m_screens->clear();
    for (const Screen& screen : m_edits.panel().screens.isEmpty() ? QList{m_edits.screen()} : m_edits.panel().screens)
        m_screens->addItem(screen.title().toString());
    m_screens->setCurrentIndex(m_edits.screenIndex());
    for (const auto& [selected, action] : std::as_const(m_actions))
        action->setEnabled(isVisible() && currentIndex() == 0 && m_edits.selection().size() >= selected);
}

} // namespace rb
