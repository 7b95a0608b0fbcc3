#include "core/project/document.h"

#include "core/targets/fingerprint.h"

namespace rb {
namespace {

Project withoutRungs(Project project) {
    project.ladder.rungs = {};
    return project;
}

QList<Edit::Splice> splicesBetween(const QList<Rung>& before, const QList<Rung>& after) {
    QList<Edit::Splice> splices;
    if (before.isSharedWith(after))
        return splices;
    const int shorter = int(std::min(before.size(), after.size()));
    if (before.size() == after.size()) {
        for (int i = 0; i < shorter; ++i)
            if (before[i] != after[i])
                splices << Edit::Splice{i, 1, {after[i]}};
        return splices;
    }
    int head = 0, tail = 0;
    while (head < shorter && before[head] == after[head])
        ++head;
    while (head + tail < shorter && before[before.size() - 1 - tail] == after[after.size() - 1 - tail])
        ++tail;
    return {{head, int(before.size()) - head - tail, after.mid(head, after.size() - head - tail)}};
}

} // namespace

Edit Edit::between(const Project& before, const Project& after) {
    Edit edit{splicesBetween(before.ladder.rungs, after.ladder.rungs), withoutRungs(after)};
    if (*edit.rest == withoutRungs(before))
        edit.rest.reset();
    return edit;
}

quint32 Document::fingerprint() const {
    return firmwareFingerprint(m_checker.program(), m_project.target, tags());
}

void Document::replace(const Project& project) {
    m_project = project;
    m_checker = checkProject(project);
    Q_EMIT changed({true, true, true, true, true, true, true, true, true});
}

Edit Document::apply(const Edit& edit) {
    Edit inverse;
    Change change{.rungs = !edit.splices.isEmpty(), .firstRung = int(ladder().rungs.size())};
    QList<Rung>& rungs = m_project.ladder.rungs;
    for (const Edit::Splice& splice : edit.splices) {
        const int added = int(splice.rungs.size());
        inverse.splices.prepend(
            {splice.first, added,
             QList<Rung>(rungs.cbegin() + splice.first, rungs.cbegin() + splice.first + splice.removed)});
        if (added < splice.removed)
            rungs.remove(splice.first, splice.removed - added);
        if (added > splice.removed)
            rungs.insert(splice.first, added - splice.removed, Rung());
        std::copy(splice.rungs.begin(), splice.rungs.end(), rungs.begin() + splice.first);
        m_checker.rungsChanged(ladder(), splice.first, splice.removed, added);
        change.firstRung = std::min(change.firstRung, splice.first);
    }
    if (edit.rest) {
        const Project& old = inverse.rest.emplace(withoutRungs(m_project));
        const QList<Rung> kept = rungs;
        m_project = *edit.rest;
        m_project.ladder.rungs = kept;
        change.tags = old.ladder.tags != ladder().tags;
        change.tests = old.tests != m_project.tests;
        change.links = old.links != m_project.links;
        change.watchLists = old.watchLists != m_project.watchLists;
        change.recipes = old.recipes != m_project.recipes;
        change.panel = old.panel != m_project.panel;
        change.settings = old.title != m_project.title || old.notes != m_project.notes ||
                          old.target != m_project.target || old.ladder.tickUs != ladder().tickUs;
        if (change.tags)
            m_checker.tagsChanged(ladder());
    }
    m_checker.finish(ladder(), outsideUses(m_project, tags()));
    Q_EMIT changed(change);
    return inverse;
}

} // namespace rb
