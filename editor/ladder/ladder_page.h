#pragma once

#include "editor/ladder/find_bar.h"

namespace rb {

/// The ladder editor with its commands, for editing and for a running program. A null action in a list is a separator.
class LadderPage : public QWidget {
    Q_OBJECT

public:
    explicit LadderPage(ProjectEditor& editor, QWidget* parent = nullptr);

    LadderView& view() { return *m_view; }
    /// `clickToggles` only where a slip of the hand moves no machine.
    void setLive(LiveValues* live, bool clickToggles);

    const QList<QAction*>& clipboardActions() const { return m_clipboardActions; }
    const QList<QAction*>& rungActions() const { return m_rungActions; }
    const QList<QAction*>& zoomActions() const { return m_zoomActions; }
    const QList<QAction*>& liveActions() const { return m_liveActions; }

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);
    void watchRequested(const QString& name);
    void chartRequested(rb::Operand operand);
    void crossReferenceRequested(rb::Operand operand);

protected:
    void showEvent(QShowEvent* /*event*/) override { updateActions(); }
    void hideEvent(QHideEvent* /*event*/) override { updateActions(); }

private:
    enum class When { Always, Editing, Live };

    QAction* add(When when, const ActionSpec& spec, const std::function<void()>& run);
    void makeEditActions();
    void makeLiveActions();
    void updateActions();
    void showContextMenu(QPoint point);
    void editComment();
    /// The operand of the cell at the cursor that a person would mean: its bit, or the word that it writes.
    std::optional<Operand> operandAtCursor() const;
    void toggle();
    void askValue(bool forces);
    void explainBlockage();
    void report(const Result<void>& outcome);

    LadderView* m_view;
    FindBar* m_findBar;
    QList<std::pair<When, QAction*>> m_actions;
    QList<QAction*> m_clipboardActions, m_rungActions, m_zoomActions, m_liveActions, m_lookUpActions;
    bool m_clickToggles = false;
};

} // namespace rb
