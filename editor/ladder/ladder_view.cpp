#include "editor/ladder/ladder_view.h"

#include "core/base/spelling.h"
#include "ui/look.h"

#include <QKeyEvent>
#include <QLabel>
#include <QMimeData>

namespace rb {

LadderView::LadderView(LadderScope& scope, QWidget* parent)
    : LadderSheet(scope, parent), m_edits(scope, *this),
      m_cellEditor(new CellEditor(
          scope, [this](const CellEditor::Entry& entry) { return m_edits.enter(entry, m_way); }, viewport())),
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
    connect(this, &LadderSheet::foldsChanged, this, [this] {
        m_edits.typing().end();
        endGesture();
    });
    connect(m_cellEditor, &CellEditor::closed, this, qOverload<>(&QWidget::setFocus));
    connect(&scope, &LadderScope::changed, this, [this](const Change& change) {
        if (change.has<RungsChanged>() && isTyping())
            m_cellEditor->cancel(); // Its cell may now be another.
        if (change.has<RungsChanged>())
            endGesture();
        if (change.has<ProjectReplaced>())
            pickUp(std::nullopt);
    });
}

bool LadderView::finishEditing() {
    return !isTyping() || m_cellEditor->commit();
}

bool LadderView::mayLeaveField() {
    if (finishEditing())
        return true;
    Q_EMIT m_edits.told(Tone::Warning, tr("The field on the ladder is waiting. Finish it, or press Esc."));
    return false;
}

void LadderView::openField(const QString& text) {
    startTyping(LadderEdits::Way::Typed);
    m_cellEditor->openWith(text);
}

void LadderView::startTyping(LadderEdits::Way way) {
    m_way = way;
    m_cellEditor->setContext(way == LadderEdits::Way::Typed ? m_edits.typing().context()
                                                            : CellEditor::Context{.replaced = elementAtCursor().op});
    setCursor(cursor());
    placeCellEditor();
}

