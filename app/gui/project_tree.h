#pragma once

#include "app/gui/job_layout.h"
#include "editor/ladder/ladder_view.h"

#include <QTreeWidget>

namespace rb {

/// The project's sections with their commented rungs, its screens, its blocks and its tags. A click goes there. A tag
/// can be dragged onto the ladder or a screen, so it takes a double click.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProjectTree(const Document& document);

    /// A section folds here and on the ladder together, and has these commands in its menu.
    void followLadder(LadderView& view, const QList<QAction*>& sectionActions);
    void showBranchesFor(Job job);

Q_SIGNALS:
    void placeRequested(const rb::Place& place);

protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

private:
    void fill();
    void fillLadder();
    void fillBlocks();
    void showOpenBlock();
    void showFolds();
    void go(const QTreeWidgetItem* item, bool activated);

    const Document& m_document;
    LadderView* m_ladder = nullptr;
    Job m_job = Job::Program;
};

} // namespace rb
