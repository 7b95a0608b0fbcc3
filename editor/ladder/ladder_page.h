#pragma once

#include "core/ladder/instance_values.h"
#include "editor/blocks/block_commands.h"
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
    ~LadderPage() override;

    LadderView& view() { return *m_view; }
    const OperandCommands& operands() const { return *m_operands; }
    void setLive(LiveValues* live, bool simulated);
    const LadderScope& scope() const { return m_scope; }
    /// The cursor, with the open block.
    Place place() const;
    /// Of the open block. Empty if there is none.
    QString instanceName() const { return m_blockBar->instance() ? m_blockBar->instance()->name : QString(); }
    /// Opens the place's block, or the program, and puts the cursor there if it names a rung. False if something that
    /// is being typed is not valid.
    bool goTo(const Place& place, const QString& instance = {});

    const QList<QAction*>& clipboardActions() const { return m_clipboardActions; }
    QList<QAction*> rungActions() const;
    const QList<QAction*>& sectionActions() const { return m_sections->actions(); }
    const QList<QAction*>& viewActions() const { return m_viewActions; }

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);
    void variablesRequested(int block);

protected:
    void showEvent(QShowEvent* /*event*/) override { updateActions(); }
    void hideEvent(QHideEvent* event) override;

private:
    void makeClipboardActions();
    void makeElementActions();
    void makeRungActions();
    void makeViewActions();
    QMenu* makeInsertMenu();
    void fillWithCalls(QMenu* menu);
    QToolBar* makeButtons();
    void followInstance();
    void updateActions();
    void showKinds();
    void showContextMenu(QPoint point);
    void editComment();

    LadderScope m_scope;
    LadderView* m_view;
    BlockBar* m_blockBar;
    FindBar* m_findBar;
    LadderActions m_actions;
    OperandCommands* m_operands;
    SectionCommands* m_sections;
    BlockCommands* m_blocks;
    QPointer<LiveValues> m_live; ///< Of the whole program.
    bool m_simulated = false;
    std::unique_ptr<InstanceValues> m_instanceValues;
    QList<QAction*> m_clipboardActions, m_elementActions, m_rungActions, m_viewActions;
    QAction *m_find = nullptr, *m_delete = nullptr, *m_comment = nullptr, *m_insertRung = nullptr;
    QList<QAction*> m_kinds; ///< Buttons for the kinds that the element at the cursor can take.
    QList<Op> m_shownKinds;
    QAction* m_heldHint = nullptr;
};

} // namespace rb
