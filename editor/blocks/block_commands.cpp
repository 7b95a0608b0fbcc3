#include "editor/blocks/block_commands.h"

#include "core/base/spelling.h"
#include "core/project/block_making.h"
#include "core/project/renaming.h"
#include "editor/blocks/block_naming.h"
#include "editor/blocks/pin_dialog.h"

namespace rb {
namespace {

std::optional<Place> findCall(const QList<Rung>& rungs, const QString& instance) {
    for (int index = 0; index < rungs.size(); ++index) {
        const Rung& rung = rungs[index];
        for (int cell = 0; cell < rung.cells().size(); ++cell)
            if (const Element& element = rung.cells()[cell].element;
                element.op == Op::Call && nameKey(element.args[1]) == nameKey(instance))
                return Place{index, cell / rung.columns(), cell % rung.columns()};
    }
    return std::nullopt;
}

} // namespace

BlockCommands::BlockCommands(LadderScope& scope, LadderView& view, BlockBar& bar, LadderActions& actions)
    : QObject(&view), m_scope(scope), m_view(view), m_bar(bar) {
    using enum LadderActions::When;
    m_actions = {
        actions.add(Editable,
                    {"block", tr("Make a block of these rungs…"),
                     tr("Move the selected rungs into a function block, and call it in their place")},
                    [this] { makeBlock(); }),
        actions.add(Editable,
                    {"edit", tr("Pins of the call…"), tr("Choose what each pin of the call at the cursor is given")},
                    [this] { askPins(); }),
        actions.add(Always,
                    {"open", tr("Open the block"),
                     tr("Show the rungs of the call at the cursor, with this instance's power flow"),
                     Qt::ALT | Qt::Key_Right},
                    [this] { openCalled(); })};
    connect(&view, &LadderView::pinsRequested, this, &BlockCommands::askPins,
            Qt::QueuedConnection); // After a drop has ended.
    connect(&view, &LadderView::blockRequested, this, &BlockCommands::openCalled);
    connect(&bar, &BlockBar::backRequested, this, &BlockCommands::goBack);
}

bool BlockCommands::open(int block, const QString& instance) {
    if (!m_view.finishEditing())
        return false;
    const int before = m_scope.block();
    if (before < 0)
        m_leftAt = m_view.cursor();
    m_scope.open(block);
    if (block < 0 && before >= 0)
        m_view.setCursor(m_leftAt);
    if (!instance.isEmpty())
        m_bar.showInstance(instance);
    m_view.setFocus();
    return true;
}

const LaidOutBlock* BlockCommands::calledAtCursor() {
    const Element& element = m_view.elementAtCursor();
    const LaidOutBlock* called = element.op == Op::Call ? m_view.document().tags().block(element.args[0]) : nullptr;
    if (!called)
        Q_EMIT told(Tone::Muted, tr("Put the cursor on the call of a block."));
    return called;
}

void BlockCommands::openCalled() {
    const LaidOutBlock* called = calledAtCursor();
    const LinkedInstance* outer = m_bar.instance();
    if (called)
        open(called->position, (outer ? outer->name + '.' : QString()) + m_view.elementAtCursor().args[1]);
}

void BlockCommands::goBack() {
    const LinkedInstance* own = m_bar.instance();
    const QString path = own ? own->name : QString(), outerPath = path.section('.', 0, -2);
    const auto& all = m_scope.whole().document().checked().program().instances;
    const auto outer = std::ranges::find(all, outerPath, &LinkedInstance::name);
    if (!open(outer == all.end() ? -1 : outer->block->position, outerPath))
        return;
    if (const auto call = findCall(m_view.document().ladder().rungs, path.section('.', -1)))
        m_view.setCursor(*call);
}

void BlockCommands::askPins() {
    const LaidOutBlock* called = m_view.isEditable() && !m_view.isTyping() ? calledAtCursor() : nullptr;
    if (!called)
        return;
    const Element before = m_view.elementAtCursor();
    PinDialog dialog(before, called->source, m_view.document().checked(), &m_view);
    const int answer = dialog.exec();
    if (answer == QDialog::Rejected || m_view.elementAtCursor() != before)
        return;
    const Element call = dialog.call();
    if (call.args[1] != before.args[1])
        renameInstance(before.args[1], call.args[1]);
    if (call != m_view.elementAtCursor())
        m_view.enterInstead(call);
    if (answer == PinDialog::OpenBlock && !m_view.isTyping())
        openCalled();
}

/// Whatever names its variables follows. A second call with the same name is a fault, and then only this one changes.
void BlockCommands::renameInstance(const QString& from, const QString& to) {
    const auto hasThatName = [&](const CallSite& call) { return nameKey(call.instance) == nameKey(from); };
    if (std::ranges::count_if(callsIn(m_scope.project().ladder.rungs), hasThatName) == 1 &&
        m_view.document().tags().find(from) < 0)
        m_scope.edit(tr("Rename instance"), [&](Project& project) { replaceName(project, from, to); });
}

void BlockCommands::makeBlock() {
    const auto [first, last] = m_view.selectedRungs();
    const auto isBlank = [this](int rung) { return m_view.rung(rung).isBlank(); };
    if (m_scope.block() >= 0)
        return Q_EMIT told(Tone::Muted,
                           tr("A block is made of the program's own rungs. Go back to the program first."));
    if (last < first || (first == last && isBlank(first)))
        return Q_EMIT told(
            Tone::Muted, tr("Select the rungs first: click the number of the first, and with Shift that of the last."));
    const QString name = askBlockName(&m_view, m_scope.project().ladder,
                                      tr("The name of the block for rungs %1 to %2:").arg(first + 1).arg(last + 1));
    if (name.isEmpty() || last >= m_view.rungCount() || !m_view.isEditable())
        return;
    Result<QString> instance;
    m_scope.edit(tr("Make a block"), [&, first = first, last = last](Project& project) {
        instance = rb::makeBlock(project, first, last, name);
    });
    if (!instance)
        return Q_EMIT told(Tone::Error, instance.error().toString());
    m_view.setCursor({first, 0, maxColumns});
    Q_EMIT told(Tone::Good,
                tr("The rungs are now the block %1, called here as %2. To call it again, take it from the palette.")
                    .arg(name, *instance));
}

} // namespace rb
