#pragma once

#include "comms/session/board_session.h"
#include "core/project/document.h"
#include "ui/settings_form.h"

class QToolButton;

class QComboBox;
class QLabel;

namespace rb {

/// Chooses the board's port, and for the virtual board shows its switches, lamps and reset button.
class BoardPanel : public QWidget {
    Q_OBJECT

public:
    BoardPanel(BoardSession& board, const Document& document, QWidget* parent = nullptr);

    /// As buttons at its top.
    void addCommands(const QList<QAction*>& actions);
    /// For a board whose program is not the project's any more.
    static QString outdatedText();

private:
    void makeForm();
    QWidget* makeFace();
    void refresh();
    void compareWithProject();

    BoardSession& m_board;
    const Document& m_document;
    SettingsForm* m_form = nullptr;
    QWidget* m_face = nullptr;
    QLabel* m_state;
    QLabel* m_outdated;
    QComboBox* m_channel;
    std::array<QToolButton*, 8> m_switches{};
    std::array<QLabel*, 8> m_lamps{}, m_lampNames{};
};

} // namespace rb
