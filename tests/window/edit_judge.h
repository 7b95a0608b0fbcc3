#pragma once

#include "runtime/workspace.h"

namespace rb::test {

/// Remembers the project as it was at each place in the undo stack, and says when an edit could be lost.
/// Each verdict is empty if all is well.
class EditJudge : public QObject {
public:
    explicit EditJudge(Workspace& workspace);

    /// Whether the project is what the undo stack says, and would come back the same from its text.
    QString verdict();
    /// Saves and loads a real file, then undoes everything and does it all again.
    QString finalVerdict(const QString& path);

private:
    struct Step {
        const QUndoCommand* command;
        Project after;
    };

    void followStack();

    Workspace& m_workspace;
    QUndoStack& m_stack;
    Project m_first, m_lastRead;
    QList<Step> m_steps;
    bool m_replaced = false;
};

} // namespace rb::test
