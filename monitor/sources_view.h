#pragma once

#include "runtime/workspace.h"
#include "ui/grid_view.h"
#include "ui/pacer.h"

namespace rb {

/// Lists the ladder and each display, and says whether it gives values.
class SourcesView : public QWidget {
    Q_OBJECT

public:
    /// `linkActions` act on the link that setLink() names.
    SourcesView(Workspace& workspace, const QList<QAction*>& linkActions);

    void setLink(const LinkSession* link);

Q_SIGNALS:
    void chosen(const rb::DeviceId& device);

private:
    QString stateOf(const DeviceId& device) const;
    bool isLive(const DeviceId& device) const;

    Workspace& m_workspace;
    QList<DeviceId> m_ids;
    GridModel* m_model = nullptr;
    QLabel* m_link;
    Pacer m_pacer;
};

} // namespace rb
