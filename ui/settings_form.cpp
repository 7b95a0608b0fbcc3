#include "ui/settings_form.h"

#include "ui/look.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QWheelEvent>

namespace rb {
namespace {

/// Scrolling down a form must not change the settings that pass under the pointer.
class SteadyComboBox : public QComboBox {
public:
    SteadyComboBox() {
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(8);
        setFocusPolicy(Qt::StrongFocus);
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

// Not a QFormLayout: in Qt 6.4, showing one of its hidden rows can write past the end of an array.
SettingsForm::SettingsForm(Getter get, Setter set, QWidget* parent)
    : QWidget(parent), m_get(std::move(get)), m_set(std::move(set)), m_columns(new QHBoxLayout(this)) {
    m_columns->setContentsMargins(8, 6, 8, 6);
    m_columns->setSpacing(16);
    startColumn();
}

void SettingsForm::startColumn() {
    m_layout = new QGridLayout;
    m_layout->setHorizontalSpacing(8);
    m_layout->setVerticalSpacing(4);
    m_layout->setColumnStretch(1, 1);
    m_columns->addLayout(m_layout, 1);
    m_rowsInColumn = 0;
}

void SettingsForm::addRow(const QString& name, const QString& label, QWidget* field) {
    field->setObjectName(name);
    field->setAccessibleName(label);
    const int line = 2 * m_rowsInColumn++;
    Row& row = m_rows[name] = {field, makeLabel({}, Tone::Error)};
    if (qobject_cast<QCheckBox*>(field)) {
        m_layout->addWidget(field, line, 0, 1, 2);
    } else {
        row.label = new QLabel(label);
        row.label->setBuddy(field);
        m_layout->addWidget(row.label, line, 0);
        m_layout->addWidget(field, line, 1);
    }
    m_layout->addWidget(row.reason, line + 1, 0, 1, 2);
    row.reason->hide();
    showValue(row, {});
    // Spare height goes below the last row.
    m_layout->setRowStretch(line, 0);
    m_layout->setRowStretch(line + 2, 1);
}

void SettingsForm::addText(const QString& name, const QString& label, const QString& hint) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(hint);
    connect(field, &QLineEdit::editingFinished, this, [this, name] { take(name); });
    addRow(name, label, field);
}

void SettingsForm::addChoice(const QString& name, const QString& label, const Choices& choices) {
    auto* box = new SteadyComboBox;
    for (const auto& [value, text] : choices)
        box->addItem(text, value);
    connect(box, &QComboBox::activated, this, [this, name] { take(name); });
    addRow(name, label, box);
}

void SettingsForm::addSuggested(const QString& name, const QString& label, const QStringList& suggestions) {
    auto* box = new SteadyComboBox;
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr);
    box->addItems(suggestions);
    connect(box, &QComboBox::activated, this, [this, name] { take(name); });
    connect(box->lineEdit(), &QLineEdit::editingFinished, this, [this, name] { take(name); });
    addRow(name, label, box);
}

void SettingsForm::addFlag(const QString& name, const QString& label) {
    auto* box = new QCheckBox(label);
    connect(box, &QCheckBox::clicked, this, [this, name] { take(name); });
    addRow(name, label, box);
}

void SettingsForm::setSuggestions(const QString& name, const QStringList& suggestions) {
    auto* box = static_cast<QComboBox*>(m_rows.value(name).field);
    if (std::exchange(m_suggestions[name], suggestions) == suggestions)
        return;
    const QString typed = box->currentText();
    box->clear();
    box->addItems(suggestions);
    box->setEditText(typed);
}

QString SettingsForm::valueOf(const QWidget* field) {
    if (const auto* box = qobject_cast<const QComboBox*>(field))
        return box->isEditable() ? box->currentText().trimmed() : box->currentData().toString();
    if (const auto* flag = qobject_cast<const QCheckBox*>(field))
        return flag->isChecked() ? "on" : "off";
    return static_cast<const QLineEdit*>(field)->text().trimmed();
}

void SettingsForm::showValue(Row& row, const QString& value) {
    QWidget* field = row.field;
    if (auto* box = qobject_cast<QComboBox*>(field)) {
        if (box->isEditable())
            box->setEditText(value);
        else
            box->setCurrentIndex(box->findData(value));
    } else if (auto* flag = qobject_cast<QCheckBox*>(field))
        flag->setChecked(value == "on");
    else
        static_cast<QLineEdit*>(field)->setText(value);
    row.shown = value;
    row.untouched = valueOf(field);
}

void SettingsForm::take(const QString& name) {
    Row& row = m_rows[name];
    const QString value = valueOf(row.field);
    if (value == row.untouched && !row.refused)
        return;
    row.refused = false;
    row.reason->hide();
    const auto taken = m_set(name, value);
    if (taken)
        return showValue(row, m_get(name));
    row.refused = true;
    row.reason->setText(taken.error().toString());
    row.reason->show();
}

void SettingsForm::refresh(const std::function<bool(const QString&)>& applies, const QMap<QString, Text>& reasons) {
    for (auto row = m_rows.begin(); row != m_rows.end(); ++row) {
        if (const QString value = m_get(row.key()); value != row->shown) {
            showValue(*row, value);
            row->refused = false;
        }
        if (!row->refused)
            row->reason->setText(reasons.value(row.key()).toString());
        const bool faulty = !row->reason->text().isEmpty();
        const bool shown = faulty || !applies || applies(row.key());
        row->field->setVisible(shown);
        if (row->label)
            row->label->setVisible(shown);
        row->reason->setVisible(faulty);
    }
}

QString SettingsForm::dropTyping() {
    QString refusal;
    for (auto row = m_rows.begin(); row != m_rows.end(); ++row) {
        showValue(*row, m_get(row.key()));
        if (std::exchange(row->refused, false))
            refusal = row->reason->text();
    }
    return refusal;
}

bool SettingsForm::finishEditing() {
    for (const QString& name : m_rows.keys())
        take(name);
    return std::none_of(m_rows.begin(), m_rows.end(), [](const Row& row) { return row.refused; });
}

} // namespace rb
