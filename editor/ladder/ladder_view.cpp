#include "editor/ladder/ladder_view.h"

#include "core/base/spelling.h"
#include "ui/look.h"

#include <QKeyEvent>
#include <QLabel>
#include <QMimeData>

namespace rb {

LadderView::LadderView(ProjectEditor& editor, QWidget* parent)
    : LadderSheet(editor.document(), parent), m_edits(editor, *this),
      m_cellEditor(new CellEditor(
          editor.document(), [this](const CellEditor::Entry& entry) { return m_edits.enter(entry, m_way); },
          viewport())),
      m_composing(makeLabel()) {
    m_composing->setParent(viewport());
    m_composing->setWordWrap(false);
    m_composing->setStyleSheet("background: palette(base); text-decoration: underline; padding: 4px");
    m_composing->hide();
    setAcceptDrops(true);
    setAttribute(Qt::WA_InputMethodEnabled);
    setAccessibleName(tr("Ladder"));
    viewport()->setMouseTracking(true);
    m_cellEditor->installEventFilter(this);
    connect(m_cellEditor, &CellEditor::closed, this, qOverload<>(&QWidget::setFocus));
    connect(&editor.document(), &Document::changed, this, [this](const Change& change) {
        if (change.has<RungsChanged>() && isTyping())
            m_cellEditor->cancel(); // Its cell may now be another.
    });
}

bool LadderView::finishEditing() {
    return !isTyping() || m_cellEditor->commit();
}

void LadderView::openField(const QString& text) {
    startTyping(LadderEdits::Way::Typed);
    m_cellEditor->openWith(text);
}

void LadderView::startTyping(LadderEdits::Way way) {
    m_way = way;
    m_cellEditor->setContext(way == LadderEdits::Way::Typed ? m_edits.typing().context() : CellEditor::Context());
    setCursor(cursor());
    placeCellEditor();
}

void LadderView::placeCellEditor() {
    if (cursor().rung > rungCount()) // Rungs have just gone, and the view scrolls before the cursor follows.
        return;
    const QRect cell = rectOf(cursor());
    const int below = cell.bottom() + 1, height = m_cellEditor->height();
    m_cellEditor->move(std::clamp(cell.left(), 0, std::max(viewport()->width() - m_cellEditor->width(), 0)),
                       below + height <= viewport()->height() || cell.top() < height ? below : cell.top() - height);
}

bool LadderView::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_cellEditor && event->type() == QEvent::Resize)
        placeCellEditor();
    if (watched == m_cellEditor && (event->type() == QEvent::ShowToParent || event->type() == QEvent::HideToParent))
        Q_EMIT typingChanged();
    return LadderSheet::eventFilter(watched, event);
}

void LadderView::scrollContentsBy(int dx, int dy) {
    LadderSheet::scrollContentsBy(dx, dy);
    placeCellEditor();
}

void LadderView::insert(Op op, const QString& key) {
    if (live() || !finishEditing())
        return;
    setFocus();
    if (op == Op::Wire)
        return m_edits.drawWire(cursor().rung, {cursor().row, cursor().column}, {cursor().row, cursor().column + 1});
    const auto way = key.isEmpty() ? LadderEdits::Way::Placed : LadderEdits::Way::Typed;
    if (instruction(op).params.isEmpty())
        return void(m_edits.enter(CellEditor::Entry::of(unfinishedElement(op)), way));
    startTyping(way);
    m_cellEditor->openFor(op, key);
}

void LadderView::editCell() {
    if (live() || isTyping())
        return;
    const Element element = elementAtCursor();
    if (!element.isInstruction())
        return openField({});
    startTyping(LadderEdits::Way::Replacing);
    const QString text = element.toString();
    m_cellEditor->openWith(text, int(text.size() - element.args.join(' ').size()));
}

void LadderView::type(const QString& typed) {
    // What the command keys give on a Thai (Kedmanee) keyboard.
    static const QString thai = "แฝยดนหพะาท๙๕ชฒฬข", latin = "c/pfosrtkm+*=<>-";
    const qsizetype position = typed.size() == 1 ? thai.indexOf(typed) : -1;
    const QString text = position >= 0 ? latin.mid(position, 1) : plainSpelling(typed);
    const auto& all = instructions();
    const auto keyed = std::find_if(all.begin(), all.end(), [&](const Instruction& each) {
        return each.key != 0 && text.toUpper() == QChar(each.key);
    });
    if (keyed != all.end())
        return insert(keyed->op, text);
    openField(text);
}

Place LadderView::stepped(Place from, int rows) const {
    from.row += rows;
    for (; from.row < 0 && from.rung > 0; from.row += rung(from.rung).rows())
        --from.rung;
    for (; from.row >= rung(from.rung).rows() && from.rung < rungCount(); ++from.rung)
        from.row -= rung(from.rung).rows();
    return from;
}

