#include "editor/screen/property_panel.h"

#include "core/base/language.h"
#include "core/screens/object_kinds.h"
#include "ui/file_dialogs.h"
#include "ui/look.h"

#include <QBuffer>
#include <QHeaderView>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace rb {

PropertyPanel::PropertyPanel(ScreenEdits& edits)
    : m_edits(edits), m_title(makeLabel()), m_fault(makeLabel({}, Tone::Error)), m_objectForm(new ObjectForm(edits)),
      m_screenForm(new ScreenForm(edits)), m_image(new QPushButton(tr("Choose an image…"))),
      m_stateModel(new GridModel(
          stateColumns(), [this] { return int(states().size()); }, tr("New…"), this)),
      m_states(new GridView(m_stateModel)) {
    m_title->setStyleSheet("font-weight: bold; padding: 4px");
    m_states->verticalHeader()->hide();
    m_states->setFixedHeight(150);
    auto *inside = new QWidget, *rest = new QWidget;
    stack(inside, {m_title, m_fault, m_image, m_states, m_objectForm, m_screenForm, rest}, rest);
    setWidget(inside);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    connect(m_image, &QPushButton::clicked, this, &PropertyPanel::chooseImage);
    connect(m_states, &GridView::removeRequested, this, [this](const QList<int>& rows) {
        changeStates([&](QList<ObjectState>& changed) { removeRows(changed, rows); });
    });
    connect(&edits, &ScreenEdits::changed, this, &PropertyPanel::refresh);
    connect(&edits, &ScreenEdits::selectionChanged, this, &PropertyPanel::dropTyping);
    refresh();
}

/// What was typed for one selection must not land in the next.
void PropertyPanel::dropTyping() {
    const QString refusal = m_objectForm->dropTyping() + m_screenForm->dropTyping() + m_states->refusal();
    m_states->dropEditing();
    m_fault->setText(refusal.isEmpty() ? QString() : tr("What you typed before was not taken. %1").arg(refusal));
}

QList<GridColumn> PropertyPanel::stateColumns() {
    QList<GridColumn> columns = {stateColumn("value", tr("Value"), 40)};
    columns.first().startsRow = true;
    for (const Language& language : languages())
        columns << stateColumn(language.code, language.nativeName, 58);
    return columns << stateColumn("colour", tr("Colour"), 58);
}

GridColumn PropertyPanel::stateColumn(const QString& name, const QString& title, int width) {
    const Setting<ObjectState>* setting = findSetting(stateSettings(), name);
    return {title, width, [this, setting](int row) { return setting->get(states().value(row)); },
            [this, setting](int row, const QString& text) { return setState(row, *setting, text); }};
}

/// The row after the last adds a state.
Result<void> PropertyPanel::setState(int row, const Setting<ObjectState>& setting, const QString& text) {
    ObjectState state = states().value(row);
    if (auto taken = setting.set(state, text); !taken)
        return taken;
    changeStates([&](QList<ObjectState>& changed) { itemOrNew(changed, row) = state; });
    return {};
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

void PropertyPanel::chooseImage() {
    const QString path =
        askOpenPath(this, tr("Choose an image"), tr("Images") + " (*.png *.jpg *.jpeg *.bmp *.gif *.svg)");
    const auto taken = path.isEmpty() ? Result<void>() : takeImage(path);
    m_fault->setText(taken ? QString() : taken.error().toString());
    refresh();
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
    auto* field = m_edits.selection().isEmpty() ? m_screenForm->findChild<QLineEdit*>("name")
                                                : m_objectForm->findChild<QLineEdit*>(m_objectForm->likeliestSetting());
    field->setFocus();
    field->selectAll();
    ensureWidgetVisible(field);
}

QString PropertyPanel::title() const {
    const Selection& selection = m_edits.selection();
    if (selection.isEmpty())
        return m_edits.screen().title().toString();
    if (selection.size() > 1)
        return tr("Objects selected: %1").arg(selection.size());
    return infoOf(m_edits.objects().value(selection.first()).kind).name.toString();
}

void PropertyPanel::refresh() {
    const Selection& selection = m_edits.selection();
    m_title->setText(title());
    m_objectForm->refresh();
    m_screenForm->refresh();
    m_objectForm->setVisible(!selection.isEmpty());
    m_screenForm->setVisible(selection.isEmpty());
    m_image->setVisible(m_objectForm->applies("image"));
    m_fault->setVisible(!m_fault->text().isEmpty());
    m_states->setVisible(selection.size() == 1 && m_objectForm->applies("states"));
    m_stateModel->refresh();
}

} // namespace rb
