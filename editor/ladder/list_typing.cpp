#include "editor/ladder/list_typing.h"

#include "core/base/words.h"
#include "core/ladder/il_writer.h"
#include "editor/blocks/block_library.h"

#include <QScopedValueRollback>

namespace rb {
namespace {

constexpr int linesInTheHint = 3;

bool opensRung(const IlLine& line) {
    const IlInstruction& instruction = line.instruction;
    return line.kind == IlLine::Kind::Comment || line.kind == IlLine::Kind::Section ||
           instruction.kind == IlInstruction::Kind::Load || instruction.startsRung ||
           instruction.element.op == Op::MasterReset;
}

qsizetype elementsIn(const Rung& rung) {
    return std::count_if(rung.cells().begin(), rung.cells().end(),
                         [](const Cell& cell) { return cell.element.isInstruction(); });
}

} // namespace

ListTyping::ListTyping(ProjectEditor& editor, LadderSheet& sheet) : m_editor(editor), m_sheet(sheet) {
    connect(&sheet.scope(), &LadderScope::changed, this, &ListTyping::follow);
    connect(&sheet, &LadderSheet::cursorMoved, this, [this] {
        if (!m_editing && m_sheet.cursor() != m_cursor)
            end();
    });
}

QList<Rung> ListTyping::Placed::shownAs(QList<Rung> rungs) const {
    if (!firstEnabled && !rungs.isEmpty())
        rungs.first().enabled = false;
    return rungs;
}

bool ListTyping::wants(const CellEditor::Entry& entry) const {
    if (mayGoOn())
        return true;
    const Place& at = m_sheet.cursor();
    const bool isContact = entry.element().info().isCondition();
    if (m_sheet.rung(at.rung).isBlank())
        return opensRung(entry.line) || (isContact && at.row == 0 && at.column == 0);
    // On a free cell at the rail, LD means what it says just there.
    return opensRung(entry.line) && !(isContact && at.column == 0 && !m_sheet.elementAtCursor().isInstruction());
}

/// A list takes the place of a blank rung, or else goes below the cursor's.
ListTyping::Placed ListTyping::start() const {
    const int index = m_sheet.cursor().rung;
    const Rung& rung = m_sheet.rung(index);
    if (!rung.isBlank())
        return {.first = index + 1, .others = m_sheet.rungCount()};
    Placed list{.first = index,
                .others = m_sheet.rungCount() - (index < m_sheet.rungCount() ? 1 : 0),
                .firstEnabled = rung.enabled};
    if (!rung.section.isEmpty())
        list.lines.add({.kind = IlLine::Kind::Section, .section = rung.section}, {});
    for (const QString& comment : rung.comment.isEmpty() ? QStringList() : rung.comment.split('\n'))
        list.lines.add({.kind = IlLine::Kind::Comment, .comment = comment}, {});
    return list;
}

/// The list that gives a rung's elements, if there is one that needs no further contact or relay.
std::optional<ListTyping::Placed> ListTyping::listOfRung(int index, bool endsOnBranch) const {
    Ladder alone{m_editor.project().ladder.tags, {m_sheet.rung(index)}};
    Placed list{.first = index,
                .others = m_sheet.rungCount() - 1,
                .firstEnabled = std::exchange(alone.rungs.first().enabled, true)};
    const QStringList texts = splitLines(writeInstructionList(alone, {}).text.trimmed());
    for (const QString& text : texts) {
        IlLine line = readIlLine(text, m_editor.document().tags()).value_or(IlLine());
        line.instruction.onBranch = endsOnBranch && &text == &texts.last();
        const bool isOfRung = line.kind == IlLine::Kind::Section || line.kind == IlLine::Kind::Comment ||
                              line.kind == IlLine::Kind::Instruction;
        if (isOfRung && !list.lines.add(line, text))
            return std::nullopt;
    }
    const QList<Rung>& redrawn = list.lines.drawing().rungs;
    if (redrawn.size() != 1 || elementsIn(redrawn.first()) != elementsIn(alone.rungs.first()))
        return std::nullopt;
    return list;
}

Result<void> ListTyping::enter(const CellEditor::Entry& entry) {
    const bool resumes = m_drawnRung && !opensRung(entry.line) && !entry.bare;
    Placed list = resumes ? *m_drawnRung : m_list.value_or(start());
    IlLine line = entry.line;
    QString text = entry.text;
    list.isSpelledOut = list.isSpelledOut || line.instruction.kind == IlInstruction::Kind::Load;
    if (entry.element().info().isCondition() &&
        (!list.lines.hasInstructions() || (entry.bare && list.lines.awaitsRung()))) {
        line.instruction.kind = IlInstruction::Kind::Load;
        text = entry.element().toString("LD");
    }
    if (auto added = list.lines.add(line, text); !added)
        return added;
    const QList<Rung> rungs = list.shownAs(list.lines.drawing().rungs);
    if (auto fits = checkLadderSize(list.others + rungs.size(), 0); !fits)
        return fits;

    const QScopedValueRollback editing(m_editing, true);
    m_editor.edit(tr("Insert element"), [&](Project& project) {
        const QList<Rung> before = project.ladder.rungs;
        project.ladder.rungs = before.first(list.first) + rungs + before.last(list.others - list.first);
        assignTags(project.ladder.tags, entry.newTags);
        project.ladder.blocks = withLibraryBlocks(project.ladder.blocks, rungs);
    });
    m_list = std::move(list);
    m_drawnRung.reset();
    placeCursor();
    return {};
}

void ListTyping::leaveDrawnRung(bool onBranch) {
    const Place at = m_sheet.cursor();
    const std::vector<Step> steps = traceNetwork(m_sheet.rung(at.rung)).steps;
    const auto last = std::find_if(steps.rbegin(), steps.rend(), [](const Step& step) { return step.op != Op::Wire; });
    if (last == steps.rend() || last->place(at.rung) != at || !m_sheet.rung(at.rung + 1).isBlank())
        return;
    auto list = listOfRung(at.rung, onBranch);
    if (!list)
        return;
    m_sheet.setCursor({at.rung + 1, 0, 0});
    m_cursor = m_sheet.cursor();
    m_drawnRung = std::move(list);
}

void ListTyping::begin() {
    if (m_list || m_drawnRung)
        return;
    m_list = start();
    m_cursor = m_sheet.cursor();
}

void ListTyping::end() {
    m_list.reset();
    m_drawnRung.reset();
}

qsizetype ListTyping::otherRungsInUse() const {
    const auto inUse = [](const QList<Rung>& rungs) {
        return std::count_if(rungs.begin(), rungs.end(), [](const Rung& rung) { return !rung.isBlank(); });
    };
    return inUse(m_editor.project().ladder.rungs) - (m_list ? inUse(m_list->lines.drawing().rungs) : 0);
}

CellEditor::Context ListTyping::context() const {
    if (!m_list)
        return {};
    return {m_list->lines.lastTexts(linesInTheHint), m_list->isSpelledOut};
}

void ListTyping::follow(const Change& change) {
    if (m_editing || !change.has<RungsChanged>())
        return;
    const auto isShown = [this](const QList<Rung>& rungs) {
        const QList<Rung>& all = m_editor.project().ladder.rungs;
        return all.size() == m_list->others + rungs.size() &&
               all.mid(m_list->first, rungs.size()) == m_list->shownAs(rungs);
    };
    if (m_list && !change.has<ProjectReplaced>() && m_list->lines.stepTo(isShown))
        placeCursor();
    else
        end();
}

void ListTyping::placeCursor() {
    const QScopedValueRollback editing(m_editing, true);
    Place next = m_list->lines.drawing().next;
    const bool leavesList = next.rung == m_list->lines.drawing().rungs.size();
    next.rung += m_list->first;
    if (leavesList && !m_sheet.rung(next.rung).isBlank())
        next = {next.rung - 1, m_sheet.rung(next.rung - 1).rows() - 1, maxColumns};
    m_sheet.setCursor(next);
    m_cursor = m_sheet.cursor();
}

} // namespace rb
