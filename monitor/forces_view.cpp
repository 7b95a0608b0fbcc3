#include "monitor/forces_view.h"

#include "ui/empty_hint.h"
#include "ui/look.h"

#include <QHeaderView>
#include <QToolBar>

namespace rb {

ForcesView::ForcesView(const Document& document, const QList<QAction*>& commands) {
    m_model = new GridModel(
        {{tr("Tag"), 90, [this, &document](int row) { return document.tags().nameOf(m_forces[row].first); }},
         {tr("Operand"), 50, [this](int row) { return m_forces[row].first.toString(); }},
         {tr("Forced to"), 40, [this](int row) { return QString::number(m_forces[row].second); }}},
        [this] { return int(m_forces.size()); }, {}, this);
    auto* view = new GridView(m_model);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->verticalHeader()->hide();
    showHintWhenEmpty(view, tr("Nothing is forced. Click an element, and then one of these buttons."));
    view->setContextMenuPolicy(Qt::ActionsContextMenu);
    view->addAction(makeAction(this, {"unlock", tr("Release"), tr("End the force on the operand")},
                               [this, view] { release(view->selectedRows()); }));
    QAction* all = makeAction(this, {"unlock", tr("Release all"), tr("End every force")}, [this, view] {
        view->selectAll();
        release(view->selectedRows());
    });
    stack(this, {makeButtonGrid(commands + QList{all}, 2), view}, view);
    connect(view, &GridView::removeRequested, this, &ForcesView::release);
}

void ForcesView::setController(LiveValues* live) {
    if (m_live)
        m_live->disconnect(this);
    m_live = live;
    if (live)
        connect(live, &LiveValues::updated, this, &ForcesView::refresh);
    refresh();
}

void ForcesView::refresh() {
    const auto forced = m_live ? m_live->forced() : std::map<Operand, int>();
    if (std::exchange(m_forces, {forced.begin(), forced.end()}) == m_forces)
        return;
    m_model->refresh();
    Q_EMIT counted(int(m_forces.size()));
}

void ForcesView::release(const QList<int>& rows) {
    const auto forces = m_forces;
    for (const int row : rows)
        if (const auto released = m_live->force(forces[row].first, std::nullopt); !released)
            Q_EMIT failed(released.error());
}

} // namespace rb
