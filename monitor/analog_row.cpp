#include "monitor/analog_row.h"

#include "ui/look.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QSlider>

#include <bit>

namespace rb {
namespace {

/// That of a converter with ten bits.
constexpr int usualFullScale = 1023;

} // namespace

AnalogRow::AnalogRow(Operand signal, const QString& name, QGridLayout& grid)
    : QObject(grid.parentWidget()), m_signal(signal), m_name(name) {
    const int row = grid.rowCount();
    QLabel* label = makeLabel(name == signal.toString() ? name : name + " (" + signal.toString() + ')');
    label->setWordWrap(false);
    grid.addWidget(label, row, 0);
    if (signal.area == Area::AnalogIn)
        makeInput(grid, row);
    else
        makeOutput(grid, row);
}

void AnalogRow::makeInput(QGridLayout& grid, int row) {
    m_slider = new QSlider(Qt::Horizontal);
    m_slider->setRange(0, usualFullScale);
    m_slider->setPageStep(50);
    m_number = new QLineEdit;
    m_number->setAlignment(Qt::AlignRight);
    m_number->setFixedWidth(m_number->fontMetrics().horizontalAdvance("100.0 %") + 16);
    for (QWidget* control : QList<QWidget*>{m_slider, m_number}) {
        control->setObjectName(m_signal.toString());
        control->setAccessibleName(m_name);
    }
    grid.addWidget(m_slider, row, 1);
    grid.addWidget(m_number, row, 2);
    connect(m_slider, &QSlider::valueChanged, this, [this](int value) { Q_EMIT valueChosen(m_signal, value); });
    connect(m_number, &QLineEdit::editingFinished, this, &AnalogRow::takeTyped);
}

void AnalogRow::makeOutput(QGridLayout& grid, int row) {
    m_bar = new QProgressBar;
    m_bar->setRange(0, analogOutMax);
    m_bar->setTextVisible(false);
    m_bar->setFixedHeight(12); // Else an empty one looks like a field to type in.
    m_bar->setObjectName(m_signal.toString());
    m_bar->setAccessibleName(m_name);
    m_share = new QLabel;
    m_share->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_share->setFixedWidth(m_share->fontMetrics().horizontalAdvance("100.0 %") + 16);
    grid.addWidget(m_bar, row, 1);
    grid.addWidget(m_share, row, 2);
}

void AnalogRow::takeTyped() {
    if (!m_number->isModified())
        return;
    m_number->setModified(false);
    if (const auto value = parseValueFor(m_signal, m_number->text(), m_name)) {
        Q_EMIT valueChosen(m_signal, *value);
    } else {
        m_number->setText(QString::number(m_slider->value()));
        Q_EMIT failed(value.error());
    }
    m_number->selectAll();
}

void AnalogRow::show(const LiveValues& live) {
    const int value = live.value(m_signal).value_or(0);
    if (m_bar) {
        m_bar->setValue(value);
        m_share->setText(QString::number(100.0 * value / analogOutMax, 'f', 1) + " %");
        return;
    }
    const bool isForced = live.forceOver(m_signal).has_value();
    m_slider->setEnabled(!isForced);
    m_number->setEnabled(!isForced);
    const QSignalBlocker onlyShown(m_slider);
    // A larger value tells of a converter with more bits.
    if (value > m_slider->maximum())
        m_slider->setMaximum(int(std::bit_ceil(unsigned(value) + 1)) - 1);
    m_slider->setValue(value);
    if (const QString text = QString::number(value); !m_number->isModified() && m_number->text() != text)
        m_number->setText(text);
}

} // namespace rb
