#include "editor/ladder/ladder_actions.h"

#include <QAction>

namespace rb {

QAction* LadderActions::add(When when, const ActionSpec& spec, const std::function<void()>& run) {
    QAction* action = makeAction(&m_page, spec, run);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    m_page.addAction(action);
    m_actions << std::pair(when, action);
    return action;
}

void LadderActions::update() const {
    const bool usable = m_page.isVisible() && !m_view.isTyping();
    for (const auto& [when, action] : m_actions) {
        const bool fitsMode = when == When::Live ? m_view.live() != nullptr : m_view.isEditable();
        action->setEnabled(usable && (when == When::Always || fitsMode));
    }
}

} // namespace rb
