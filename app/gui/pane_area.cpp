#include "app/gui/pane_area.h"

#include "ui/look.h"

#include <QHBoxLayout>
#include <QTabBar>

namespace rb {

PaneArea::PaneArea(bool showsIcons)
    : m_showsIcons(showsIcons), m_header(new QWidget), m_tabs(new QTabBar), m_holder(new QWidget) {
    m_tabs->setDocumentMode(true);
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    // Qt 6.4 leaves the tabs scrolled out of view if they were first laid out in a bar with no width.
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setElideMode(Qt::ElideRight);
    m_tabs->setMinimumWidth(1);
    m_tabs->setFocusPolicy(Qt::TabFocus);
    m_tabs->setContextMenuPolicy(Qt::CustomContextMenu);
    m_tabs->setAccessibleName(tr("Panes"));
    auto* row = new QHBoxLayout(m_header);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_tabs, 1);
    stack(m_holder, {}, nullptr);
    // A pane never pushes the window off the screen: it makes do with the room that there is.
    m_holder->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_holder->layout()->setSizeConstraint(QLayout::SetNoConstraint);
    stack(this, {m_header, m_holder}, m_holder);
    setMinimumSize(120, 70);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) {
        Q_EMIT tabChosen(m_panes.at(index));
        // The palette, which only Tab can reach, leaves the keyboard with the ladder.
        if (m_shown && !m_tabs->hasFocus() && m_shown->focusPolicy() != Qt::TabFocus)
            m_shown->setFocus();
    });
    connect(m_tabs, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        if (const int index = m_tabs->tabAt(point); index >= 0)
            Q_EMIT menuRequested(m_panes.at(index), m_tabs->mapToGlobal(point));
    });
}

void PaneArea::addToHeader(QWidget* widget) {
    m_header->layout()->addWidget(widget);
}

void PaneArea::showPanes(const QList<Pane>& panes, std::optional<PaneId> front) {
    const QSignalBlocker quiet(m_tabs);
    while (m_tabs->count() > panes.size())
        m_tabs->removeTab(m_tabs->count() - 1);
    m_panes.clear();
    m_front = front;
    QWidget* wanted = nullptr;
    for (const Pane& pane : panes) {
        const int index = int(m_panes.size());
        if (index == m_tabs->count())
            m_tabs->addTab(QString());
        m_tabs->setTabText(index, pane.title);
        m_tabs->setTabToolTip(index, pane.title);
        m_tabs->setTabIcon(index, m_showsIcons ? pane.icon : QIcon());
        m_panes << pane.id;
        if (pane.id == front) {
            m_tabs->setCurrentIndex(index);
            wanted = pane.widget;
        }
    }
    m_tabs->updateGeometry(); // While hidden, a tab bar does not tell its layout, which may still take it for empty.

    if (m_shown && m_shown != wanted && m_shown->parentWidget() == m_holder) {
        m_holder->layout()->removeWidget(m_shown);
        m_shown->hide();
    }
    m_shown = wanted;
    if (wanted && m_holder->layout()->indexOf(wanted) < 0) {
        m_holder->layout()->addWidget(wanted);
        wanted->show();
    }
}

} // namespace rb
