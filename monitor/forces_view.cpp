#include "monitor/forces_view.h"

#include "ui/empty_hint.h"
#include "ui/look.h"

#include <QApplication>
#include <QHeaderView>

#include <algorithm>

namespace rb {

ForcesView::ForcesView(const Workspace& workspace, const QList<QAction*>& commands) {
    m_model = new GridModel(
        columns(workspace), [this] { return int(m_forces.size()); }, {}, this);
    m_view = new GridView(m_model);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->verticalHeader()->hide();
    m_view->setTextElideMode(Qt::ElideMiddle); // Cut at its end, a number would read as another.
    showHintWhenEmpty(m_view, tr("Nothing is forced. Right-click an element, or select it and use these buttons."));
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->addAction(makeAction(this, {"unlock", tr("Release"), tr("End the force on the operand")},
                                 [this] { release(m_view->selectedRows()); }));
    QAction* all = makeAction(this, {"unlock", tr("Release all"), tr("End every force")}, [this] {
        m_view->selectAll();
        release(m_view->selectedRows());
        endAiming();
    });
    stack(this, {makeButtonGrid(commands + QList{all}, 2), m_view}, m_view);
    connect(m_view, &GridView::removeRequested, this, &ForcesView::release);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ForcesView::aimAtSelection);
    connect(qApp, &QApplication::focusChanged, m_view, [this](QWidget*, const QWidget* now) {
        if (now && now->window() == window() && !isAncestorOf(now))
            endAiming();
    });
}

ForcesView::~ForcesView() {
    qApp->disconnect(m_view); // The focus may move while the children are deleted.
}

QList<GridColumn> ForcesView::columns(const Workspace& workspace) const {
    const auto name = [this, &workspace](int row) { return workspace.runningTags().nameOf(m_forces[row].first); };
    const auto address = [this](int row) {
        const Operand operand = m_forces[row].first;
        return operand.isInBlock() ? QString() : operand.toString();
    };
    const auto value = [this](int row) { return valueText(m_forces[row].first, m_forces[row].second); };
    return {{tr("Tag"), 90, name}, {tr("Operand"), 50, address}, {tr("Forced to"), 40, value}};
}

void ForcesView::aimAtSelection() {
    QList<Operand> operands;
    for (const int row : m_view->selectedRows())
        operands << m_forces[row].first;
    Q_EMIT aimed(operands);
}

void ForcesView::endAiming() {
    m_view->clearSelection();
    Q_EMIT aimed(std::nullopt);
}

void ForcesView::setController(LiveValues* live) {
    if (m_live)
        m_live->disconnect(this);
    m_live = live;
    endAiming();
    if (live)
        connect(live, &LiveValues::updated, this, &ForcesView::refresh);
    refresh();
}

void ForcesView::refresh() {
    const auto forced = m_live ? m_live->forced() : std::map<Operand, int>();
    const std::vector<std::pair<Operand, int>> forces(forced.begin(), forced.end());
    if (forces == m_forces)
        return;
    const auto isSameOperand = [](const auto& one, const auto& other) { return one.first == other.first; };
    if (!std::ranges::equal(forces, m_forces, isSameOperand))
        m_view->clearSelection(); // Its rows would be other operands now.
    m_forces = forces;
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