void LadderView::placeCellEditor() {
    if (cursor().rung > rungCount()) // Rungs have just gone, and the view scrolls before the cursor follows.
        return;
    const QRect cell = rectOf(cursor());
    const int below = cell.bottom() + 1, height = m_cellEditor->height();
    m_cellEditor->move(std::clamp(cell.left(), 0, std::max(viewport()->width() - m_cellEditor->width(), 0)),
                       std::max(0, below + height <= viewport()->height() ? below : cell.top() - height));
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

void LadderView::insert(const Piece& piece) {
    if (!isEditable() || !mayLeaveField())
        return;
    pickUp(std::nullopt);
    place(piece, landingAtCursor(*this, piece));
}

void LadderView::pickUp(const std::optional<Piece>& piece) {
    const bool takes = piece && isEditable() && mayLeaveField();
    m_held = takes ? piece : std::nullopt;
    viewport()->setCursor(takes ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (takes) {
        setFocus();
        setCursor(cursor());
        showLanding(*piece, landingAtCursor(*this, *piece));
    } else {
        setPreview(std::nullopt);
    }
    Q_EMIT heldPieceChanged();
}

void LadderView::showLanding(const Piece& piece, const std::optional<Landing>& landing) {
    if (!landing)
        return setPreview(std::nullopt);
    Preview preview = {landing->rung, rung(landing->rung)};
    const auto at = land(preview.rung, *landing, piece, document().tags());
    if (!at)
        return setPreview(std::nullopt);
    preview.marked = *at;
    tidyRung(preview.rung, preview.marked.row + 1);
    setPreview(preview);
}

void LadderView::place(const Piece& piece, const Landing& landing) {
    m_edits.typing().end();
    setPreview(std::nullopt);
    setFocus();
    if (!m_edits.place(piece, landing) || piece.element.op == Op::Wire)
        return;
    if (piece.element.op == Op::Call)
        Q_EMIT pinsRequested();
    else if (elementAtCursor().isUnfinished())
        editCell();
}

bool LadderView::takeKeyForHeldPiece(const QKeyEvent& key) {
    const bool enter = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    const bool prints = !key.text().isEmpty() && key.text().front().isPrint();
    if (!m_held || isTyping())
        return false;
    const Piece piece = *m_held;
    if (key.key() == Qt::Key_Escape) {
        pickUp(std::nullopt);
    } else if (const auto destination = destinationOf(key)) {
        setCursor(*destination);
        showLanding(piece, landingAtCursor(*this, piece));
    } else if (enter || prints) {
        insert(piece);
        if (prints && isTyping()) // It is the first letter of the operand.
            m_cellEditor->append(key.text());
    } else {
        return false;
    }
    return true;
}

void LadderView::endGesture() {
    m_tool.reset();
    m_pressed.reset();
    setSketch({});
    setPreview(std::nullopt);
}

void LadderView::editCell() {
    if (!isEditable() || isTyping())
        return;
    const Element element = elementAtCursor();
    if (!element.isInstruction())
        return openField({});
    if (!element.args.isEmpty() && element == unfinishedElement(element.op)) {
        startTyping(LadderEdits::Way::Naming);
        return m_cellEditor->openFor(element.op);
    }
    startTyping(LadderEdits::Way::Replacing);
    const QString text = element.toString();
    if (!std::ranges::all_of(element.info().params, takesOperand))
        m_cellEditor->openWith(text);
    else if (const qsizetype missing = element.args.indexOf("?"); missing >= 0)
        m_cellEditor->openWith(text, int(text.size() - element.args.mid(missing).join(' ').size()), 1);
    else
        m_cellEditor->openWith(text, int(text.size() - element.args.join(' ').size()));
}

void LadderView::enterInstead(const Element& element) {
    if (!isEditable() || isTyping())
        return;
    startTyping(LadderEdits::Way::Replacing);
    m_cellEditor->openWith(element.toString());
    m_cellEditor->commit();
}

void LadderView::type(const QString& typed) {
    if (plainSpelling(typed) == "-")
        m_edits.enter(CellEditor::Entry::of({Op::Wire}), LadderEdits::Way::Typed);
    else
        openField(typed);
}

Place LadderView::stepped(Place from, int rows) const {
    const auto rowsOf = [this](int index) { return isFolded(index) ? 0 : rung(index).rows(); };
    Place to = {from.rung, from.row + rows, from.column};
    for (; to.row < 0 && to.rung > 0; to.row += rowsOf(to.rung))
        --to.rung;
    to.row = std::max(to.row, 0);
    for (; to.row >= rowsOf(to.rung) && to.rung < rungCount(); ++to.rung)
        to.row -= rowsOf(to.rung);
    return to;
}

std::optional<Place> LadderView::destinationOf(const QKeyEvent& key) const {
    const Place at = cursor();
    const bool control = key.modifiers().testFlag(Qt::ControlModifier);
    const int page = std::max(1, int(viewport()->height() / (sheet::plainRowHeight * zoom())) - 1);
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
    if (takeKeyForHeldPiece(*event))
        return;
    if (isTyping()) {
        if (key == Qt::Key_Escape)
            m_cellEditor->cancel();
    } else if (isEditable() && ((enter && list.isActive()) || (key == Qt::Key_Space && !shift && !live()))) {
        openField({}); // A blank line or an indent must not open the element that the cursor rests on.
    } else if (key == Qt::Key_Escape) {
        list.end();
        endGesture();
        event->ignore();
    } else if (arrow && control && isEditable()) {
        m_edits.drawStep(int(key == Qt::Key_Down) - int(key == Qt::Key_Up),
                         int(key == Qt::Key_Right) - int(key == Qt::Key_Left));
    } else if (const auto destination = destinationOf(*event)) {
        list.end();
        setCursor(*destination, shift);
    } else if (key == Qt::Key_Space) {
        if (live() && !shift)
            Q_EMIT poked(false);
        else
            selectRungs(cursor().rung, cursor().rung);
    } else if (enter) {
        editCell();
    } else if (key == Qt::Key_Backspace && isEditable() && cursor().column > 0) {
        setCursor({cursor().rung, cursor().row, cursor().column - 1});
        m_edits.deleteSelection();
    } else if (isEditable() && !control && !event->modifiers().testFlag(Qt::AltModifier) && !event->text().isEmpty() &&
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
    m_composing->setVisible(isEditable() && !event->preeditString().isEmpty());
    if (isEditable() && !isTyping() && !event->commitString().isEmpty())
        type(event->commitString());
}

void LadderView::mousePressEvent(QMouseEvent* event) {
    if (!mayLeaveField())
        return;
    m_edits.typing().end();
    const bool left = event->button() == Qt::LeftButton;
    if (const auto piece = m_held) {
        const auto landing = landingAt(*this, event->pos(), *piece);
        if (!left || piece->element.op != Op::Wire) // Wires are drawn several at a time.
            pickUp(std::nullopt);
        if (left && landing && isEditable())
            place(*piece, *landing);
        return;
    }
    const Place place = ownerOf(placeAt(event->pos()));
    if (const int heading = headingAt(event->pos()); heading >= 0) {
        if (left && (place.column < 0 || isFolded(heading)))
            setFolded(rung(heading).section, !isFolded(heading));
        else
            setCursor({heading, 0, 0});
    } else if (left) {
        m_tool = startTool(*this, isEditable() ? &m_edits : nullptr, event->pos(), event->modifiers());
        if (place.row >= 0 && place.column >= 0 && wholeRectOf(place).contains(event->pos()))
            m_pressed = event->pos();
    } else if (const auto [first, last] = selectedRungs();
               place.rung < first || place.rung > last ||
               (!selectsRungs() && !selectedCells().contains(place.column, place.row))) {
        setCursor(place);
    }
    choosePinAt(event->pos());
}

void LadderView::mouseMoveEvent(QMouseEvent* event) {
    if (m_pressed && isDrag(*m_pressed, event->pos()))
        m_pressed.reset();
    if (m_tool)
        m_tool->move(event->pos());
    else if (m_held)
        showLanding(*m_held, landingAt(*this, event->pos(), *m_held));
    else
        viewport()->setCursor(isEditable() && isOnWireEnd(*this, event->pos()) ? Qt::CrossCursor : Qt::ArrowCursor);
}

void LadderView::mouseReleaseEvent(QMouseEvent* event) {
    const auto pressed = std::exchange(m_pressed, std::nullopt);
    if (const auto tool = std::exchange(m_tool, nullptr))
        tool->release(event->pos());
    if (live() && pressed && !isDrag(*pressed, event->pos()))
        Q_EMIT poked(true);
}

void LadderView::mouseDoubleClickEvent(QMouseEvent* event) {
    const Place place = placeAt(event->pos());
    const int heading = headingAt(event->pos());
    // While the ladder runs, two quick clicks on an input are a press of its button.
    const auto operand = document().tags().resolve(elementAtCursor().op == Op::Call ? chosenPinOperand()
                                                                                    : elementAtCursor().args.value(0));
    const bool pressesInput = live() && operand && operand->isInput() && operand->isBit();
    if (isTyping())
        return;
    const bool onCall = elementAtCursor().op == Op::Call && !m_held && !pressesInput && ownerOf(place) == cursor();
    if (onCall && live())
        Q_EMIT blockRequested();
    else if (onCall)
        Q_EMIT pinsRequested();
    else if (!isEditable() || m_held || pressesInput || (heading >= 0 && place.column < 0))
        mousePressEvent(event);
    else if (heading >= 0)
        Q_EMIT sectionNameRequested(heading);
    else if (place.row < 0 || place.column < 0)
        Q_EMIT commentRequested();
    else
        editCell();
}

void LadderView::dragEnterEvent(QDragEnterEvent* event) {
    const bool takes = Piece::from(*event->mimeData()) && isEditable() && mayLeaveField();
    if (takes && m_held)
        pickUp(std::nullopt);
    event->setAccepted(takes);
}

void LadderView::dragMoveEvent(QDragMoveEvent* event) {
    const auto piece = Piece::from(*event->mimeData());
    const auto landing = piece ? landingAt(*this, event->position().toPoint(), *piece) : std::nullopt;
    if (piece)
        showLanding(*piece, landing);
    event->setAccepted(landing.has_value());
}

void LadderView::dragLeaveEvent(QDragLeaveEvent* /*event*/) {
    setPreview(std::nullopt);
}

void LadderView::dropEvent(QDropEvent* event) {
    setPreview(std::nullopt);
    const auto piece = Piece::from(*event->mimeData());
    const auto landing = piece ? landingAt(*this, event->position().toPoint(), *piece) : std::nullopt;
    if (!piece || !landing || !isEditable())
        return;
    event->acceptProposedAction();
    place(*piece, *landing);
    Q_EMIT heldPieceChanged();
}

} // namespace rb
