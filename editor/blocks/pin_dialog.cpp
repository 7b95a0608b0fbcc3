#include "editor/blocks/pin_dialog.h"

#include "core/base/spelling.h"
#include "core/ladder/rung_check.h"
#include "editor/ladder/suggestions.h"
#include "ui/look.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace rb {

PinDialog::PinDialog(const Element& call, const FunctionBlock& block, const Checker& checked, QWidget* parent)
    : QDialog(parent), m_tags(checked.tags()), m_before(call), m_fault(makeLabel({}, Tone::Error)),
      m_instance(new QLineEdit(call.args.value(1))) {
    setWindowTitle(tr("Call of %1").arg(block.name));
    auto* pins = new QScrollArea;
    pins->setFrameShape(QFrame::NoFrame);
    pins->setWidgetResizable(true);
    pins->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    pins->setWidget(makePins(call, block, checked));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* open = buttons->addButton(tr("Open the block"), QDialogButtonBox::ResetRole);
    connect(open, &QPushButton::clicked, this, [this] { done(OpenBlock); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    if (!block.help.isEmpty())
        form->addRow(makeLabel(block.help));
    form->addRow(tr("Name of this instance"), m_instance);
    form->addRow(pins);
    form->addRow(makeLabel(
        tr("Choose or type a tag for each pin, or a number for an input. A new name becomes a tag. A pin may stay empty."),
        Tone::Muted));
    form->addRow(m_fault);
    form->addRow(buttons);
    constexpr int width = 720, roomAround = 180, mostHeight = 640;
    const QWidget* rows = pins->widget();
    resize(width, std::min(std::max(rows->heightForWidth(width - 40), rows->minimumSizeHint().height()) + roomAround,
                           mostHeight));
    if (!m_pins.isEmpty())
        m_pins.first().second->setFocus();
}

QWidget* PinDialog::makePins(const Element& call, const FunctionBlock& block, const Checker& checked) {
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins({});
    grid->setColumnStretch(3, 1);
    const TagIndex variables(block.variables, true);
    for (int index = 0; index < block.variables.size(); ++index) {
        const Tag& variable = block.variables[index];
        const auto own = variables.operandOf(index);
        if (!variable.isPin() || !own)
            continue;
        auto* field = new QComboBox;
        field->setEditable(true);
        field->setInsertPolicy(QComboBox::NoInsert);
        field->setCompleter(nullptr); // It would finish a new name into an old one.
        field->setFixedWidth(180);
        field->setAccessibleName(variable.name);
        for (const Suggestion& each : everySuggestion(pinParam(*own, variable.role == Tag::Role::Output), checked)) {
            field->addItem(each.text);
            field->setItemData(field->count() - 1, plainToolTip(each.note), Qt::ToolTipRole);
        }
        field->setCurrentIndex(-1);
        field->setEditText(pinValueOf(call, variable.name));
        if (variable.role == Tag::Role::Input)
            field->lineEdit()->setPlaceholderText(variable.initial.isEmpty() ? "0" : variable.initial);
        const int row = int(m_pins.size());
        QLabel *name = makeLabel(variable.name),
               *kind = makeLabel(roleName(variable.role).toString() + ' ' + Named{*own}.type().toString(), Tone::Muted);
        name->setWordWrap(false);
        kind->setWordWrap(false);
        grid->addWidget(name, row, 0);
        grid->addWidget(field, row, 1);
        grid->addWidget(kind, row, 2);
        grid->addWidget(makeLabel(variable.comment), row, 3);
        m_pins.emplace_back(variable.name, field);
    }
    grid->setRowStretch(int(m_pins.size()), 1);
    return page;
}

Result<void> PinDialog::checkInstance() const {
    const QString name = m_instance->text().trimmed();
    if (nameKey(name) != nameKey(m_before.args[1]) && m_tags.knows(name))
        return fail(Text::tr("There is already one called %1. Choose another name.").arg(name));
    return checkTagName(name);
}

Result<void> PinDialog::checkPin(const PinText& given) const {
    if (given.value.isEmpty() || couldBeNewName(given.value, m_tags))
        return {};
    return checkElement({Op::Call, {m_before.args[0], m_before.args[1], given.toString()}}, m_tags);
}

void PinDialog::done(int answer) {
    const auto passes = [this](const Result<void>& checked, QWidget* field) {
        if (!checked) {
            m_fault->setText(checked.error().toString());
            field->setFocus();
        }
        return checked.has_value();
    };
    const auto pinPasses = [&](const std::pair<QString, QComboBox*>& row) {
        const auto& [pin, field] = row;
        return passes(checkPin({pin, field->currentText().trimmed()}), field);
    };
    if (answer == Rejected || (passes(checkInstance(), m_instance) && std::ranges::all_of(m_pins, pinPasses)))
        QDialog::done(answer);
}

Element PinDialog::call() const {
    Element call{Op::Call, {m_before.args[0], m_instance->text().trimmed()}};
    for (const auto& [pin, field] : m_pins)
        call = withPin(call, {pin, field->currentText().trimmed()});
    return call;
}

} // namespace rb
