#pragma once

#include "core/ladder/rung_edits.h"
#include "editor/ladder/cell_editor.h"
#include "editor/ladder/ladder_sheet.h"

namespace rb {

/// The changes that can be made at a sheet's cursor or selection. Each is one step of undo.
class LadderEdits : public QObject {
    Q_OBJECT

public:
    LadderEdits(ProjectEditor& editor, LadderSheet& sheet) : m_editor(editor), m_sheet(sheet) {}

    void enter(const CellEditor::Entry& entry, bool replaces);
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
    /// `change` returns where the cursor goes.
    void changeRung(const QString& title, const std::function<GridPoint(Rung&)>& change,
                    const QList<Tag>& newTags = {});
    Project copied() const;
    QList<Tag> tagsToAdd(const Ladder& pasted);
    void pasteCells(const Rung& cells, QSize size, const QList<Tag>& newTags);

    ProjectEditor& m_editor;
    LadderSheet& m_sheet;
};

} // namespace rb
