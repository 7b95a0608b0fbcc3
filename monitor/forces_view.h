#pragma once

#include "runtime/workspace.h"
#include "ui/grid_view.h"

namespace rb {

/// Lists everything that is forced, so that no force is forgotten.
class ForcesView : public QWidget {
    Q_OBJECT

public:
    /// `commands` force and release what `aimed` names.
    ForcesView(const Workspace& workspace, const QList<QAction*>& commands);
    ~ForcesView() override;

    void setController(LiveValues* live);

Q_SIGNALS:
    void counted(int forces);
    /// The selected forces, from when one is selected until the focus leaves the pane; then no list. It is empty after
    /// a release, so that a second click cannot fall on what is at the ladder's cursor.
    void aimed(const std::optional<QList<rb::Operand>>& operands);
    void failed(const rb::Text& reason);

private:
    QList<GridColumn> columns(const Workspace& workspace) const;
    void refresh();
    void aimAtSelection();
    void endAiming();
    void release(const QList<int>& rows);

    QPointer<LiveValues> m_live;
    std::vector<std::pair<Operand, int>> m_forces;
    GridModel* m_model;
    GridView* m_view;
};

} // namespace rb
