#pragma once

#include "core/ladder/sections.h"
#include "editor/ladder/ladder_actions.h"

namespace rb {

/// The commands that name, move and fold the section at a ladder's cursor.
class SectionCommands : public QObject {
    Q_OBJECT

public:
    SectionCommands(LadderView& view, LadderActions& actions);

    /// The first starts a section.
    const QList<QAction*>& actions() const { return m_actions; }

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);

private:
    std::function<void()> withSection(const std::function<void(const LadderSection&)>& use);
    void askName(int rung);
    void foldAll();

    LadderView& m_view;
    QList<QAction*> m_actions;
};

} // namespace rb
