#pragma once

#include "app/gui/job_layout.h"

#include <QIcon>
#include <QWidget>

class QTabBar;

namespace rb {

struct Pane {
    PaneId id;
    QIcon icon;
    QString title;
    QWidget* widget = nullptr;
};

/// One part of the window: a row of tabs, over the pane that is in front. It knows nothing of jobs.
class PaneArea : public QWidget {
    Q_OBJECT

public:
    explicit PaneArea(bool showsIcons);

    /// A pane that it showed before is hidden, unless another area has taken it.
    void showPanes(const QList<Pane>& panes, std::optional<PaneId> front);
    std::optional<PaneId> front() const { return m_front; }
    /// At the right of the tabs, after those that were added before.
    void addToHeader(QWidget* widget);
    void setHeaderShown(bool shown) { m_header->setVisible(shown); }

Q_SIGNALS:
    void tabChosen(rb::layout::PaneId pane);
    void menuRequested(rb::layout::PaneId pane, QPoint onScreen);

private:
    bool m_showsIcons;
    QWidget* m_header;
    QTabBar* m_tabs;
    QWidget* m_holder;
    QList<PaneId> m_panes;
    std::optional<PaneId> m_front;
    QWidget* m_shown = nullptr;
};

} // namespace rb
