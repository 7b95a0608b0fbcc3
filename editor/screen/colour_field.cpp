#include "editor/screen/colour_field.h"

#include "ui/look.h"

#include <QColorDialog>
#include <QLineEdit>

namespace rb {
namespace {

void chooseColour(QLineEdit* field) {
    const QColor colour = QColorDialog::getColor(QColor(field->text()), field);
    if (!colour.isValid())
        return;
    field->setText(colour.name());
    Q_EMIT field->editingFinished();
}

} // namespace

void addColourField(SettingsForm& form, const QString& name, const QString& label) {
    form.addText(name, label, Text::tr("The usual").toString());
    auto* field = form.findChild<QLineEdit*>(name);
    const ActionSpec spec{"edit", Text::tr("Choose a colour…").toString(), Text::tr("Choose a colour").toString()};
    field->addAction(makeAction(field, spec, [field] { chooseColour(field); }), QLineEdit::TrailingPosition);
}

} // namespace rb
