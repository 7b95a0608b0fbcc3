#include "editor/ladder/ladder_page.h"

#include <QInputDialog>
#include <QLabel>
#include <QLayout>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace rb {
namespace {

constexpr int mostKinds = 6;
const QList<QAction*> menuGap = {nullptr};

} // namespace

LadderPage::LadderPage(ProjectEditor& editor, QWidget* parent)
    : QWidget(parent), m_scope(editor), m_view(new LadderView(m_scope)), m_blockBar(new BlockBar(m_scope)),
      m_findBar(new FindBar(m_scope, *m_view)), m_actions(*this, *m_view),
      m_operands(new OperandCommands(*m_view, m_actions)), m_sections(new SectionCommands(*m_view, m_actions)),
      m_blocks(new BlockCommands(m_scope, *m_view, *m_blockBar, m_actions)) {
    makeClipboardActions();
    makeElementActions();
    makeRungActions();
    makeViewActions();
    stack(this, {makeButtons(), m_blockBar, m_view, m_findBar}, m_view);
    setFocusProxy(m_view);
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);

    connect(m_view, &QWidget::customContextMenuRequested, this, &LadderPage::showContextMenu);
    connect(m_view, &LadderView::commentRequested, this, &LadderPage::editComment);
    connect(m_view, &LadderView::typingChanged, this, &LadderPage::updateActions);
    connect(m_view, &LadderView::cursorMoved, this, &LadderPage::showKinds);
    connect(m_view, &LadderView::heldPieceChanged, this, &LadderPage::showKinds);
    connect(&m_scope, &LadderScope::changed, this, &LadderPage::showKinds);
    connect(&m_view->edits(), &LadderEdits::told, this, &LadderPage::told);
    connect(m_findBar, &FindBar::told, this, &LadderPage::told);
    connect(m_operands, &OperandCommands::told, this, &LadderPage::told);
    connect(m_sections, &SectionCommands::told, this, &LadderPage::told);
    connect(m_blocks, &BlockCommands::told, this, &LadderPage::told);
    connect(m_blockBar, &BlockBar::instanceChanged, this, &LadderPage::followInstance);
    connect(m_blockBar, &BlockBar::variablesRequested, this, [this] { Q_EMIT variablesRequested(m_scope.block()); });
}

/// The children read the scope until they are gone, as when an open field loses the focus.
LadderPage::~LadderPage() {
    delete m_findBar;
    delete m_blockBar;
    m_view->disconnect(this);
    delete m_view;
}

Place LadderPage::place() const {
    Place place = m_view->cursor();
    place.block = m_scope.block();
    return place;
}

bool LadderPage::goTo(const Place& place, const QString& instance) {
    if (place.block >= m_scope.whole().project().ladder.blocks.size() || !m_blocks->open(place.block, instance))
        return false;
    if (place.rung >= 0)
        m_view->setCursor({place.rung, place.row, place.column});
    return true;
}

QList<QAction*> LadderPage::rungActions() const {
    return m_elementActions + menuGap + m_blocks->actions() + menuGap + m_rungActions + menuGap +
           m_operands->lookUpActions();
}

void LadderPage::makeClipboardActions() {
    using enum LadderActions::When;
    LadderEdits* edits = &m_view->edits();
    m_clipboardActions = {
        m_actions.add(Editable,
                      {"cut", tr("Cut"), tr("Move the selected cells or rungs to the clipboard"), QKeySequence::Cut},
                      [=] { edits->cut(); }),
        m_actions.add(Always,
                      {"copy", tr("Copy"), tr("Copy the selection, also as instruction-list text"), QKeySequence::Copy},
                      [=] { edits->copy(); }),
        m_actions.add(Editable,
                      {"paste", tr("Paste"), tr("Paste cells, rungs or instruction-list text"), QKeySequence::Paste},
                      [=] { edits->paste(); }),
        m_delete =
            m_actions.add(Editable, {"delete", tr("Delete"), tr("Delete the selected cells or rungs"), Qt::Key_Delete},
                          [=] { edits->deleteSelection(); }),
        m_actions.add(Always, {"select", tr("Select all"), tr("Select every rung"), QKeySequence::SelectAll},
                      [this] { m_view->selectRungs(0, m_view->rungCount() - 1); }),
        nullptr,
        m_find = m_actions.add(
            Always,
            {"find", tr("Find and replace…"), tr("Find a tag, an operand or text in the ladder"), QKeySequence::Find},
            [this] { m_findBar->open(); }),
        m_actions.add(Always, {"down", tr("Find next"), tr("Go to the next place found"), Qt::Key_F3},
                      [this] { m_findBar->findNext(1); }),
    };
}

