#pragma once

#include "core/screens/panel_engine.h"

#include <QFrame>

class QLabel;
class QLineEdit;

namespace rb {

/// The keys for one numeric entry. It uses signs and no words, as the operator's language is not the program's.
class Keypad : public QFrame {
    Q_OBJECT
public:
    Keypad(PanelEngine& engine, const PanelItem& item, QWidget* parent);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* /*event*/) override {}

private:
    void enter();

    PanelEngine& m_engine;
    QString m_range;
    QLabel* m_limits;
    QLineEdit* m_field;
};

} // namespace rb
