#include "editor/screen/screen_edits.h"

#include "core/devices/ladder_values.h"
#include "core/project/project_file.h"
#include "core/screens/object_kinds.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace rb {
namespace {

const QString objectsMimeType = "application/x-rungbench-objects";

} // namespace

ScreenEdits::ScreenEdits(ProjectEditor& editor)
    : m_editor(editor), m_language(interfaceLanguage()), m_objectCount(objects().size()) {
    connect(&editor.document(), &Document::changed, this, [this](const Change& change) {
        if (m_editing || !change.has<PanelChanged>())
            return;
        // After an undo that adds or removes objects, the same positions would be other objects.
        const bool same =
            !change.has<ProjectReplaced>() && m_screen < panel().screens.size() && objects().size() == m_objectCount;
        show(change.has<ProjectReplaced>() ? 0 : m_screen, same ? m_selection : Selection());
        if (change.has<ProjectReplaced>())
            Q_EMIT selectionChanged();
    });
}

void ScreenEdits::show(int screen, const Selection& selection) {
    const int screenBefore = m_screen;
    const Selection selectionBefore = m_selection;
    m_screen = std::clamp(screen, 0, std::max(int(panel().screens.size()) - 1, 0));
    m_objectCount = objects().size();
    m_selection = selection;
    m_selection.removeIf([this](int index) { return index < 0 || index >= m_objectCount; });
    // Not QList's ==, which in Qt 6.4 gives memcmp a null pointer when only one of two empty lists has had room made.
    if (m_screen != screenBefore ||
        !std::equal(m_selection.cbegin(), m_selection.cend(), selectionBefore.cbegin(), selectionBefore.cend()))
        Q_EMIT selectionChanged();
    Q_EMIT changed();
}

void ScreenEdits::setLanguage(int language) {
    m_language = language;
    Q_EMIT changed();
}

void ScreenEdits::changePanel(const QString& title, const std::function<void(PanelDesign&, Screen&)>& change) {
    m_editor.edit(title, [&](Project& project) {
        if (project.panel.screens.isEmpty())
            project.panel.screens << Screen{project.panel.startScreen};
        change(project.panel, project.panel.screens[m_screen]);
    });
}

void ScreenEdits::change(const QString& title, const std::function<void(Objects&, Selection&)>& change) {
    Selection selection = m_selection;
    Objects changed = objects();
    change(changed, selection);
    m_editing = true;
    if (changed != objects())
        changePanel(title, [&](PanelDesign&, Screen& screen) { screen.objects = changed; });
    m_editing = false;
    select(selection);
}

void ScreenEdits::add(const Objects& added) {
    change(tr("Add to the screen"), [&](Objects& all, Selection& selection) { selection = addObjects(all, added); });
}

void ScreenEdits::removeSelected() {
    change(tr("Delete from the screen"), [](Objects& all, Selection& selection) {
        while (!selection.isEmpty())
            all.removeAt(selection.takeLast());
    });
}

void ScreenEdits::addScreen(bool isWindow, bool asCopy) {
    Screen added = asCopy ? screen() : Screen{1, isWindow};
    while (panel().find(added.number, added.isWindow) >= 0)
        ++added.number;
    if (added.number > (added.isWindow ? highestWindow : highestScreen))
        return;
    m_editor.edit(tr("Add screen"), [&](Project& project) { project.panel.screens << added; });
    show(int(panel().screens.size()) - 1);
}

void ScreenEdits::removeScreen() {
    select({});
    if (!panel().screens.isEmpty())
        m_editor.edit(tr("Delete screen"), [this](Project& project) { project.panel.screens.removeAt(m_screen); });
}

Result<void> ScreenEdits::renumber(int number) {
    const Screen old = screen();
    if (number != old.number && panel().find(number, old.isWindow) >= 0)
        return fail(
            Text::tr("There is already a %1. Choose another number.").arg(Screen{number, old.isWindow}.title()));
    changePanel(tr("Change screen"), [&](PanelDesign& panel, Screen& changed) {
        changed.number = number;
        if (!old.isWindow && panel.startScreen == old.number)
            panel.startScreen = number;
        for (Screen& each : panel.screens)
            for (ScreenObject& object : each.objects)
                if (hasSetting(object, "screen") && object.screen == old.number &&
                    (object.opens == ScreenAction::Window) == old.isWindow)
                    object.screen = number;
    });
    return {};
}

Objects ScreenEdits::selected() const {
    Objects chosen;
    const Objects all = objects();
    for (const int index : m_selection)
        chosen << all[index];
    return chosen;
}

void ScreenEdits::copy() const {
    if (m_selection.isEmpty())
        return;
    auto* data = new QMimeData;
    data->setData(objectsMimeType, projectText({.panel = {.screens = {{.objects = selected()}}}}).toUtf8());
    QApplication::clipboard()->setMimeData(data);
}

void ScreenEdits::paste() {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (const auto copied = readProjectText(data ? QString::fromUtf8(data->data(objectsMimeType)) : QString()))
        addBeside(copied->project.panel.screens.value(0).objects);
}

void ScreenEdits::duplicate() {
    addBeside(selected());
}

void ScreenEdits::addBeside(Objects added) {
    const Objects all = objects();
    const auto covers = [&](const ScreenObject& each) {
        return each.rect() == added.first().rect() && each.x < longestSide;
    };
    while (!added.isEmpty() && std::any_of(all.begin(), all.end(), covers))
        for (ScreenObject& object : added)
            object.setRect(object.rect().translated(16, 16));
    add(added);
}

ScreenObject ScreenEdits::objectOf(ObjectKind kind) const {
    ScreenObject object = newObject(kind);
    object.setRect({object.rect().topLeft(), object.rect().size().boundedTo(area().size())}); // A window may be small.
    if (hasSetting(object, "en"))
        object.text.texts.at(interfaceLanguage()) = infoOf(kind).name.toString();
    if (hasSetting(object, "states"))
        object.states = {{0, {}, {{"Stopped", "停止", "หยุด"}}}, {1, "#23913f", {{"Running", "運転", "ทำงาน"}}}};
    return object;
}

ScreenObject ScreenEdits::objectFor(const QString& name) const {
    const QString tag = itemNames(name, m_editor.document().tags()).value(0, name);
    const Operand operand = m_editor.document().tags().resolve(tag).value_or(Operand());
    bool shown = !operand.isSettable();
    for (const auto& rung : m_editor.document().checked().program().rungs)
        for (const Use& use : rung->uses)
            shown = shown || (use.writes && use.operand == operand);
    using enum ObjectKind;
    ScreenObject object = newObject(operand.isBit() ? (shown ? Lamp : BitSwitch) : (shown ? Number : Entry));
    object.binding = tag;
    if (operand.isBit())
        object.text.texts.at(m_language) = tag;
    return object;
}

} // namespace rb
