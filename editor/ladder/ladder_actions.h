#pragma once

#include "editor/ladder/ladder_view.h"
#include "ui/look.h"

namespace rb {

/// Makes the commands of a ladder editor, and enables each only while it can act.
class LadderActions {
public:
    enum class When { Always, Editable, Live };

    /// Their keys work within `page`.
    LadderActions(QWidget& page, const LadderView& view) : m_page(page), m_view(view) {}

    QAction* add(When when, const ActionSpec& spec, const std::function<void()>& run);
    void update() const;

private:
    QWidget& m_page;
    const LadderView& m_view;
    QList<std::pair<When, QAction*>> m_actions;
};

} // namespace rb
