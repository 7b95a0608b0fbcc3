#pragma once

#include "editor/ladder/ladder_actions.h"

namespace rb {

/// The commands for the operand at a ladder's cursor: setting and forcing it, and finding it elsewhere.
class OperandCommands : public QObject {
    Q_OBJECT

public:
    OperandCommands(LadderView& view, LadderActions& actions);

    /// Force on, Force off and Release.
    const QList<QAction*>& forceActions() const { return m_forceActions; }
    /// Those, and the others for a running program. A null action is a separator.
    const QList<QAction*>& liveActions() const { return m_liveActions; }
    const QList<QAction*>& lookUpActions() const { return m_lookUpActions; }

    /// Turns the commands that force to these operands, or with no list back to the one at the cursor.
    void aimForcesAt(const std::optional<QList<Operand>>& operands) { m_aimedAt = operands; }

    /// While a block is open: where the instance in view has its memory.
    void setInstanceStart(const std::optional<Frame>& start) { m_instanceStart = start; }

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);
    void watchRequested(const QString& name);
    void chartRequested(rb::Operand operand);
    void crossReferenceRequested(rb::Operand operand);

private:
    /// The operand of the cell at the cursor that a person would mean: its bit, or the word that it writes.
    std::optional<Operand> operandAtCursor() const;
    std::optional<Operand> inProgram(Operand operand);
    std::function<void()> withOperand(const std::function<void(Operand)>& use);
    std::function<void()> withOperandsToForce(const std::function<void(Operand)>& use);
    void makeLiveActions(LadderActions& actions);
    void makeLookUpActions(LadderActions& actions);
    void poke(bool byMouse);
    void toggle(Operand operand);
    void forceBit(Operand operand, bool on);
    void askValue(Operand operand, bool forces);
    bool isInUnpoweredCall() const;
    void explainBlockage();
    void report(const Result<void>& outcome);

    LadderView& m_view;
    QList<QAction*> m_forceActions, m_liveActions, m_lookUpActions;
    std::optional<QList<Operand>> m_aimedAt;
    std::optional<Frame> m_instanceStart;
};

} // namespace rb
