#pragma once

#include "core/ladder/typed_list.h"
#include "editor/ladder/cell_editor.h"
#include "editor/ladder/ladder_sheet.h"

namespace rb {

/// Keeps the rungs of the instruction list that is being typed in step with its lines, one step of undo a line.
/// The list goes on until the cursor is moved or the rungs are changed in another way.
class ListTyping : public QObject {
    Q_OBJECT

public:
    ListTyping(ProjectEditor& editor, LadderSheet& sheet);

    /// Whether the entry goes on with the list or starts one. If not, it is for the cell at the cursor.
    bool wants(const CellEditor::Entry& entry) const;
    Result<void> enter(const CellEditor::Entry& entry);
    /// An output at the cursor has finished a drawn rung. If a list could end just so, the cursor moves on to the blank
    /// rung below, and the next line may still belong to this one. If not, the cursor stays.
    /// `onBranch` is that of its instruction.
    void leaveDrawnRung(bool onBranch);
    /// A line such as TAG draws nothing, but shows that a list is being typed.
    void begin();
    void end();

    bool isActive() const { return m_list.has_value(); }
    bool mayGoOn() const { return (m_list && m_list->lines.hasInstructions()) || m_drawnRung; }
    /// How many rungs the ladder has, other than blank ones and those of the list.
    qsizetype otherRungsInUse() const;
    CellEditor::Context context() const;

private:
    /// A list, and where its rungs are.
    struct Placed {
        TypedList lines;
        int first = 0;
        int others = 0; ///< How many rungs of the ladder are not its own.
        bool firstEnabled = true;
        bool isSpelledOut = false;

        QList<Rung> shownAs(QList<Rung> rungs) const;
    };

    Placed start() const;
    std::optional<Placed> listOfRung(int index, bool endsOnBranch) const;
    void follow(const Change& change);
    void placeCursor();

    ProjectEditor& m_editor;
    LadderSheet& m_sheet;
    std::optional<Placed> m_list;
    std::optional<Placed> m_drawnRung; ///< The list that the next line would continue, if it is not a new rung's.
    Place m_cursor;
    bool m_editing = false;
};

} // namespace rb
