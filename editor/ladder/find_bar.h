#pragma once

#include "editor/ladder/ladder_view.h"

#include <QToolBar>

class QLineEdit;

namespace rb {

/// Finds text, tags and operands in the ladder, and replaces whole operands.
class FindBar : public QToolBar {
    Q_OBJECT

public:
    FindBar(ProjectEditor& editor, LadderView& view);

    void open();
    void findNext(int direction);
    void replace(bool everywhere);

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);

private:
    bool matches(const Rung& rung, int cell, const std::optional<Operand>& sought) const;

    ProjectEditor& m_editor;
    LadderView& m_view;
    QLineEdit* m_find;
    QLineEdit* m_replacement;
};

} // namespace rb