QMenu* LadderPage::makeInsertMenu() {
    auto* menu = new QMenu(tr("Insert"), this);
    menu->setIcon(icon("add"));
    for (const PieceGroup& group : pieceGroups()) {
        QMenu* family = menu->addMenu(familyName(group.family).toString());
        if (group.family == Family::Block) {
            connect(family, &QMenu::aboutToShow, this, [this, family] { fillWithCalls(family); });
            continue;
        }
        for (const Piece& piece : group.pieces) {
            QAction* action = m_actions.add(LadderActions::When::Editable, {{}, piece.title(), piece.help()},
                                            [this, piece] { m_view->insert(piece); });
            action->setIcon(piece.icon());
            family->addAction(action);
        }
    }
    return menu;
}

void LadderPage::fillWithCalls(QMenu* menu) {
    menu->clear();
    for (const Piece& piece : callPieces(m_scope.project().ladder.blocks)) {
        QAction* action = makeAction(menu, {"block", QString(piece.title()).replace('&', "&&"), piece.help()},
                                     [this, piece] { m_view->insert(piece); });
        action->setEnabled(m_view->isEditable() && isVisible());
        menu->addAction(action);
    }
}

void LadderPage::makeElementActions() {
    using enum LadderActions::When;
    QAction* otherKind =
        m_actions.add(Editable,
                      {"invert", tr("Change the kind"),
                       tr("Turn an open contact into a closed one, or a coil into the next kind"), Qt::Key_Exclam},
                      [this] { m_view->edits().setKind(nextKind(m_view->elementAtCursor().op)); });
    otherKind->setShortcuts({Qt::Key_Exclam, Qt::CTRL | Qt::Key_Slash});
    auto* sections = new QMenu(tr("Section"), this);
    sections->setIcon(icon("section"));
    sections->addActions(m_sections->actions());
    m_elementActions = {
        makeInsertMenu()->menuAction(),
        m_actions.add(Editable, {"edit", tr("Edit element"), tr("Type over the element at the cursor"), Qt::Key_F2},
                      [this] { m_view->editCell(); }),
        otherKind, sections->menuAction()};
}

