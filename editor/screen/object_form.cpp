#include "editor/screen/object_form.h"

#include "core/base/language.h"
#include "core/ladder/argument.h"
#include "core/screens/screen_check.h"
#include "editor/screen/colour_field.h"

#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

namespace rb {
namespace {

/// How one of objectSettings() is shown.
struct Property {
    enum class Field { Text, Binding, Choice, Colour };

    QString setting;
    QString label;
    Field field = Field::Text;
    NamedChoices choices;
};

/// In the order of the form.
QList<Property> objectProperties() {
    using Field = Property::Field;
    QList<Property> all = {{"bind", ObjectForm::tr("Bound to"), Field::Binding},
                           {"second-pen", ObjectForm::tr("Second pen"), Field::Binding}};
    for (const Language& language : languages())
        all << Property{language.code, language.nativeName};
    return all + QList<Property>{
                     {"action", ObjectForm::tr("Action"), Field::Choice, bitActionChoices()},
                     {"opens", ObjectForm::tr("Action"), Field::Choice, screenActionChoices()},
                     {"format", ObjectForm::tr("Format"), Field::Choice, formatChoices()},
                     {"order", ObjectForm::tr("Word order"), Field::Choice, orderChoices()},
                     {"screen", ObjectForm::tr("Number")},
                     {"value", ObjectForm::tr("Value")},
                     {"length", ObjectForm::tr("Length")},
                     {"scale", ObjectForm::tr("Scale")},
                     {"places", ObjectForm::tr("Decimal places")},
                     {"unit", ObjectForm::tr("Unit")},
                     {"minimum", ObjectForm::tr("Minimum")},
                     {"maximum", ObjectForm::tr("Maximum")},
                     {"seconds", ObjectForm::tr("Seconds")},
                     {"corners", ObjectForm::tr("Corners")},
                     {"font-size", ObjectForm::tr("Text size")},
                     {"align", ObjectForm::tr("Alignment"), Field::Choice, alignChoices()},
                     {"colour", ObjectForm::tr("Colour"), Field::Colour},
                     {"shown-by", ObjectForm::tr("Shown by"), Field::Binding},
                     {"enabled-by", ObjectForm::tr("Enabled by"), Field::Binding},
                     {"coloured-by", ObjectForm::tr("Coloured by"), Field::Binding},
                     {"bit-colour", ObjectForm::tr("That colour"), Field::Colour},
                     {"x", "X"},
                     {"y", "Y"},
                     {"width", ObjectForm::tr("Width")},
                     {"height", ObjectForm::tr("Height")},
                 };
}

SettingsForm::Choices shownChoices(const NamedChoices& choices) {
    SettingsForm::Choices shown;
    for (const auto& [keyword, name] : choices)
        shown << std::pair(keyword, name.toString());
    return shown;
}

std::optional<BindingSlot> slotNamed(const QString& name, ObjectKind kind) {
    for (const BindingSlot& slot : slotsOf(kind))
        if (slot.setting == name)
            return slot;
    return std::nullopt;
}

bool showsFloat(const ScreenObject& object, const TagIndex& tags) {
    const auto isReal = [&](const QString& text) { return tags.resolve(text).value_or(Operand()).isReal(); };
    if (object.style.format == ValueFormat::Automatic)
        return isReal(object.binding) || isReal(object.secondPen);
    return object.style.format == ValueFormat::Float;
}

bool hasUseFor(const ScreenObject& object, const QString& name, const TagIndex& tags) {
    if (name == "places" && !object.style.places && !showsFloat(object, tags))
        return false;
    if (name == "order" && object.style.words() == 1 && !object.style.isText())
        return false;
    if (name == "bit-colour" && object.colouredBy.isEmpty())
        return false;
    return hasSetting(object, name);
}

} // namespace

ObjectForm::ObjectForm(ScreenEdits& edits)
    : SettingsForm(std::bind_front(&ObjectForm::commonValue, this), std::bind_front(&ObjectForm::setForAll, this)),
      m_edits(edits) {
    for (const Property& each : objectProperties()) {
        switch (each.field) {
        case Property::Field::Text: addText(each.setting, each.label); break;
        case Property::Field::Binding: addBindingField(each.setting, each.label); break;
        case Property::Field::Choice: addChoice(each.setting, each.label, shownChoices(each.choices)); break;
        case Property::Field::Colour: addColourField(*this, each.setting, each.label); break;
        }
    }
}

void ObjectForm::addBindingField(const QString& name, const QString& label) {
    addText(name, label, tr("A tag, D0, M0 or 100"));
    auto* field = findChild<QLineEdit*>(name);
    auto* names = new QStringListModel(field);
    auto* completer = new QCompleter(names, field);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    field->setCompleter(completer);
    connect(field, &QLineEdit::textEdited, this, [this, names, name] { names->setStringList(tagsFitting(name)); });
    // Queued, so that the field has the chosen name by then.
    connect(completer, qOverload<const QString&>(&QCompleter::activated), field, &QLineEdit::editingFinished,
            Qt::QueuedConnection);
}

QStringList ObjectForm::tagsFitting(const QString& name) const {
    const auto slot = slotNamed(name, m_edits.objects().value(m_edits.selection().value(0, -1)).kind);
    const bool needsBit = slot && slot->need == Binding::Need::Bit;
    return namesFitting(needsBit ? Param::Bit : Param::Word, m_edits.editor().document().tags());
}

void ObjectForm::refresh() {
    SettingsForm::refresh(std::bind_front(&ObjectForm::applies, this));
}

bool ObjectForm::applies(const QString& name) const {
    const Objects objects = m_edits.objects();
    const Selection& selection = m_edits.selection();
    const TagIndex& tags = m_edits.editor().document().tags();
    return !selection.isEmpty() && std::all_of(selection.begin(), selection.end(),
                                               [&](int index) { return hasUseFor(objects[index], name, tags); });
}

QString ObjectForm::likeliestSetting() const {
    const bool binds = applies("bind");
    if (binds && commonValue("bind").isEmpty())
        return "bind";
    if (const QString& caption = languages()[m_edits.language()].code; applies(caption))
        return caption;
    return binds ? "bind" : "colour";
}

QString ObjectForm::commonValue(const QString& name) const {
    const Objects objects = m_edits.objects();
    QSet<QString> values;
    for (const int index : m_edits.selection())
        values << findSetting(objectSettings(), name)->get(objects.value(index));
    return values.size() == 1 ? *values.cbegin() : QString();
}

Result<void> ObjectForm::setForAll(const QString& name, const QString& value) {
    const AddressBook addresses = addressBookOf(m_edits.editor().project());
    Objects changed = m_edits.objects();
    for (const int index : m_edits.selection()) {
        ScreenObject& object = changed[index];
        Result<void> taken = findSetting(objectSettings(), name)->set(object, value);
        if (const auto slot = slotNamed(name, object.kind); taken && slot && !value.isEmpty())
            taken = checkBinding(addresses, slot->of(object, m_edits.panel().source), slot->writes);
        if (!taken)
            return taken;
    }
    m_edits.change(tr("Change object"), [&](Objects& objects, Selection&) { objects = changed; });
    return {};
}

} // namespace rb
