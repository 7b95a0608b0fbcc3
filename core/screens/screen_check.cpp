#include "core/screens/screen_check.h"

#include "core/base/language.h"
#include "core/base/spelling.h"

namespace rb {
namespace {

class ScreenCheck {
public:
    ScreenCheck(const PanelDesign& panel, const AddressBook& addresses, const TextFits& fits)
        : m_panel(panel), m_addresses(addresses), m_fits(fits) {}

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
            checkValue({.alarm = alarm}, bindingOf(m_panel.alarms[alarm], m_panel.source), false);
        return m_problems;
    }

private:
    void checkNumber(int index) {
        const Screen& screen = m_panel.screens[index];
        const ScreenControls controls = m_addresses.panelDisplay().screenControls();
        const int lowest = controls.lowestScreen, highest = controls.highestScreen;
        if (!screen.isWindow && (screen.number < lowest || screen.number > highest))
            m_problems << warningAt(
                {.screen = index},
                Text::tr("A host can choose only screens %1 to %2 of this display. Change the number.")
                    .arg(lowest)
                    .arg(highest));
    }

    void checkValue(const Place& place, const Binding& binding, bool writes) {
        if (const auto valid = checkBinding(m_addresses, binding, writes); !valid) {
            m_problems << errorAt(place, valid.error());
            return;
        }
        const auto onSource = binding.device.isController()
                                  ? m_addresses.resolveOnController(binding)
                                  : m_addresses.resolveOn(m_addresses.panelDisplay(), binding);
        if (!onSource)
            m_problems << warningAt(place, onSource.error());
    }

    void checkObject(const Place& place) {
        const Screen& screen = m_panel.screens[place.screen];
        const ScreenObject& object = screen.objects[place.object];
        for (const BindingSlot& slot : slotsOf(object))
            checkValue(place, slot.of(object, m_panel.source), slot.writes);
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
    const AddressBook& m_addresses;
    const TextFits& m_fits;
    Diagnostics m_problems;
};

} // namespace

Result<void> checkBinding(const AddressBook& addresses, const Binding& binding, bool writes) {
    if (binding.text.isEmpty())
        return fail(Text::tr("This is not bound to anything. Give it a tag or an address."));
    const LinkProfile& display = addresses.panelDisplay();
    const auto onDisplay = addresses.resolveOn(display, binding);
    if (addresses.namesDisplayWord(binding)) {
        if (!onDisplay)
            return fail(onDisplay.error());
        return writes ? display.checkWritable(onDisplay->footprint()) : Result<void>();
    }
    const auto inLadder = addresses.resolveOnController(binding);
    if (!inLadder)
        return fail(inLadder.error());
    if (!writes)
        return {};
    auto writable = controllerProfile().checkWritable(inLadder->footprint()).and_then([&] {
        return addresses.tags().checkMayWrite(operandAt(inLadder->footprint()));
    });
    // On a display the write goes to the word that stands for the operand.
    if (writable && onDisplay && !binding.device.isController())
        return display.checkWritable(onDisplay->footprint());
    return writable;
}

Diagnostics checkScreens(const PanelDesign& panel, const AddressBook& addresses, const TextFits& fits) {
    return ScreenCheck(panel, addresses, fits).run();
}

void forEachBinding(const PanelDesign& panel, const std::function<void(const Place&, const Binding&, bool)>& visit) {
    for (int screen = 0; screen < panel.screens.size(); ++screen) {
        const QList<ScreenObject>& objects = panel.screens[screen].objects;
        for (int object = 0; object < objects.size(); ++object)
            for (const BindingSlot& slot : slotsOf(objects[object]))
                visit({.screen = screen, .object = object}, slot.of(objects[object], panel.source), slot.writes);
    }
    for (int alarm = 0; alarm < panel.alarms.size(); ++alarm)
        visit({.alarm = alarm}, bindingOf(panel.alarms[alarm], panel.source), false);
}

} // namespace rb
