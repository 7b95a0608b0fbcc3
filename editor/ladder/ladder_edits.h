#pragma once

#include "core/ladder/rung_edits.h"
#include "editor/ladder/landing.h"
#include "editor/ladder/list_typing.h"

namespace rb {

/// The changes that can be made at a sheet's cursor or selection. Each is one step of undo.
class LadderEdits : public QObject {
    Q_OBJECT

public:
    /// How an entry was asked for.
    enum class Way {
        Typed,     ///< With the keyboard alone, and so perhaps as a line of an instruction list.
        Naming,    ///< The operands of the element that was just placed at the cursor.
        Replacing, ///< In place of the element at the cursor.
    };

    LadderEdits(ProjectEditor& editor, LadderSheet& sheet)
        : m_editor(editor), m_sheet(sheet), m_typing(editor, sheet) {}

    ListTyping& typing() { return m_typing; }
    bool continuesList() const { return m_typing.mayGoOn(); }
    Result<void> enter(const CellEditor::Entry& entry, Way way);
    /// The cursor goes to it. False if it did not fit.
    bool place(const Piece& piece, const Landing& landing);
    void moveElement(const Place& from, const Landing& landing);
    /// Of the element at the cursor, to one of kindsLike() it.
    void setKind(Op op);
    /// Draws or rubs out wire from the cursor, and moves it along.
    void drawStep(int rows, int columns);
    void drawWire(int rung, GridPoint from, GridPoint to);
    void deleteSelection();
    void deleteLink();

    void insertRung(bool below);
    void deleteRungs();
    void moveRungs(int by);
    void toggleEnabled();
    void setComment(const QString& comment);
    /// Starts a section at this rung, or renames the one that starts there. An empty name joins it to the one above.
    void nameSection(int rung, const QString& name);
    void moveSection(int by);
    void insertRow();
    void deleteRow();
    void insertColumn();

    void copy();
    void cut();
    void paste();

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);

private:
    GridPoint point() const { return {m_sheet.cursor().row, m_sheet.cursor().column}; }
    bool checkLanded(const std::optional<GridPoint>& at);
    bool checkFits(const Rung& rung);
    /// `change` returns where the cursor goes. With `blocks`, those become the project's.
    bool changeRung(const QString& title, const std::function<GridPoint(Rung&)>& change, const QList<Tag>& newTags = {},
                    const std::optional<QList<FunctionBlock>>& blocks = {});
    void enterAtCursor(const CellEditor::Entry& entry, Way way);
    Project copied() const;
    /// Where a name or an operand means something else here, `doubts` gets a sentence.
    QList<Tag> tagsToAdd(const Ladder& pasted, QStringList& doubts) const;
    /// Gives this project's blocks with the pasted ones. The pasted calls get instances of their own.
    QList<FunctionBlock> takeCalls(Ladder& pasted, QStringList& doubts) const;
    void pasteCells(Ladder pasted, QSize size);
    /// Rungs, tags and a tick, pasted or typed.
    void insertLadder(const QString& title, Ladder pasted, QStringList doubts = {});
    void tellDoubts(const QStringList& doubts);

    ProjectEditor& m_editor;
    LadderSheet& m_sheet;
    ListTyping m_typing;
};

} // namespace rb
