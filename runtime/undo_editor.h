#pragma once

#include "core/project/document.h"

#include <QUndoStack>

namespace rb {

/// The open project with its one undo stack, whose clean state is the only record of "modified".
class UndoEditor : public ProjectEditor {
public:
    UndoEditor();

    const Document& document() const override { return m_document; }
    /// One that a listener asks for while it hears of a change is made once all have heard of that.
    void edit(const QString& title, const std::function<void(Project&)>& change) override;

    /// Starts afresh with another project. One that is not in a project file yet counts as modified.
    void replace(const Project& project, bool modified, const std::optional<Checker>& checked = std::nullopt);
    QUndoStack& stack() { return m_stack; }
    bool isModified() const { return !m_stack.isClean(); }

private:
    struct Waiting {
        QString title;
        Project project;
    };

    void push(const QString& title, Project changed);
    void pushWaiting();

    Document m_document;
    QList<Waiting> m_waiting;
    QUndoStack m_stack;
};

} // namespace rb
