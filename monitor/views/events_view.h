#pragma once

#include "monitor/views/view_parts.h"
#include "ui/grid_view.h"
#include "ui/pacer.h"

#include <list>

namespace rb {

/// Lists interrupts, screen changes, writes, and the loss and return of links, newest first.
class EventsView : public QWidget {
    Q_OBJECT
public:
    explicit EventsView(SourceHub& hub);

private:
    int count() const;
    const Event& at(int row) const;
    void followScreens();

    SourceHub& m_hub;
    std::list<Feed> m_feeds;
    QAction* m_following;
    bool m_seen = false;
    GridModel* m_model = nullptr;
    Pacer m_pacer;
};

} // namespace rb
