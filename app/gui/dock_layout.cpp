#include "app/gui/dock_layout.h"

#include <QDockWidget>
#include <QMainWindow>

namespace rb {

void DockLayout::add(Qt::DockWidgetArea side, const char* name, const QString& title, QWidget* pane) {
    auto* dock = new QDockWidget(title, &m_window);
    dock->setObjectName(name);
    dock->setWidget(pane);
    m_docks << Docked{dock, side};
}

QList<QDockWidget*> DockLayout::docks() const {
    QList<QDockWidget*> all;
    for (const Docked& each : m_docks)
        all << each.dock;
    return all;
}

QDockWidget* DockLayout::dockOf(const QWidget* pane) {
    return qobject_cast<QDockWidget*>(pane->parentWidget());
}

QDockWidget* DockLayout::firstAt(Qt::DockWidgetArea side) const {
    const auto first =
        std::find_if(m_docks.begin(), m_docks.end(), [&](const Docked& each) { return each.side == side; });
    Q_ASSERT(first != m_docks.end());
    return first->dock;
}

void DockLayout::reset() {
    constexpr int leftWidth = 150, rightWidth = 310, bottomHeight = 225;
    m_window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    for (const auto& [dock, side] : std::as_const(m_docks)) {
        dock->setFloating(false);
        m_window.addDockWidget(side, dock);
        if (dock != firstAt(side))
            m_window.tabifyDockWidget(firstAt(side), dock);
        dock->show();
    }
    QDockWidget* right = firstAt(Qt::RightDockWidgetArea);
    QDockWidget* bottom = firstAt(Qt::BottomDockWidgetArea);
    right->raise();
    bottom->raise();
    m_window.resizeDocks({firstAt(Qt::LeftDockWidgetArea), right}, {leftWidth, rightWidth}, Qt::Horizontal);
    m_window.resizeDocks({bottom}, {bottomHeight}, Qt::Vertical);
}

} // namespace rb
