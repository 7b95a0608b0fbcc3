#pragma once

#include "editor/ladder/ladder_scope.h"

#include <QToolBar>

class QComboBox;
class QLabel;

namespace rb {

/// The strip above an open block: its name, which of its instances is in view, and the way back.
class BlockBar : public QToolBar {
    Q_OBJECT

public:
    explicit BlockBar(LadderScope& scope);

    /// Null while the program is open, or if nothing calls the block.
    const LinkedInstance* instance() const;
    void showInstance(const QString& name);
    QAction* backAction() const { return m_back; }

Q_SIGNALS:
    /// Also when its memory may have moved.
    void instanceChanged();
    void backRequested();
    void variablesRequested();

private:
    void refresh();

    LadderScope& m_scope;
    QAction* m_back;
    QLabel* m_title;
    QComboBox* m_instances;
};

} // namespace rb
