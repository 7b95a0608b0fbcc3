#pragma once

#include "app/gui/pane_area.h"

#include <QMap>
#include <QSet>

class QSplitter;

namespace rb {

/// The panes of the job in hand. Each job remembers its own layout, and any pane can be opened in any job.
class WorkArea : public QWidget {
    Q_OBJECT

public:
    explicit WorkArea(Room room);

    /// It owns the pane's widget from then on.
    void add(const Pane& pane);
    QList<Pane> panes() const { return m_panes.values(); }
    PaneId idOf(const QWidget* widget) const;
    void addToCentreHeader(QWidget* widget);

    /// Around the centre and what is beside it, for messages to float over.
    QWidget* pages() const { return m_pages; }

    Job job() const { return m_job; }
    void setJob(Job job);
    Room room() const { return m_room; }

    /// Brings a pane to the front. If this job does not have it, the window goes to the job whose work it is.
    void reveal(PaneId pane);
    /// The same, but always in this job.
    void openHere(PaneId pane);
    /// If this job has it. It may stay idle.
    void prefer(PaneId pane);
    void close(PaneId pane);
    /// Shows the pane in front of the centre beside the others, or puts it back.
    void toggleSideBySide();

    /// Says which panes have nothing to say now. Where they are a usual part of the job, they then take no room, unless
    /// they have been asked for in this job and since forgetAsked().
    void setIdle(const QSet<PaneId>& idle);
    void forgetAsked();
    bool isInFront(PaneId pane) const;
    /// The pane in front of the centre.
    QWidget* centre() const;

    void resetLayout();
    void saveLayouts() const;

Q_SIGNALS:
    /// The job, or which panes are in front.
    void changed();

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { applySizes(); }
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    JobLayout& current() { return m_layouts.at(size_t(m_job)); }
    const JobLayout& current() const { return m_layouts.at(size_t(m_job)); }
    PaneArea* areaAt(Side side) const { return m_areas.at(size_t(side)); }
    void makeArea(Side side);
    void makeSplitters();
    QList<PaneId> shownAt(Side side) const;
    void moveTo(PaneId pane, Side side);
    void closeArea(Side side);
    void showMenu(PaneId pane, QPoint onScreen);
    void arrange();
    void applySizes();
    void noteSizes();

    Room m_room;
    QWidget* m_pages;
    Job m_job = Job::Program;
    std::array<JobLayout, allJobs.size()> m_layouts;
    QMap<PaneId, Pane> m_panes;
    QSet<PaneId> m_idle, m_asked;
    std::array<PaneArea*, allSides.size()> m_areas{};
    QSplitter *m_across = nullptr, *m_middle = nullptr, *m_centres = nullptr, *m_rights = nullptr;
    QAction* m_sideBySide = nullptr;
};

} // namespace rb
