#pragma once

#include "editor/ladder/ladder_tools.h"

namespace rb {

/// The ladder editor: a sheet that takes the keyboard, the mouse and drops. While it shows a board it cannot be edited.
class LadderView : public LadderSheet {
    Q_OBJECT

public:
    explicit LadderView(LadderScope& scope, QWidget* parent = nullptr);

    LadderEdits& edits() { return m_edits; }
    CellEditor& cellEditor() { return *m_cellEditor; }
    /// Puts a piece at the cursor, and asks for its operands.
    void insert(const Piece& piece);
    /// Lets a piece follow the pointer until a click places it, or Enter does at the cursor. Nothing puts it down.
    void pickUp(const std::optional<Piece>& piece);
    const std::optional<Piece>& heldPiece() const { return m_held; }
    /// Opens the element at the cursor, or an empty field.
    void editCell();
    /// Puts an element in place of the one at the cursor. If it is not valid, it stays in the field with the reason.
    void enterInstead(const Element& element);
    /// Takes what is being typed. False if that is not valid, and so still in the field.
    bool finishEditing();
    bool isTyping() const { return m_cellEditor->isVisibleTo(this); }

Q_SIGNALS:
    /// While live: a click on the cell that now has the cursor, or Space.
    void poked(bool byMouse);
    /// For the call at the cursor.
    void pinsRequested();
    void blockRequested();
    void commentRequested();
    void typingChanged();
    void heldPieceChanged();
    void sectionNameRequested(int rung);

protected:
    bool continuesList() const override { return m_edits.continuesList(); }
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    QVariant inputMethodQuery(Qt::InputMethodQuery query) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::optional<Place> destinationOf(const QKeyEvent& key) const;
    Place stepped(Place from, int rows) const;
    bool takeKeyForHeldPiece(const QKeyEvent& key);
    void type(const QString& typed);
    void showLanding(const Piece& piece, const std::optional<Landing>& landing);
    void place(const Piece& piece, const Landing& landing);
    void endGesture();
    /// As finishEditing(), and it says why a click or a drag does nothing.
    bool mayLeaveField();
    void openField(const QString& text);
    void startTyping(LadderEdits::Way way);
    void placeCellEditor();

    LadderEdits m_edits;
    CellEditor* m_cellEditor;
    QLabel* m_composing;
    std::unique_ptr<LadderTool> m_tool;
    std::optional<Piece> m_held;
    std::optional<QPoint> m_pressed; ///< Of the left button, while that may still be a click on a cell.
    LadderEdits::Way m_way = LadderEdits::Way::Typed;
};

} // namespace rb
