#pragma once

#include "core/ladder/simulator.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace rb {

/// The other end of the simulator's UART: the text that the ladder has sent up to the present scan, and a line to type.
class TerminalView : public QWidget {
    Q_OBJECT

public:
    explicit TerminalView(Simulator& simulator);

    void refresh();
    /// Typing is of use only to a ladder that reads it.
    void setTakesText(bool takes);

private:
    void sendLine();

    Simulator& m_simulator;
    QByteArray m_shown;
    QPlainTextEdit* m_text;
    QWidget* m_entry;
    QLineEdit* m_line;
    QComboBox* m_ending;
};

} // namespace rb