void LadderPage::makeRungActions() {
    using enum LadderActions::When;
    LadderEdits* edits = &m_view->edits();
    m_rungActions = {
        m_comment = m_actions.add(
            Editable, {"comment", tr("Rung comment…"), tr("Write what this rung is for"), Qt::CTRL | Qt::Key_M},
            [this] { editComment(); }),
        nullptr,
        m_insertRung = m_actions.add(
            Editable, {"rung", tr("Insert rung below"), tr("Add an empty rung after this one"), Qt::CTRL | Qt::Key_R},
            [=] { edits->insertRung(true); }),
        m_actions.add(Editable,
                      {"rung", tr("Insert rung above"), tr("Add an empty rung before this one"),
                       Qt::CTRL | Qt::SHIFT | Qt::Key_R},
                      [=] { edits->insertRung(false); }),
        m_actions.add(Editable, {"up", tr("Move rung up"), tr("Swap with the rung above"), Qt::ALT | Qt::Key_Up},
                      [=] { edits->moveRungs(-1); }),
        m_actions.add(Editable, {"down", tr("Move rung down"), tr("Swap with the rung below"), Qt::ALT | Qt::Key_Down},
                      [=] { edits->moveRungs(1); }),
        m_actions.add(Editable,
                      {"disable", tr("Disable or enable rung"), tr("A disabled rung is kept, but does not run"),
                       Qt::CTRL | Qt::Key_D},
                      [=] { edits->toggleEnabled(); }),
        m_actions.add(Editable, {"delete", tr("Delete rung"), tr("Delete the whole rung"), Qt::CTRL | Qt::Key_Delete},
                      [=] { edits->deleteRungs(); }),
        nullptr,
        m_actions.add(Editable, {"row", tr("Insert row"), tr("Add a row under the cursor"), Qt::CTRL | Qt::Key_I},
                      [=] { edits->insertRow(); }),
        m_actions.add(
            Editable,
            {"column", tr("Insert column"), tr("Add a column at the cursor"), Qt::CTRL | Qt::SHIFT | Qt::Key_I},
            [=] { edits->insertColumn(); }),
        m_actions.add(
            Editable,
            {"delete", tr("Delete row"), tr("Delete the cursor's row"), Qt::CTRL | Qt::SHIFT | Qt::Key_Delete},
            [=] { edits->deleteRow(); }),
        m_actions.add(Editable, {"delete", tr("Delete vertical link"), tr("Delete the link at the left of the cursor")},
                      [=] { edits->deleteLink(); }),
    };
}

void LadderPage::makeViewActions() {
    using enum LadderActions::When;
    QAction* comments =
        m_actions.add(Always, {"tag", tr("Tag comments"), tr("Show each tag's comment on the ladder")}, [this] {
            m_view->setShowsTagComments(!m_view->showsTagComments());
            QSettings().setValue("tagComments", m_view->showsTagComments());
        });
    m_view->setShowsTagComments(QSettings().value("tagComments").toBool());
    comments->setCheckable(true);
    comments->setChecked(m_view->showsTagComments());
    m_viewActions = {
        m_actions.add(Always, {"zoom-in", tr("Zoom in"), tr("Draw the ladder larger"), QKeySequence::ZoomIn},
                      [this] { m_view->setZoom(m_view->zoom() * 1.2); }),
        m_actions.add(Always, {"zoom-out", tr("Zoom out"), tr("Draw the ladder smaller"), QKeySequence::ZoomOut},
                      [this] { m_view->setZoom(m_view->zoom() / 1.2); }),
        m_actions.add(Always,
                      {"full-screen", tr("Fit"), tr("Fit the ladder to the width of the view"), Qt::CTRL | Qt::Key_0},
                      [this] { m_view->setZoom(std::nullopt); }),
        comments};
}

QToolBar* LadderPage::makeButtons() {
    QToolBar* bar = makeBar(this);
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    bar->addActions({m_insertRung, m_sections->actions().first(), m_blocks->actions().first(), m_comment, m_delete});
    bar->addSeparator();
    bar->addAction(m_find);
    bar->addActions(m_viewActions.first(3));
    addNamed(bar, m_viewActions.last());
    bar->addSeparator();

    auto* kinds = new QToolBar;
    kinds->setIconSize({34, 20});
    kinds->layout()->setContentsMargins({});
    for (int slot = 0; slot < mostKinds; ++slot) {
        QAction* action = kinds->addAction(QString());
        action->setObjectName("kind");
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, slot] {
            m_view->edits().setKind(m_shownKinds.value(slot));
            showKinds();
        });
        m_kinds << action;
    }
    QLabel* hint = makeLabel(tr("Click where it goes. Esc puts it back."));
    hint->setWordWrap(false);
    hint->setForegroundRole(QPalette::Link);
    m_heldHint = kinds->addWidget(hint);
    bar->addWidget(kinds);
    // The bar keeps its height, so that no rung moves as these buttons come and go.
    bar->setFixedHeight(std::max(bar->sizeHint().height(), 32));
    showKinds();
    return bar;
}