std::optional<Place> LadderView::destinationOf(const QKeyEvent& key) const {
    const Place at = cursor();
    const bool control = key.modifiers().testFlag(Qt::ControlModifier);
    const int page = std::max(1, int(viewport()->height() / (sheet::cellHeight * zoom())) - 1);
    switch (key.key()) {
    case Qt::Key_Left: return Place{at.rung, at.row, at.column - 1};
    case Qt::Key_Right: return Place{at.rung, at.row, at.column + 1};
    case Qt::Key_Up: return stepped(at, -1);
    case Qt::Key_Down: return stepped(at, 1);
    case Qt::Key_PageUp: return stepped(at, -page);
    case Qt::Key_PageDown: return stepped(at, page);
    case Qt::Key_Home: return control ? Place{0, 0, 0} : Place{at.rung, at.row, 0};
    case Qt::Key_End: return control ? Place{rungCount(), 0, 0} : Place{at.rung, at.row, maxColumns};
    default: return std::nullopt;
    }
}

void LadderView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool control = event->modifiers().testFlag(Qt::ControlModifier),
               shift = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool arrow = key >= Qt::Key_Left && key <= Qt::Key_Down;
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    ListTyping& list = m_edits.typing();
    if (isTyping()) {
        if (key == Qt::Key_Escape)
            m_cellEditor->cancel();
    } else if (!live() && ((enter && list.isActive()) || (key == Qt::Key_Space && !shift))) {
        openField({}); // A blank line or an indent must not open the element that the cursor rests on.
    } else if (key == Qt::Key_Escape) {
        list.end();
        event->ignore();
    } else if (arrow && control && !live()) {
        m_edits.drawStep(int(key == Qt::Key_Down) - int(key == Qt::Key_Up),
                         int(key == Qt::Key_Right) - int(key == Qt::Key_Left));
    } else if (const auto destination = destinationOf(*event)) {
        list.end();
        setCursor(*destination, shift);
    } else if (key == Qt::Key_Space) {
        if (live())
            Q_EMIT poked(false);
        else
            selectRungs(cursor().rung, cursor().rung);
    } else if (enter) {
        editCell();
    } else if (key == Qt::Key_Backspace && !live() && cursor().column > 0) {
        setCursor({cursor().rung, cursor().row, cursor().column - 1});
        m_edits.deleteSelection();
    } else if (!live() && !control && !event->modifiers().testFlag(Qt::AltModifier) && !event->text().isEmpty() &&
               event->text().front().isPrint()) {
        if (event->text() == ";" || event->text() == "ว")
            openField(";");
        else
            type(event->text());
    } else {
        event->ignore();
    }
}

QVariant LadderView::inputMethodQuery(Qt::InputMethodQuery query) const {
    return query == Qt::ImCursorRectangle ? rectOf(cursor()) : LadderSheet::inputMethodQuery(query);
}

// Moving the focus to the cell's field would end the composition, so that waits until the text is committed.
void LadderView::inputMethodEvent(QInputMethodEvent* event) {
    m_composing->setText(event->preeditString());
    m_composing->move(rectOf(cursor()).topLeft());
    m_composing->adjustSize();
    m_composing->setVisible(!live() && !event->preeditString().isEmpty());
    if (!live() && !isTyping() && !event->commitString().isEmpty())
        type(event->commitString());
}

void LadderView::mousePressEvent(QMouseEvent* event) {
    if ((isTyping() && m_cellEditor->geometry().contains(event->pos())) || !finishEditing())
        return;
    m_edits.typing().end();
    const Place place = placeAt(event->pos());
    if (event->button() == Qt::LeftButton) {
        m_tool =
            startTool(*this, live() ? nullptr : &m_edits, event->pos(), event->modifiers().testFlag(Qt::ShiftModifier));
        if (live() && place.row >= 0 && place.column >= 0)
            Q_EMIT poked(true);
    } else if (const auto [first, last] = selectedRungs();
               place.rung < first || place.rung > last ||
               (!selectsRungs() && !selectedCells().contains(place.column, place.row))) {
        setCursor(place);
    }
}

void LadderView::mouseMoveEvent(QMouseEvent* event) {
    if (m_tool)
        m_tool->move(event->pos());
    else
        viewport()->setCursor(!live() && isOnWireEnd(*this, event->pos()) ? Qt::CrossCursor : Qt::ArrowCursor);
}

void LadderView::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto tool = std::exchange(m_tool, nullptr))
        tool->release(event->pos());
}

void LadderView::mouseDoubleClickEvent(QMouseEvent* event) {
    const Place place = placeAt(event->pos());
    if (live())
        mousePressEvent(event);
    else if (!isTyping()) {
        if (place.row < 0 || place.column < 0)
            Q_EMIT commentRequested();
        else
            editCell();
    }
}

void LadderView::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->hasFormat(elementMimeType) && !live() && finishEditing());
}

void LadderView::dragMoveEvent(QDragMoveEvent* event) {
    setCursor(placeAt(event->position().toPoint()));
    event->acceptProposedAction();
}

void LadderView::dropEvent(QDropEvent* event) {
    const int op = event->mimeData()->data(elementMimeType).toInt();
    setCursor(placeAt(event->position().toPoint()));
    if (op > int(Op::Empty) && op < int(Op::Placeholder))
        insert(Op(op));
    event->acceptProposedAction();
}

} // namespace rb
