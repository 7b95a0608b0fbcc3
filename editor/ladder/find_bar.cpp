#include "editor/ladder/find_bar.h"

#include "core/ladder/argument.h"
#include "core/project/renaming.h"

#include <QLineEdit>

namespace rb {

FindBar::FindBar(ProjectEditor& editor, LadderView& view)
    : m_editor(editor), m_view(view), m_find(new QLineEdit), m_replacement(new QLineEdit) {
    setIconSize({16, 16});
    m_find->setPlaceholderText(tr("Find"));
    m_replacement->setPlaceholderText(tr("Replace with"));
    addWidget(m_find);
    addAction(makeAction(this, {"down", tr("Next"), tr("Find the next")}, [this] { findNext(1); }));
    addAction(makeAction(this, {"up", tr("Previous"), tr("Find the previous")}, [this] { findNext(-1); }));
    addWidget(m_replacement);
    addAction(
        makeAction(this, {{}, tr("Replace"), tr("Replace the operand in this cell")}, [this] { replace(false); }));
    addAction(makeAction(this, {{}, tr("Replace all"), tr("Replace the operand in every rung, test and watch list")},
                         [this] { replace(true); }));
    QAction* close = makeAction(this, {"close", tr("Close"), tr("Close"), Qt::Key_Escape}, [this] {
        hide();
        m_view.setFocus();
    });
    close->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(close);
    connect(m_find, &QLineEdit::returnPressed, this, [this] { findNext(1); });
    connect(m_replacement, &QLineEdit::returnPressed, this, [this] { replace(false); });
    hide();
}

void FindBar::open() {
    if (!m_view.elementAtCursor().args.isEmpty())
        m_find->setText(m_view.elementAtCursor().args.first());
    show();
    m_find->setFocus();
    m_find->selectAll();
}

bool FindBar::matches(const Rung& rung, int cell, const std::optional<Operand>& sought) const {
    const Element& element = rung.cells()[cell].element;
    const QString text = m_find->text().trimmed();
    if (!sought)
        return (cell == 0 && (rung.section + '\n' + rung.comment).contains(text, Qt::CaseInsensitive)) ||
               (element.isInstruction() && element.toString().contains(text, Qt::CaseInsensitive));
    // An operand is found under any of its names, and M1 does not find M10.
    const TagIndex& tags = m_editor.document().tags();
    return std::ranges::any_of(pathsIn(element, tags) + element.args, [&](const QString& path) {
        const Operand operand = tags.resolve(path).value_or(Operand());
        return operand == *sought || operand.whole() == *sought ||
               (operand.isWord() && Named{operand}.positionOf(*sought) == 0 && sought->isWord());
    });
}

void FindBar::findNext(int direction) {
    if (m_find->text().trimmed().isEmpty() || !m_view.finishEditing())
        return open();
    const auto operand = m_editor.document().tags().resolve(m_find->text().trimmed());
    const int rungs = m_view.rungCount() + 1;
    const Place from = m_view.cursor();
    for (int step = 0; step <= rungs; ++step) {
        const int index = ((from.rung + direction * step) % rungs + rungs) % rungs;
        const Rung& rung = m_view.rung(index);
        const int cells = int(rung.cells().size());
        for (int cell = step == 0       ? from.row * rung.columns() + from.column + direction
                        : direction > 0 ? 0
                                        : cells - 1;
             cell >= 0 && cell < cells; cell += direction) {
            if (!matches(rung, cell, operand ? std::optional(*operand) : std::nullopt))
                continue;
            Q_EMIT told(Tone::Muted, {});
            return m_view.setCursor({index, cell / rung.columns(), cell % rung.columns()});
        }
    }
    Q_EMIT told(Tone::Muted, tr("%1 was not found.").arg(m_find->text()));
}

void FindBar::replace(bool everywhere) {
    if (!m_view.isEditable() || !m_view.finishEditing())
        return;
    const TagIndex& tags = m_editor.document().tags();
    const QString from = m_find->text().trimmed(), to = m_replacement->text().trimmed();
    if (const auto valid = tags.resolve(to); !valid && !parseDuration(to))
        return Q_EMIT told(Tone::Error, valid.error().toString());
    QStringList spellings = {from};
    if (const auto operand = tags.resolve(from))
        // The bare address of a typed tag is another operand.
        spellings << tags.nameOf(*operand)
                  << (operand->type == NumberType::Int && !operand->isInBlock() ? operand->toString() : from);
    spellings.removeDuplicates();
    int count = 0;
    const Place at = m_view.cursor();
    m_editor.edit(tr("Replace"), [&](Project& project) {
        Project cell;
        cell.ladder.rungs << Rung();
        cell.ladder.rungs[0].setElement(0, 0, m_view.elementAtCursor());
        for (const QString& spelling : std::as_const(spellings))
            if (nameKey(spelling) != nameKey(to))
                count += replaceName(everywhere ? project : cell, spelling, to, tags);
        if (!everywhere && count > 0)
            project.ladder.rungs[at.rung].setElement(at.row, at.column, cell.ladder.rungs[0].element(0, 0));
    });
    if (everywhere)
        Q_EMIT told(Tone::Muted, tr("Places replaced: %1").arg(count));
    else
        findNext(1);
}

} // namespace rb
