#include "monitor/forces_view.h"

#include "ui/look.h"

#include <QHeaderView>
#include <QToolBar>

namespace rb {

ForcesView::ForcesView(const Document& document, QWidget* parent) : QWidget(parent) {
    m_model = new GridModel(
        {{tr("Tag"), 170, [this, &document](int row) { return document.tags().nameOf(m_forces[row].first); }},
         {tr("Operand"), 120, [this](int row) { return m_forces[row].first.toString(); }},
         {tr("Forced to"), 120, [this](int row) { return QString::number(m_forces[row].second); }}},
        [this] { return int(m_forces.size()); }, {}, this);
    auto* view = new GridView(m_model);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->verticalHeader()->hide();
    QToolBar* bar = makeBar(this);
    bar->addAction(makeAction(this, {"unlock", tr("Release"), tr("End the force on the operand")},
                              [this, view] { release(view->selectedRows()); }));
    bar->addAction(makeAction(this, {"unlock", tr("Release all"), tr("End every force")}, [this, view] {
        view->selectAll();
        release(view->selectedRows());
    }));
    stack(this, {bar, view}, view);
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
