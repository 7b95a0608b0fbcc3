#include "runtime/undo_editor.h"

#include "core/base/log.h"

namespace rb {
namespace {

/// Applying an edit gives the edit that undoes it, so one command serves for every change in both directions.
class EditCommand : public QUndoCommand {
public:
    EditCommand(const QString& title, Document& document, Edit edit)
        : QUndoCommand(title), m_document(document), m_edit(std::move(edit)) {}

    void redo() override { apply("edit"); }
    void undo() override { apply("undo"); }

private:
    void apply(const char* doing) {
        qCInfo(projectLog) << doing << text();
        m_edit = m_document.apply(m_edit);
    }

    Document& m_document;
    Edit m_edit;
};

} // namespace

UndoEditor::UndoEditor() {
    // The stack emits this when it has done a command, or undone one.
    QObject::connect(&m_stack, &QUndoStack::indexChanged, &m_document, [this] { pushWaiting(); });
}

void UndoEditor::edit(const QString& title, const std::function<void(Project&)>& change) {
    Project changed = m_waiting.isEmpty() ? project() : m_waiting.last().project;
    change(changed);
    if (m_document.isAnnouncing() || !m_waiting.isEmpty())
        m_waiting << Waiting{title, changed};
    else
        push(title, std::move(changed));
}

void UndoEditor::push(const QString& title, Project changed) {
    Edit edit = Edit::between(project(), changed);
    changed = {}; // Else the document would have to copy the rungs that it shares with this.
    if (!edit.isEmpty())
        m_stack.push(new EditCommand(title, m_document, std::move(edit)));
}

void UndoEditor::pushWaiting() {
    while (!m_waiting.isEmpty()) {
        Waiting next = m_waiting.takeFirst();
        push(next.title, std::move(next.project));
    }
}

void UndoEditor::replace(const Project& project, bool modified, const std::optional<Checker>& checked) {
    m_stack.clear();
    m_document.replace(project, checked);
    if (modified)
        m_stack.resetClean();
    else
        m_stack.setClean(); // Clearing a stack that is empty does not do this.
    pushWaiting();
}

} // namespace rb
