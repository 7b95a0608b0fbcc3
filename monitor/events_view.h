#pragma once

#include "monitor/view_parts.h"
#include "ui/grid_view.h"
#include "ui/pacer.h"

namespace rb {

/// Lists interrupts, screen changes, writes, and the loss and return of links, newest first.
class EventsView : public QWidget {
    Q_OBJECT
public:
    explicit EventsView(Workspace& workspace);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    bool isNarrow() const;
    void refresh();
    int count() const;
    const Event& at(int row) const;

    Workspace& m_workspace;
    QAction* m_following;
    GridModel* m_model = nullptr;
    GridView* m_view = nullptr;
    Pacer m_pacer;
};

} // namespace rb
