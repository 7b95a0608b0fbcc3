#include "tests/window/edit_judge.h"

#include "core/formats/program_file.h"
#include "tests/support/testing.h"

namespace rb::test {
namespace {

QString differenceOfProjects(const Project& expected, const Project& found) {
    const QStringList before = projectText(expected).split('\n'), after = projectText(found).split('\n');
    for (int line = 0; line < std::max(before.size(), after.size()); ++line)
        if (before.value(line) != after.value(line))
            return QString("Line %1 should be <%2>, but is <%3>.")
                .arg(QString::number(line + 1), before.value(line), after.value(line));
    return "The difference is in something that the file leaves out:\n" + before.join('\n');
}

template <typename Loaded>
QString verdictOnLoading(const Project& saved, const Outcome<Loaded>& loaded) {
    if (!loaded)
        return "The saved project does not load. " + textOf(loaded.error()) + '\n' +
               projectText(saved).split('\n').value(loaded.error().first().place.line - 1);
    if (loaded->project != saved)
        return "Saving and loading changes the project. " + differenceOfProjects(saved, loaded->project);
    return {};
}

} // namespace

EditJudge::EditJudge(Workspace& workspace)
    : m_workspace(workspace), m_stack(workspace.editor.stack()), m_first(workspace.project()) {
    connect(&m_stack, &QUndoStack::indexChanged, this, &EditJudge::followStack);
    connect(&workspace.editor.document(), &Document::changed, this,
            [this](const Change& change) { m_replaced = change.has<ProjectReplaced>(); });
    // Opening a project also names its file. A replacement that does not is an edit that has gone round the stack.
    connect(&workspace, &Workspace::fileChanged, this, [this] {
        if (std::exchange(m_replaced, false))
            m_first = m_workspace.project();
    });
}

void EditJudge::followStack() {
    const int index = m_stack.index();
    if (m_stack.count() == 0)
        m_steps.clear();
    if (index == 0 || m_steps.value(index - 1).command == m_stack.command(index - 1))
        return;
    m_steps.resize(index - 1);
    m_steps << Step{m_stack.command(index - 1), m_workspace.project()};
}

QString EditJudge::verdict() {
    const Project& project = m_workspace.project();
    const Project& expected = m_stack.index() == 0 ? m_first : m_steps[m_stack.index() - 1].after;
    if (project != expected)
        return "The project is not what the undo stack says. " + differenceOfProjects(expected, project);
    if (std::exchange(m_lastRead, project) == project)
        return {};
    return verdictOnLoading(project, readProjectText(projectText(project)));
}

QString EditJudge::finalVerdict(const QString& path) {
    must(saveProject(m_workspace.project(), path));
    QString fault = verdictOnLoading(m_workspace.project(), openProgram(path));
    const int edits = m_stack.index();
    while (fault.isEmpty() && m_stack.canUndo()) {
        m_stack.undo();
        fault = verdict();
    }
    for (int edit = 0; fault.isEmpty() && edit < edits; ++edit) {
        m_stack.redo();
        fault = verdict();
    }
    return fault;
}

} // namespace rb::test
