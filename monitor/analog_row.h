#pragma once

#include "core/ladder/live_values.h"

class QGridLayout;
class QLabel;
class QLineEdit;
class QProgressBar;
class QSlider;

namespace rb {

/// One analogue signal in a row of a grid: an input as a slider and a number, or a PWM output as a bar.
class AnalogRow : public QObject {
    Q_OBJECT

public:
    /// It adds its widgets to the grid, whose widget owns them and it.
    AnalogRow(Operand signal, const QString& name, QGridLayout& grid);

    void show(const LiveValues& live);

Q_SIGNALS:
    void valueChosen(rb::Operand input, int value);
    void failed(const rb::Text& reason);

private:
    void makeInput(QGridLayout& grid, int row);
    void makeOutput(QGridLayout& grid, int row);
    void takeTyped();

    Operand m_signal;
    QString m_name;
    QSlider* m_slider = nullptr;
    QLineEdit* m_number = nullptr;
    QProgressBar* m_bar = nullptr;
    QLabel* m_share = nullptr;
};

} // namespace rb
