#pragma once

#include "core/project/document.h"

#include <QUndoStack>

namespace rb {

/// The open project with its one undo stack, whose clean state is the only record of "modified".
class UndoEditor : public ProjectEditor {
public:
    const Document& document() const override { return m_document; }
    void edit(const QString& title, const std::function<void(Project&)>& change) override;

    /// Starts afresh with another project. One that is not in a project file yet counts as modified.
    void replace(const Project& project, bool modified);
    QUndoStack& stack() { return m_stack; }
    bool isModified() const { return !m_stack.isClean(); }

private:
    Document m_document;
    QUndoStack m_stack;
};

} // namespace rb
