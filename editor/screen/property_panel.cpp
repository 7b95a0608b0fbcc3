#include "editor/screen/property_panel.h"

#include "core/base/language.h"
#include "core/base/spelling.h"
#include "core/ladder/argument.h"
#include "core/screens/screen_check.h"
#include "ui/file_dialogs.h"
#include "ui/look.h"

#include <QBuffer>
#include <QColorDialog>
#include <QCompleter>
#include <QHeaderView>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStringListModel>

namespace rb {
namespace {

SettingsForm::Choices shownChoices(const NamedChoices& choices) {
    SettingsForm::Choices shown;
    for (const auto& [keyword, name] : choices)
        shown << std::pair(keyword, name.toString());
    return shown;
}

} // namespace

PropertyPanel::PropertyPanel(ScreenEdits& edits)
    : m_edits(edits), m_title(makeLabel()), m_fault(makeLabel({}, Tone::Error)),
      m_objectForm(new SettingsForm(std::bind_front(&PropertyPanel::objectValue, this),
                                    std::bind_front(&PropertyPanel::setObjectValue, this))),
      m_screenForm(new SettingsForm(std::bind_front(&PropertyPanel::screenValue, this),
                                    std::bind_front(&PropertyPanel::setScreenValue, this))),
      m_image(new QPushButton(tr("Choose an image…"))),
      m_stateModel(new GridModel(
          stateColumns(), [this] { return int(states().size()); }, tr("New…"), this)),
      m_states(new GridView(m_stateModel)) {
    addObjectRows();
    addScreenRows();
    m_title->setStyleSheet("font-weight: bold; padding: 4px");
    m_states->verticalHeader()->hide();
    m_states->setFixedHeight(150);
    auto *inside = new QWidget, *rest = new QWidget;
    stack(inside, {m_title, m_fault, m_image, m_states, m_objectForm, m_screenForm, rest}, rest);
    setWidget(inside);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    connect(m_image, &QPushButton::clicked, this, [this] {
        const QString path =
            askOpenPath(this, tr("Choose an image"), tr("Images") + " (*.png *.jpg *.jpeg *.bmp *.gif *.svg)");
        const auto taken = path.isEmpty() ? Result<void>() : takeImage(path);
        m_fault->setText(taken ? QString() : taken.error().toString());
        refresh();
    });
    connect(m_states, &GridView::removeRequested, this, [this](const QList<int>& rows) {
        changeStates([&](QList<ObjectState>& changed) { removeRows(changed, rows); });
    });
    connect(&edits, &ScreenEdits::changed, this, &PropertyPanel::refresh);
    connect(&edits, &ScreenEdits::selectionChanged, this, [this] {
        const QString refusal = m_objectForm->dropTyping() + m_screenForm->dropTyping() + m_states->refusal();
        m_states->dropEditing();
        m_fault->setText(refusal.isEmpty() ? refusal : tr("What you typed before was not taken. %1").arg(refusal));
    });
    refresh();
}

void PropertyPanel::addColour(SettingsForm* form, const QString& name, const QString& label) {
    form->addText(name, label, tr("The usual"));
    auto* field = form->findChild<QLineEdit*>(name);
    field->addAction(makeAction(field, {"edit", tr("Choose a colour…"), tr("Choose a colour")},
                                [this, field] {
                                    if (const QColor colour = QColorDialog::getColor(QColor(field->text()), this);
                                        colour.isValid()) {
                                        field->setText(colour.name());
                                        Q_EMIT field->editingFinished();
                                    }
                                }),
                     QLineEdit::TrailingPosition);
}

void PropertyPanel::addBinding(const QString& name, const QString& label) {
    m_objectForm->addText(name, label, tr("Address or tag…"));
    auto* field = m_objectForm->findChild<QLineEdit*>(name);
    auto* names = new QStringListModel(field);
    field->setCompleter(new QCompleter(names, field));
    field->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    connect(field, &QLineEdit::textEdited, this, [=, this] {
        names->setStringList(
            namesFitting(wantsBit(name) ? Param::Bit : Param::Word, m_edits.editor().document().tags()));
    });
    connect(field->completer(), qOverload<const QString&>(&QCompleter::activated), field, &QLineEdit::editingFinished,
            Qt::QueuedConnection);
}

void PropertyPanel::addObjectRows() {
    SettingsForm* form = m_objectForm;
    addBinding("bind", tr("Bound to"));
    addBinding("second-pen", tr("Second pen"));
    for (const Language& language : languages())
        form->addText(language.code, language.nativeName);
    form->addChoice("action", tr("Action"), shownChoices(bitActionChoices()));
    form->addChoice("opens", tr("Action"), shownChoices(screenActionChoices()));
    form->addChoice("format", tr("Format"), shownChoices(formatChoices()));
    form->addChoice("order", tr("Word order"), shownChoices(orderChoices()));
    for (const auto& [name, label] : {std::pair("screen", tr("Number")),
                                      {"value", tr("Value")},
                                      {"length", tr("Length")},
                                      {"scale", tr("Scale")},
                                      {"unit", tr("Unit")},
                                      {"minimum", tr("Minimum")},
                                      {"maximum", tr("Maximum")},
                                      {"seconds", tr("Seconds")},
                                      {"corners", tr("Corners")},
                                      {"font-size", tr("Text size")}})
        form->addText(name, label);
    form->addChoice("align", tr("Alignment"), shownChoices(alignChoices()));
    addColour(form, "colour", tr("Colour"));
    addBinding("shown-by", tr("Shown by"));
    addBinding("enabled-by", tr("Enabled by"));
    addBinding("coloured-by", tr("Coloured by"));
    addColour(form, "bit-colour", tr("That colour"));
    for (const auto& [name, label] :
         {std::pair("x", QString("X")), {"y", "Y"}, {"width", tr("Width")}, {"height", tr("Height")}})
        form->addText(name, label);
}

void PropertyPanel::addScreenRows() {
    for (const auto& [name, label] :
         {std::pair("number", tr("Number")), {"name", tr("Name")}, {"width", tr("Width")}, {"height", tr("Height")}})
        m_screenForm->addText(name, label);
    addColour(m_screenForm, "colour", tr("Colour"));
    m_screenForm->addSuggested("size", tr("Panel size"),
                               {"320x240", "480x272", "640x480", "800x480", "800x600", "1024x600", "1024x768"});
    m_screenForm->addText("start", tr("Start screen"));
}

QList<GridColumn> PropertyPanel::stateColumns() {
    QList<GridColumn> columns;
    QList<std::pair<QString, QString>> titles = {{"value", tr("Value")}};
    for (const Language& language : languages())
        titles << std::pair(language.code, language.nativeName);
    for (const auto& [name, title] : titles << std::pair(QString("colour"), tr("Colour"))) {
        const Setting<ObjectState>* setting = findSetting(stateSettings(), name);
        columns << GridColumn{title, name == "value" ? 40 : 58,
                              [this, setting](int row) { return setting->get(states().value(row)); },
                              [this, setting](int row, const QString& text) {
                                  ObjectState state = states().value(row);
                                  return setting->set(state, text).map([&] {
                                      changeStates([&](QList<ObjectState>& changed) {
                                          (row < changed.size() ? changed[row] : changed.emplace_back()) = state;
                                      });
                                  });
                              },
                              name == "value"};
    }
    return columns;
}

QList<ObjectState> PropertyPanel::states() const {
    return m_edits.objects().value(m_edits.selection().value(0, -1)).states;
}

void PropertyPanel::changeStates(const std::function<void(QList<ObjectState>&)>& change) {
    m_edits.change(tr("Change object"), [&](Objects& objects, Selection& selection) {
        if (selection.size() == 1)
            change(objects[selection.first()].states);
    });
}

bool PropertyPanel::applies(const QString& name) const {
    const Objects objects = m_edits.objects();
    const auto has = [&](int index) {
        const ScreenObject& object = objects[index];
        return hasSetting(object, name) && (name != "order" || object.style.words() > 1 || object.style.isText()) &&
               (name != "bit-colour" || !object.colouredBy.isEmpty());
    };
    return !m_edits.selection().isEmpty() && std::all_of(m_edits.selection().begin(), m_edits.selection().end(), has);
}

bool PropertyPanel::wantsBit(const QString& name) const {
    return name.endsWith("-by") ||
           infoOf(m_edits.objects().value(m_edits.selection().value(0, -1)).kind).binds == KindInfo::Binds::Bit;
}

/// Empty where the selected objects differ.
QString PropertyPanel::objectValue(const QString& name) const {
    const Objects objects = m_edits.objects();
    QSet<QString> values;
    for (const int index : m_edits.selection())
        values << findSetting(objectSettings(), name)->get(objects.value(index));
    return values.size() == 1 ? *values.cbegin() : QString();
}

Result<void> PropertyPanel::setObjectValue(const QString& name, const QString& value) {
    Objects changed = m_edits.objects();
    const Setting<ScreenObject>* setting = findSetting(objectSettings(), name);
    const AddressBook addresses = addressBookOf(m_edits.editor().project());
    for (const int index : m_edits.selection()) {
        ScreenObject& object = changed[index];
        if (auto taken = setting->set(object, value); !taken)
            return taken;
        for (const BindingSlot& slot : slotsOf(object.kind))
            if (slot.setting == name && !value.isEmpty())
                if (auto valid = checkBinding(addresses, slot.of(object, m_edits.panel().source), slot.writes); !valid)
                    return valid;
    }
    m_edits.change(tr("Change object"), [&](Objects& objects, Selection&) { objects = changed; });
    return {};
}

QString PropertyPanel::screenValue(const QString& name) const {
    const PanelDesign& panel = m_edits.panel();
    if (name == "size")
        return QString("%1x%2").arg(panel.width).arg(panel.height);
    return name == "number" || name == "start"
               ? QString::number(name == "start" ? panel.startScreen : m_edits.screen().number)
               : findSetting(screenSettings(), name)->get(m_edits.screen());
}

Result<void> PropertyPanel::setScreenValue(const QString& name, const QString& value) {
    Screen screen = m_edits.screen();
    PanelDesign design = m_edits.panel();
    if (name == "number")
        return parseSettingNumber(tr("Number"), value, screen.isWindow ? 1 : 0,
                                  screen.isWindow ? highestWindow : highestScreen)
            .and_then([this](int number) { return m_edits.renumber(number); });
    const auto setOfPanel = [&](const QString& setting, const QString& text) {
        return findSetting(panelSettings(), setting)->set(design, text);
    };
    const QString size = nameKey(value).replace(QChar(0xD7), 'x');
    const auto taken = name == "size"    ? setOfPanel("width", size.section('x', 0, 0)).and_then([&] {
        return setOfPanel("height", size.section('x', 1));
    })
                       : name == "start" ? setOfPanel(name, value)
                                         : findSetting(screenSettings(), name)->set(screen, value);
    return taken.map([&] {
        m_edits.changePanel(tr("Change screen"), [&](PanelDesign& panel, Screen& changed) {
            std::tie(changed, panel.width, panel.height, panel.startScreen) =
                std::tie(screen, design.width, design.height, design.startScreen);
        });
    });
}

Result<void> PropertyPanel::takeImage(const QString& path) {
    constexpr int longestImageSide = 1024; // It is kept in the project file.
    QImageReader reader(path);
    reader.setAutoTransform(true);
    QImage image = reader.read();
    if (image.isNull())
        return fail(Text::tr("The image cannot be read (%1). Use a PNG, JPEG or BMP file.").arg(reader.errorString()));
    if (std::max(image.width(), image.height()) > longestImageSide)
        image = image.scaled(longestImageSide, longestImageSide, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QBuffer png;
    image.save(&png, "PNG");
    m_edits.change(tr("Change object"), [&](Objects& objects, Selection& selection) {
        for (const int index : std::as_const(selection))
            objects[index].image = png.data();
    });
    return {};
}

void PropertyPanel::startTyping() {
    const QString caption = languages()[m_edits.language()].code;
    const bool unbound = applies("bind") && objectValue("bind").isEmpty();
    auto* field = m_edits.selection().isEmpty()
                      ? m_screenForm->findChild<QLineEdit*>("name")
                      : m_objectForm->findChild<QLineEdit*>(!unbound && applies(caption) ? caption
                                                            : applies("bind")            ? "bind"
                                                                                         : "colour");
    field->setFocus();
    field->selectAll();
    ensureWidgetVisible(field);
}

void PropertyPanel::refresh() {
    const Selection& selection = m_edits.selection();
    m_title->setText(selection.isEmpty()    ? m_edits.screen().title().toString()
                     : selection.size() > 1 ? tr("Objects selected: %1").arg(selection.size())
                                            : infoOf(m_edits.objects().value(selection.first()).kind).name.toString());
    m_objectForm->refresh(std::bind_front(&PropertyPanel::applies, this));
    m_screenForm->refresh([isWindow = m_edits.screen().isWindow](const QString& name) {
        return isWindow || (name != "width" && name != "height");
    });
    m_objectForm->setVisible(!selection.isEmpty());
    m_screenForm->setVisible(selection.isEmpty());
    m_image->setVisible(applies("image"));
    m_fault->setVisible(!m_fault->text().isEmpty());
    m_states->setVisible(selection.size() == 1 && applies("states"));
    m_stateModel->refresh();
}

} // namespace rb
