#include "monitor/signals_view.h"

#include "monitor/analog_row.h"
#include "monitor/terminal_view.h"
#include "ui/look.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

namespace rb {

SignalsView::SignalsView(Workspace& workspace)
    : m_workspace(workspace), m_analog(new QScrollArea), m_terminal(new TerminalView(workspace.simulator)),
      m_hint(makeLabel(
          tr("Simulate a ladder that has analogue inputs, PWM outputs or text on the UART, and they appear here."),
          Tone::Muted)) {
    m_analog->setWidgetResizable(true);
    m_analog->setFrameShape(QFrame::NoFrame);
    m_hint->setAlignment(Qt::AlignCenter);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 2, 2, 2);
    for (QWidget* part : QList<QWidget*>{m_analog, m_terminal, m_hint})
        row->addWidget(part, 1);
    connect(&workspace.simulator, &Simulator::updated, this, &SignalsView::refresh);
    connect(&workspace, &Workspace::modeChanged, this, &SignalsView::followProgram);
    connect(&workspace.editor.document(), &Document::changed, this, [this](const Change& change) {
        if (change.affectsProgram())
            followProgram();
    });
    m_needs = needsOfSimulation();
    arrange();
}

SignalsView::Needs SignalsView::needsOfSimulation() const {
    Needs needs;
    if (m_workspace.mode() != Workspace::Mode::Simulate)
        return needs;
    for (const auto& rung : m_workspace.simulator.timeline().now().program().allRungs()) {
        for (const Use& use : rung->uses)
            if (use.operand.isAnalog())
                needs.analog[use.operand] = m_workspace.runningTags().nameOf(use.operand);
        for (const Step& step : rung->network.steps) {
            needs.sendsText = needs.sendsText || step.op == Op::Send || step.op == Op::PutChar;
            needs.takesText = needs.takesText || step.op == Op::GetChar;
        }
    }
    return needs;
}

void SignalsView::followProgram() {
    const Needs needs = needsOfSimulation();
    if (std::exchange(m_needs, needs) == needs)
        return;
    arrange();
    Q_EMIT useChanged();
}

void SignalsView::arrange() {
    // A number that is half typed must not be taken as its field loses the focus.
    for (const AnalogRow* row : std::exchange(m_rows, {}))
        row->disconnect(this);
    auto* content = new QWidget;
    auto* grid = new QGridLayout(content);
    grid->setContentsMargins(6, 2, 6, 2);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    for (const auto& [signal, name] : m_needs.analog) {
        m_rows << new AnalogRow(signal, name, *grid);
        connect(m_rows.last(), &AnalogRow::valueChosen, this, &SignalsView::setInput);
        connect(m_rows.last(), &AnalogRow::failed, this, &SignalsView::failed);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    if (QWidget* before = m_analog->takeWidget())
        before->deleteLater();
    m_analog->setWidget(content);
    m_analog->setVisible(!m_rows.isEmpty());
    m_terminal->setVisible(m_needs.sendsText || m_needs.takesText);
    m_terminal->setTakesText(m_needs.takesText);
    m_hint->setVisible(!hasUse());
    refresh();
}

void SignalsView::setInput(Operand input, int value) {
    if (m_workspace.mode() != Workspace::Mode::Simulate)
        return;
    if (const auto taken = m_workspace.live()->setValue(input, value); !taken)
        Q_EMIT failed(taken.error());
}

void SignalsView::refresh() {
    if (!isVisible())
        return;
    for (AnalogRow* row : std::as_const(m_rows))
        row->show(m_workspace.simulator);
    m_terminal->refresh();
}

} // namespace rb
