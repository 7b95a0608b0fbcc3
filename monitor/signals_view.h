#pragma once

#include "runtime/workspace.h"

#include <QWidget>

class QLabel;
class QScrollArea;

namespace rb {

class AnalogRow;
class TerminalView;

/// The world outside the simulator, as far as the program uses it: analogue inputs, PWM outputs and the UART's text.
class SignalsView : public QWidget {
    Q_OBJECT

public:
    explicit SignalsView(Workspace& workspace);

    /// Whether a program is simulated that uses any of these.
    bool hasUse() const { return m_needs != Needs(); }

Q_SIGNALS:
    void useChanged();
    void failed(const rb::Text& reason);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    struct Needs {
        std::map<Operand, QString> analog; ///< With their names.
        bool sendsText = false, takesText = false;

        bool operator==(const Needs&) const = default;
    };

    Needs needsOfSimulation() const;
    void followProgram();
    void arrange();
    void setInput(Operand input, int value);
    void refresh();

    Workspace& m_workspace;
    Needs m_needs;
    QList<AnalogRow*> m_rows;
    QScrollArea* m_analog;
    TerminalView* m_terminal;
    QLabel* m_hint;
};

} // namespace rb
