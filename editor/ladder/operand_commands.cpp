#include "editor/ladder/operand_commands.h"

#include <QInputDialog>

namespace rb {

OperandCommands::OperandCommands(LadderView& view, LadderActions& actions) : QObject(&view), m_view(view) {
    makeLiveActions(actions);
    makeLookUpActions(actions);
    connect(&view, &LadderView::poked, this, &OperandCommands::poke);
}

std::function<void()> OperandCommands::withOperand(const std::function<void(Operand)>& use) {
    return [this, use] {
        if (const auto operand = operandAtCursor())
            use(*operand);
        else
            Q_EMIT told(Tone::Muted, m_view.elementAtCursor().op == Op::Call
                                         ? tr("Click beside one of the call's pins first.")
                                         : tr("Put the cursor on an element that has an operand."));
    };
}

std::function<void()> OperandCommands::withOperandsToForce(const std::function<void(Operand)>& use) {
    return [this, use] {
        if (!m_aimedAt)
            return withOperand(use)();
        const QList<Operand> operands = *m_aimedAt; // A release changes the list.
        if (operands.isEmpty())
            Q_EMIT told(Tone::Muted, tr("Select a force in the list, or an element on the ladder."));
        for (const Operand operand : operands) {
            // The list is the whole program's, and an open instance reaches only its own variables.
            const Operand own =
                m_instanceStart && m_view.scope().block() >= 0 ? m_instanceStart->movedBack(operand) : operand;
            if (operand.isInBlock() && !own.isInBlock())
                Q_EMIT told(Tone::Muted, tr("That force belongs to another instance. Go back to the program first."));
            else if (m_view.live())
                use(own);
        }
    };
}

void OperandCommands::makeLiveActions(LadderActions& actions) {
    const auto addForcing = [&](const ActionSpec& spec, const std::function<void(Operand)>& use) {
        return actions.add(LadderActions::When::Live, spec, withOperandsToForce(use));
    };
    const auto add = [&](const ActionSpec& spec, const std::function<void(Operand)>& use) {
        return actions.add(LadderActions::When::Live, spec, withOperand(use));
    };
    m_forceActions = {
        addForcing({"force-on", tr("Force on"), tr("Hold the bit at the cursor on, whatever the program does"),
                    Qt::CTRL | Qt::SHIFT | Qt::Key_N},
                   [this](Operand operand) { forceBit(operand, true); }),
        addForcing({"force-off", tr("Force off"), tr("Hold the bit at the cursor off, whatever the program does"),
                    Qt::CTRL | Qt::SHIFT | Qt::Key_F},
                   [this](Operand operand) { forceBit(operand, false); }),
        addForcing({"unlock", tr("Release"), tr("End the force on the operand"), Qt::CTRL | Qt::SHIFT | Qt::Key_E},
                   [this](Operand operand) { report(m_view.live()->force(operand, std::nullopt)); })};
    m_liveActions = m_forceActions;
    m_liveActions << addForcing({"lock", tr("Force to a value…"),
                                 tr("Hold the operand at a value, whatever the program does")},
                                [this](Operand operand) { askValue(operand, true); })
                  << nullptr
                  << add({"toggle", tr("Toggle"), tr("Turn the bit at the cursor on or off"), Qt::CTRL | Qt::Key_T},
                         [this](Operand operand) { toggle(operand); })
                  << add({"edit", tr("Set value…"), tr("Give the operand a value, which the program may change again")},
                         [this](Operand operand) { askValue(operand, false); })
                  << actions.add(LadderActions::When::Live,
                                 {"why", tr("Why is this off?"),
                                  tr("Mark what keeps power from the element at the cursor"), Qt::CTRL | Qt::Key_W},
                                 [this] { explainBlockage(); });
}

void OperandCommands::makeLookUpActions(LadderActions& actions) {
    const auto add = [&](const ActionSpec& spec, const std::function<void(Operand)>& use) {
        m_lookUpActions << actions.add(LadderActions::When::Always, spec, withOperand([this, use](Operand own) {
                                           if (const auto operand = inProgram(own))
                                               use(*operand);
                                       }));
    };
    add({"watch", tr("Add to watch list"), tr("Show the operand's value in the watch table")},
        [this](Operand operand) { Q_EMIT watchRequested(m_view.scope().whole().document().tags().nameOf(operand)); });
    add({"chart", tr("Add to timing chart"), tr("Draw the operand over time while simulating")},
        [this](Operand operand) { Q_EMIT chartRequested(operand); });
    add({"list", tr("Where is this used?"), tr("List what reads and what writes the operand"), Qt::CTRL | Qt::Key_U},
        [this](Operand operand) { Q_EMIT crossReferenceRequested(operand); });
}

std::optional<Operand> OperandCommands::operandAtCursor() const {
    const Element& element = m_view.elementAtCursor();
    if (const auto pin = m_view.document().tags().resolve(m_view.chosenPinOperand()); pin && !pin->isConstant())
        return *pin;
    const QList<Param>& params = element.info().params;
    for (qsizetype i = std::max<qsizetype>(params.indexOf(Param::WordTarget), 0);
         i < params.size() && takesOperand(params[i]); ++i)
        if (const auto operand = m_view.document().tags().resolve(element.args[i]); operand && !operand->isConstant())
            return params[i] == Param::Bit ? operand->asBit() : *operand;
    return std::nullopt;
}

/// A block's own operand means nothing outside it, so it stands for that of the instance in view.
std::optional<Operand> OperandCommands::inProgram(Operand operand) {
    if (m_view.scope().block() < 0)
        return operand;
    if (m_instanceStart)
        return m_instanceStart->moved(operand);
    Q_EMIT told(Tone::Muted, tr("Nothing calls this block yet, so its variables have no values."));
    return std::nullopt;
}

void OperandCommands::report(const Result<void>& outcome) {
    m_view.setHighlights({});
    if (outcome && m_view.live() && m_view.live()->isPaused())
        Q_EMIT told(Tone::Muted,
                    tr("The simulation is paused, so the rest of the ladder has not reacted yet. F11 runs one scan."));
    else
        Q_EMIT told(Tone::Error, outcome ? QString() : outcome.error().toString());
}

/// Only in a simulation, where a slip of the hand moves no machine.
void OperandCommands::poke(bool byMouse) {
    const auto operand = operandAtCursor();
    if (m_view.isEditable() && operand && operand->isBit() && (!byMouse || operand->isInput()))
        toggle(*operand);
}

void OperandCommands::toggle(Operand operand) {
    const auto value = m_view.live()->value(operand);
    if (!operand.isBit() || !value)
        return askValue(operand, false);
    const Result<void> outcome = m_view.live()->setValue(operand, *value == 0 ? 1 : 0);
    report(outcome);
    if (const Tag* own = m_view.document().tags().naming(operand); outcome && own && own->role == Tag::Role::Input)
        Q_EMIT told(Tone::Muted,
                    tr("If the call gives this input, it copies it in again in the next scan. To hold it, force it."));
}

void OperandCommands::forceBit(Operand operand, bool on) {
    if (operand.isBit())
        return report(m_view.live()->force(operand, on ? 1 : 0));
    report(m_view.live()->checkForce(operand).and_then([&]() -> Result<void> {
        return fail(Text::tr("%1 is a word. Use \"Force to a value\".").arg(m_view.document().tags().nameOf(operand)));
    }));
}

void OperandCommands::askValue(Operand operand, bool forces) {
    const QPointer<LiveValues> live = m_view.live();
    if (const auto possible = live->checkForce(operand); forces && !possible)
        return report(possible);
    const QString name = m_view.document().tags().nameOf(operand);
    bool accepted = false;
    const QString question = plainToolTip(tr("The value for %1:").arg(name));
    const QString text =
        QInputDialog::getText(&m_view, forces ? tr("Force") : tr("Set value"), question, QLineEdit::Normal,
                              valueText(operand, live->value(operand).value_or(0)), &accepted);
    if (!accepted || !live || live != m_view.live())
        return;
    const auto outcome = parseValueFor(operand, text, name).and_then([&](int value) {
        return forces ? live->force(operand, value) : live->setValue(operand, value);
    });
    report(outcome);
}

/// No master control comes before a block's first rung, so only the call can keep power from that.
bool OperandCommands::isInUnpoweredCall() const {
    for (int rung = 0; rung < m_view.rungCount() && m_view.scope().block() >= 0; ++rung)
        if (const RungFlow flow = m_view.live()->flow(rung); !flow.empty())
            return !flow.front().powered;
    return false;
}

void OperandCommands::explainBlockage() {
    const Place at = m_view.cursor();
    const RungFlow flow = m_view.live()->flow(at.rung);
    if (flow.empty() || !m_view.elementAtCursor().isInstruction())
        return Q_EMIT told(Tone::Muted, tr("Put the cursor on a coil of a rung that has run."));
    if (isInUnpoweredCall())
        return Q_EMIT told(
            Tone::Muted,
            tr("The call of this instance has no power, so none of its rungs runs. Go back to the call, and ask there."));
    Blockage blockage =
        findBlockage(m_view.document().checked().program().rungs[at.rung]->network, flow, at.row, at.column);
    QStringList names;
    for (Place& place : blockage.elements) {
        place.rung = at.rung;
        names << m_view.rung(at.rung).element(place.row, place.column).toString({}).trimmed();
    }
    m_view.setHighlights(blockage.elements);
    if (blockage.railIsOff)
        names << tr("the master control (MC) above");
    if (names.isEmpty() && m_view.elementAtCursor().op == Op::Call)
        return Q_EMIT told(Tone::Muted,
                           tr("The call has power. To see why an output is off, open the block and ask at its coil."));
    Q_EMIT told(Tone::Muted,
                names.isEmpty()
                    ? tr("Nothing blocks it: it has power. If its bit is off, a later rung or a force changes it.")
                    : tr("Power is blocked by: %1").arg(names.join(", ")));
}

} // namespace rb
