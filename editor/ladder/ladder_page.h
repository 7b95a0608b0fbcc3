#pragma once

#include "editor/ladder/find_bar.h"
#include "editor/ladder/operand_commands.h"
#include "editor/ladder/section_commands.h"

class QMenu;
class QToolBar;

namespace rb {

/// The ladder editor with its commands, for editing and for a running program. A null action in a list is a separator.
class LadderPage : public QWidget {
    Q_OBJECT

public:
    explicit LadderPage(ProjectEditor& editor, QWidget* parent = nullptr);

    LadderView& view() { return *m_view; }
    const OperandCommands& operands() const { return *m_operands; }
    void setLive(LiveValues* live, bool simulated);

    const QList<QAction*>& clipboardActions() const { return m_clipboardActions; }
    QList<QAction*> rungActions() const;
    const QList<QAction*>& sectionActions() const { return m_sections->actions(); }
    const QList<QAction*>& viewActions() const { return m_viewActions; }

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);

protected:
    void showEvent(QShowEvent* /*event*/) override { updateActions(); }
    void hideEvent(QHideEvent* event) override;

private:
    void makeClipboardActions();
    void makeElementActions();
    void makeRungActions();
    void makeViewActions();
    QMenu* makeInsertMenu();
    QToolBar* makeButtons();
    void updateActions();
    void showKinds();
    void showContextMenu(QPoint point);
    void editComment();

    LadderView* m_view;
    FindBar* m_findBar;
    LadderActions m_actions;
    OperandCommands* m_operands;
    SectionCommands* m_sections;
    QList<QAction*> m_clipboardActions, m_elementActions, m_rungActions, m_viewActions;
    QAction *m_find = nullptr, *m_delete = nullptr, *m_comment = nullptr, *m_insertRung = nullptr;
    QList<QAction*> m_kinds; ///< Buttons for the kinds that the element at the cursor can take.
    QList<Op> m_shownKinds;
    QAction* m_heldHint = nullptr;
};

} // namespace rb
