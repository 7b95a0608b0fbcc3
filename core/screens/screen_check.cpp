#include "core/screens/screen_check.h"

#include "core/base/language.h"
#include "core/base/spelling.h"

namespace rb {
namespace {

class ScreenCheck {
public:
    ScreenCheck(const Project& project, const TextFits& fits)
        : m_panel(project.panel), m_bindings(project), m_fits(fits), m_link(project.panelLink()) {}

    Diagnostics run() {
        if (!m_panel.screens.isEmpty() && m_panel.find(m_panel.startScreen, false) < 0)
            m_problems << errorAt(
                {.screen = 0},
                Text::tr("The start screen, %1, does not exist. Add it, or choose another.").arg(m_panel.startScreen));
        for (int screen = 0; screen < m_panel.screens.size(); ++screen) {
            checkNumber(screen);
            for (int object = 0; object < m_panel.screens[screen].objects.size(); ++object)
                checkObject({.screen = screen, .object = object});
        }
        for (int alarm = 0; alarm < m_panel.alarms.size(); ++alarm)
            checkBinding({.alarm = alarm}, m_panel.alarms[alarm].bit, true, false, {});
        return m_problems;
    }

private:
    void checkNumber(int index) {
        const Screen& screen = m_panel.screens[index];
        const Profile profile(m_link);
        const int lowest = profile.isGv() ? 0 : 1, highest = profile.isGv()       ? 1023
                                                             : profile.isGp3000() ? highestScreen
                                                                                  : 8999;
        if (!screen.isWindow && (screen.number < lowest || screen.number > highest))
            m_problems << warningAt(
                {.screen = index},
                Text::tr("A host can choose only screens %1 to %2 of this display. Change the number.")
                    .arg(lowest)
                    .arg(highest));
    }

    void checkBinding(const Place& place, const QString& text, bool isBit, bool writes, const ValueStyle& style) {
        if (const auto valid = m_bindings.check(text, isBit, writes, style); !valid)
            m_problems << errorAt(place, valid.error());
        else if (const auto there = m_bindings.checkOnSource(text, isBit, style); !there)
            m_problems << warningAt(place, there.error());
    }

    void checkObject(const Place& place) {
        const Screen& screen = m_panel.screens[place.screen];
        const ScreenObject& object = screen.objects[place.object];
        for (const Binding& binding : bindingsOf(object))
            checkBinding(place, object.*binding.member, binding.isBit, binding.writes, object.style);
        const bool toWindow = object.opens == ScreenAction::Window;
        if (hasSetting(object, "screen") && m_panel.find(object.screen, toWindow) < 0)
            m_problems << errorAt(place,
                                  Text::tr("This switch leads to %1, which does not exist. Add it, or choose another.")
                                      .arg(Screen{object.screen, toWindow}.title()));
        if (hasSetting(object, "minimum") && object.limits().first >= object.limits().second)
            m_problems << errorAt(place, Text::tr("The minimum is not below the maximum. Correct one of them."));
        if (hasSetting(object, "format") && object.style.isText() != (object.kind == ObjectKind::TextDisplay))
            m_problems << errorAt(place,
                                  Text::tr("This format does not suit this object. Only a text display shows text."));
        if (!QRect({}, m_panel.sizeOf(screen)).contains(object.rect()))
            m_problems << warningAt(place, Text::tr("This object reaches past the edge of the screen. Move it."));
        checkText(place, object, object.text);
        for (const ObjectState& state : object.states)
            checkText(place, object, state.text);
    }

    void checkText(const Place& place, const ScreenObject& object, const LocalText& text) {
        for (int language = 0; language < LocalText::count; ++language)
            if (const QString& each = text.texts.at(language); !each.isEmpty() && !m_fits(object, each))
                m_problems << warningAt(
                    place, Text::tr("The text \"%1\" (%2) does not fit. Shorten it, or make the object larger.")
                               .arg(each)
                               .arg(languages()[language].nativeName));
    }

    const PanelDesign& m_panel;
    BindingCheck m_bindings;
    const TextFits& m_fits;
    LinkSettings m_link;
    Diagnostics m_problems;
};

} // namespace

BindingCheck::BindingCheck(const Project& project)
    : m_tags(project.ladder.tags), m_link(project.panelLink()), m_display(project, &m_link),
      m_controller(project, nullptr), m_onController(project.panel.source.isController()) {}

Result<void> BindingCheck::check(const QString& text, bool isBit, bool writes, const ValueStyle& style) const {
    if (text.isEmpty())
        return fail(Text::tr("This is not bound to anything. Give it a tag or an address."));
    const bool ofDisplay = isDisplayAddress(text, m_tags) && !(isBit && parseInteger(text));
    const AddressSpace& home = ofDisplay ? m_display : m_controller;
    const auto found = home.locateBinding(text, isBit, style);
    if (!found || !writes)
        return found.map([](const Located&) {});
    const auto exchanged = m_onController ? found : m_display.locateBinding(text, isBit, style);
    return home.checkWritable(found->spot).and_then([&] {
        return m_onController || !exchanged ? Result<void>() : m_display.checkWritable(exchanged->spot);
    });
}

Result<void> BindingCheck::checkOnSource(const QString& text, bool isBit, const ValueStyle& style) const {
    return (m_onController ? m_controller : m_display).locateBinding(text, isBit, style).map([](const Located&) {});
}

Diagnostics checkScreens(const Project& project, const TextFits& fits) {
    return project.panel.screens.isEmpty() && project.panel.alarms.isEmpty() ? Diagnostics()
                                                                             : ScreenCheck(project, fits).run();
}

void forEachBinding(const PanelDesign& panel,
                    const std::function<void(const Place&, const QString&, bool, bool)>& visit) {
    for (int screen = 0; screen < panel.screens.size(); ++screen) {
        const QList<ScreenObject>& objects = panel.screens[screen].objects;
        for (int object = 0; object < objects.size(); ++object)
            for (const Binding& binding : bindingsOf(objects[object]))
                visit({.screen = screen, .object = object}, objects[object].*binding.member, binding.isBit,
                      binding.writes);
    }
    for (int alarm = 0; alarm < panel.alarms.size(); ++alarm)
        visit({.alarm = alarm}, panel.alarms[alarm].bit, true, false);
}

} // namespace rb