void LadderPage::showKinds() {
    const Op op = m_view->elementAtCursor().op;
    const QList<Op> kinds = m_view->isEditable() && !m_view->heldPiece() ? kindsLike(op) : QList<Op>();
    const bool differ = std::exchange(m_shownKinds, kinds) != kinds;
    for (int slot = 0; slot < m_kinds.size(); ++slot) {
        QAction* action = m_kinds[slot];
        action->setVisible(slot < kinds.size());
        action->setEnabled(slot < kinds.size() && !m_view->isTyping());
        action->setChecked(kinds.value(slot) == op);
        if (!differ || slot >= kinds.size())
            continue;
        action->setIcon(ElementPainter::iconOf(kinds[slot]));
        action->setText(instruction(kinds[slot]).name.toString());
    }
    m_heldHint->setVisible(m_view->heldPiece().has_value());
}

void LadderPage::setLive(LiveValues* live, bool simulated) {
    m_live = live;
    m_simulated = simulated;
    m_view->pickUp(std::nullopt);
    followInstance();
}

void LadderPage::followInstance() {
    const LinkedInstance* instance = m_blockBar->instance();
    m_operands->setInstanceStart(instance ? std::optional(instance->start) : std::nullopt);
    // A block that nothing calls has no values. It still gets a source, which keeps it from being edited while Online.
    std::unique_ptr<InstanceValues> values;
    if (m_live && m_scope.block() >= 0) {
        const Document* whole = &m_scope.whole().document();
        values = std::make_unique<InstanceValues>(
            *m_live, [whole]() -> const Program& { return whole->checked().program(); }, instanceName());
    }
    m_view->setLive(values ? values.get() : m_live.data(), m_simulated);
    m_instanceValues = std::move(values);
    updateActions();
}

void LadderPage::hideEvent(QHideEvent* /*event*/) {
    m_view->pickUp(std::nullopt);
    updateActions();
}

void LadderPage::updateActions() {
    m_actions.update();
    showKinds();
}

void LadderPage::showContextMenu(QPoint point) {
    if (m_view->isTyping())
        return;
    QList<QAction*> actions = m_view->live() ? m_operands->liveActions() + menuGap : QList<QAction*>();
    if (m_view->headingAt(point) >= 0)
        actions = m_sections->actions().mid(1);
    else if (m_view->live())
        actions += (m_view->isEditable() ? m_elementActions + QList{m_delete} + menuGap : QList<QAction*>()) +
                   m_operands->lookUpActions();
    else
        actions = m_elementActions + menuGap + m_clipboardActions.first(4) + menuGap + m_rungActions + menuGap +
                  m_operands->lookUpActions();
    if (m_view->elementAtCursor().op == Op::Call && !m_view->selectsRungs())
        actions = m_blocks->actions().mid(1) + menuGap + actions;
    else if (m_view->isEditable() && m_view->headingAt(point) < 0)
        actions.insert(m_view->selectsRungs() ? 0 : actions.size(), m_blocks->actions().first());
    QMenu menu;
    rb::addActions(&menu, actions);
    menu.exec(m_view->viewport()->mapToGlobal(point));
}

void LadderPage::editComment() {
    QInputDialog dialog(this);
    dialog.setOption(QInputDialog::UsePlainTextEditForTextInput);
    dialog.setWindowTitle(tr("Rung comment"));
    dialog.setLabelText(tr("What is this rung for? Ctrl+Enter accepts."));
    dialog.setTextValue(m_view->rung(m_view->cursor().rung).comment);
    dialog.resize(640, 200);
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        dialog.addAction(makeAction(&dialog, {.shortcut = Qt::CTRL | key}, [&] { dialog.accept(); }));
    if (dialog.exec() == QDialog::Accepted)
        m_view->edits().setComment(dialog.textValue().trimmed());
}

} // namespace rb
