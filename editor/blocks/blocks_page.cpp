#include "editor/blocks/blocks_page.h"

#include "core/ladder/il_writer.h"
#include "core/project/block_making.h"
#include "core/project/project_file.h"
#include "core/project/renaming.h"
#include "editor/blocks/block_library.h"
#include "editor/blocks/block_naming.h"
#include "editor/ladder/ladder_mime.h"
#include "ui/empty_hint.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QMimeData>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

namespace rb {

BlocksPage::BlocksPage(ProjectEditor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_model(new GridModel(
                                             columns(), [this] { return int(blocks().size()); }, {}, this)),
      m_view(new GridView(m_model)), m_variables(new VariablesTable(editor)) {
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->verticalHeader()->hide();
    showHintWhenEmpty(
        m_view,
        tr("A block is a piece of ladder that can be used many times. Take one from the library, start a new one, or select rungs and choose Ladder > Make a block."));
    auto* halves = new QSplitter(Qt::Vertical);
    halves->setChildrenCollapsible(false);
    halves->addWidget(m_view);
    halves->addWidget(m_variables);
    halves->setSizes({300, 700});
    stack(this, {makeCommands(), halves}, halves);
    setFocusProxy(m_view);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &BlocksPage::refresh);
    connect(m_view, &GridView::removeRequested, this, &BlocksPage::remove);
    connect(m_view, &GridView::pasted, this, &BlocksPage::paste);
    connect(&editor.document(), &Document::changed, this, [this](const Change& change) {
        if (!change.has<TagsChanged>())
            return;
        m_model->refresh();
        if (current() < 0 && !blocks().isEmpty())
            m_view->goTo(0);
        refresh();
    });
    m_view->goTo(0);
    refresh();
}

int BlocksPage::current() const {
    return m_view->currentRow() < blocks().size() ? m_view->currentRow() : -1;
}

void BlocksPage::refresh() {
    m_variables->setBlock(current());
    for (QAction* action : std::as_const(m_needBlock))
        action->setEnabled(current() >= 0);
}

void BlocksPage::goTo(const Place& place) {
    m_view->goTo(place.block);
    if (place.tag >= 0)
        m_variables->showVariable(place.tag);
}

QList<GridColumn> BlocksPage::columns() {
    const auto setHelp = [this](int row, const QString& text) {
        m_editor.edit(tr("Change block"), [&](Project& project) { project.ladder.blocks[row].help = text.trimmed(); });
        return Result<void>();
    };
    return {
        {tr("Block"), 150, [this](int row) { return blocks()[row].name; }, std::bind_front(&BlocksPage::setName, this)},
        {tr("Instances"), 170, [this](int row) { return instancesOf(row).join(", "); }},
        {tr("What it does"), 300, [this](int row) { return blocks()[row].help; }, setHelp}};
}

QToolBar* BlocksPage::makeCommands() {
    QToolBar* bar = makeBar(this);
    const auto command = [&](const ActionSpec& spec, const std::function<void()>& run) {
        QAction* action = makeAction(this, spec, [this, run] {
            if (m_view->finishEditing() && m_variables->finishEditing())
                run();
        });
        bar->addAction(action);
        return action;
    };
    command({"add", tr("New block…"), tr("Start an empty block, and open it in the ladder editor")},
            [this] { addNew(); });
    bar->addAction(makeLibraryMenu()->menuAction());
    static_cast<QToolButton*>(bar->widgetForAction(bar->actions().last()))->setPopupMode(QToolButton::InstantPopup);
    m_needBlock << command({"rung", tr("Open its rungs"), tr("Show the block in the ladder editor")},
                           [this] { Q_EMIT openRequested(current()); });
    QAction* copying = command({"copy", tr("Copy"), tr("Copy the block and those that it calls, for another project")},
                               [this] { copy(); });
    copying->setShortcut(QKeySequence::Copy);
    copying->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(copying);
    command({"paste", tr("Paste"), tr("Add the blocks that are on the clipboard")}, [this] { paste(); });
    m_needBlock << copying
                << command({"delete", tr("Delete"), tr("Delete the block, if nothing calls it")}, [this] { remove(); });
    connect(m_view, &GridView::rowActivated, this, [this](int row) {
        if (!m_view->currentIndex().flags().testFlag(Qt::ItemIsEditable))
            Q_EMIT openRequested(row);
    });
    return bar;
}

QMenu* BlocksPage::makeLibraryMenu() {
    auto* menu = new QMenu(tr("From the library"), this);
    menu->setIcon(icon("block"));
    menu->setToolTipsVisible(true);
    menu->menuAction()->setStatusTip(tr("Add a copy of a ready-made block to this project"));
    for (const QList<FunctionBlock>& entry : blockLibrary())
        menu->addAction(
            makeAction(menu, {"block", entry.first().name, entry.first().help}, [this, entry] { add(entry); }));
    return menu;
}

QStringList BlocksPage::instancesOf(int block) const {
    QStringList names;
    for (const LinkedInstance& instance : m_editor.document().checked().program().instances)
        if (instance.block && instance.block->position == block)
            names << instance.name;
    return names;
}

Result<void> BlocksPage::setName(int row, const QString& text) {
    const QString name = text.trimmed();
    return checkBlockName(name, m_editor.project().ladder, row).map([&] {
        m_editor.edit(tr("Rename block"), [&](Project& project) { renameBlock(project, row, name); });
    });
}

void BlocksPage::addNew() {
    const QString name = askBlockName(this, m_editor.project().ladder, tr("The name of the block:"));
    if (name.isEmpty())
        return;
    add({{.name = name, .rungs = {Rung()}}});
    Q_EMIT openRequested(findBlock(blocks(), name));
}

void BlocksPage::add(const QList<FunctionBlock>& incoming) {
    QList<FunctionBlock> all = blocks();
    QList<Rung> none;
    QStringList notes;
    QString shown = incoming.first().name;
    for (const RenamedBlock& renamed : addBlocks(all, incoming, none)) {
        notes << renamingNote(renamed);
        shown = renamed.from == incoming.first().name ? renamed.to : shown;
    }
    if (all.size() == blocks().size())
        notes = QStringList{tr("This project already has that block, as %1.").arg(shown)};
    m_editor.edit(tr("Add block"), [&](Project& project) { project.ladder.blocks = all; });
    m_view->goTo(findBlock(blocks(), shown));
    if (!notes.isEmpty())
        Q_EMIT told(Tone::Muted, notes.join(' '));
}

void BlocksPage::copy() const {
    const Project copied{.ladder = {.blocks = blockWithCallees(blocks(), current())}};
    auto* data = new QMimeData;
    data->setData(ladderMimeType, projectText(copied).toUtf8());
    data->setText(writeInstructionList(copied.ladder, {}).text);
    QGuiApplication::clipboard()->setMimeData(data);
}

void BlocksPage::paste() {
    QStringList doubts;
    const auto pasted = ladderOnClipboard({}, doubts);
    if (!pasted)
        Q_EMIT told(Tone::Error, pasted.error().toString());
    else if (pasted->blocks.isEmpty())
        Q_EMIT told(Tone::Muted, tr("The clipboard has no block. Copy one on the Blocks page of the other project."));
    else
        add(pasted->blocks);
}

void BlocksPage::remove() {
    const int block = current();
    if (block < 0)
        return;
    const Ladder& ladder = m_editor.project().ladder;
    QList<CallSite> calls = callsIn(ladder.rungs);
    for (int other = 0; other < blocks().size(); ++other)
        calls += other == block ? QList<CallSite>() : callsIn(blocks()[other].rungs);
    for (const CallSite& call : std::as_const(calls))
        if (findBlock(blocks(), call.block) == block)
            return Q_EMIT told(Tone::Error,
                               tr("%1 is still called, as %2. Delete that call first.").arg(call.block, call.instance));
    m_editor.edit(tr("Delete block"), [&](Project& project) { project.ladder.blocks.removeAt(block); });
}

} // namespace rb
