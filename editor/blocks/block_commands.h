#pragma once

#include "editor/blocks/block_bar.h"
#include "editor/ladder/ladder_actions.h"

namespace rb {

/// The ladder editor's commands for function blocks: making one, giving a call its pins, and going in and out.
class BlockCommands : public QObject {
    Q_OBJECT

public:
    BlockCommands(LadderScope& scope, LadderView& view, BlockBar& bar, LadderActions& actions);

    /// The first makes a block. The others are for a call.
    const QList<QAction*>& actions() const { return m_actions; }
    /// Opens the program, or a block. False if something that is being typed is not valid.
    bool open(int block, const QString& instance = {});

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);

private:
    void makeBlock();
    void askPins();
    void renameInstance(const QString& from, const QString& to);
    void openCalled();
    void goBack();
    /// Says so if the cursor is not on the call of a block that exists.
    const LaidOutBlock* calledAtCursor();

    LadderScope& m_scope;
    LadderView& m_view;
    BlockBar& m_bar;
    QList<QAction*> m_actions;
    Place m_leftAt{0, 0, 0}; ///< The cursor in the program, when a block was opened.
};

} // namespace rb
