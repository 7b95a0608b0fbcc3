#include "core/project/document.h"

#include "core/targets/fingerprint.h"

#include <QScopedValueRollback>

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

/// Those of everything but the rungs.
void addEventsBetween(Change& change, const Project& old, const Project& now) {
    if (old.ladder.tags != now.ladder.tags || old.ladder.blocks != now.ladder.blocks)
        change.add(TagsChanged());
    if (old.tests != now.tests)
        change.add(TestsChanged());
    if (old.title != now.title || old.notes != now.notes || old.target != now.target ||
        old.ladder.tickUs != now.ladder.tickUs)
        change.add(SettingsChanged());
    if (old.links != now.links)
        change.add(LinksChanged());
    if (old.watchLists != now.watchLists)
        change.add(WatchListsChanged());
    if (old.recipes != now.recipes)
        change.add(RecipesChanged());
    if (old.panel != now.panel)
        change.add(PanelChanged());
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

void Document::replace(const Project& project, const std::optional<Checker>& checked) {
    m_project = project;
    m_checker = checked ? *checked : checkProject(project);
    Change change;
    change.add(ProjectReplaced());
    announce(change);
}

void Document::announce(const Change& change) {
    Q_ASSERT(!m_announcing); // The listeners that come later would hear of two changes in the wrong order.
    const QScopedValueRollback announcing(m_announcing, true);
    Q_EMIT changed(change);
}

Edit Document::apply(const Edit& edit) {
    Edit inverse;
    RungsChanged touched{int(ladder().rungs.size()), maxRungs};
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
        touched.first = std::min(touched.first, splice.first);
        touched.keptAtEnd = std::min(touched.keptAtEnd, int(rungs.size()) - splice.first - added);
    }
    Change change;
    if (!edit.splices.isEmpty())
        change.add(touched);
    if (edit.rest) {
        const Project& old = inverse.rest.emplace(withoutRungs(m_project));
        const QList<Rung> kept = rungs;
        m_project = *edit.rest;
        m_project.ladder.rungs = kept;
        addEventsBetween(change, old, m_project);
    }
    if (!change.has<TagsChanged>() && m_checker.hasOtherCalls(ladder()))
        change.add(TagsChanged());
    if (change.has<TagsChanged>())
        m_checker.tagsChanged(ladder());
    m_checker.finish(ladder(), outsideUses(m_project, tags()));
    announce(change);
    return inverse;
}

} // namespace rb
