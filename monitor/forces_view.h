#pragma once

#include "core/ladder/live_values.h"
#include "core/project/document.h"
#include "ui/grid_view.h"

namespace rb {

/// Lists everything that is forced, so that no force is forgotten.
class ForcesView : public QWidget {
    Q_OBJECT

public:
    /// `commands` force and release what is at the ladder's cursor.
    ForcesView(const Document& document, const QList<QAction*>& commands);

    void setController(LiveValues* live);

Q_SIGNALS:
    void counted(int forces);
    void failed(const rb::Text& reason);

private:
    void refresh();
    void release(const QList<int>& rows);

    QPointer<LiveValues> m_live;
    std::vector<std::pair<Operand, int>> m_forces;
    GridModel* m_model;
};

} // namespace rb
