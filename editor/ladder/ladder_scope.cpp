#include "editor/ladder/ladder_scope.h"

namespace rb {

LadderScope::LadderScope(ProjectEditor& whole) : m_whole(whole) {
    connect(&whole.document(), &Document::changed, this, &LadderScope::follow);
    connect(&m_body, &Document::changed, this, &LadderScope::changed);
}

Project LadderScope::bodyProject() const {
    return {.ladder = m_whole.project().ladder.body(m_block)};
}

void LadderScope::open(int block) {
    if (std::exchange(m_block, block) == block)
        return;
    if (block >= 0)
        return m_body.replace(bodyProject());
    Change change;
    change.add(ProjectReplaced());
    Q_EMIT changed(change);
}

void LadderScope::edit(const QString& title, const std::function<void(Project&)>& change) {
    if (m_block < 0)
        return m_whole.edit(title, change);
    m_whole.edit(title, [&](Project& project) {
        Project body{.ladder = project.ladder.body(m_block)};
        change(body);
        project.ladder.blocks = body.ladder.blocks;
        project.ladder.blocks[m_block].variables = body.ladder.tags;
        project.ladder.blocks[m_block].rungs = body.ladder.rungs;
    });
}

void LadderScope::follow(const Change& change) {
    if (m_block < 0)
        return Q_EMIT changed(change);
    // The open block is known by its name. If that is gone and no block is, it was renamed.
    const QList<FunctionBlock>&before = m_body.ladder().blocks, &now = m_whole.project().ladder.blocks;
    const bool isInPlace = now.size() == before.size() || now.value(m_block).name == before[m_block].name;
    const int position = isInPlace ? m_block : findBlock(now, before[m_block].name);
    if (change.has<ProjectReplaced>() || position != m_block)
        return open(change.has<ProjectReplaced>() ? -1 : position);
    if (const Edit edit = Edit::between(m_body.project(), bodyProject()); !edit.isEmpty())
        m_body.apply(edit);
}

} // namespace rb
