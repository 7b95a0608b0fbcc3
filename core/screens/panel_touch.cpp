// The half of PanelEngine that acts on what the operator does.
#include "core/screens/object_kinds.h"
#include "core/screens/panel_engine.h"

#include <QDateTime>

#include <cmath>

namespace rb {

const PanelItem* PanelEngine::itemAt(const Place& place) const {
    const auto found =
        std::find_if(m_items.begin(), m_items.end(), [&](const PanelItem& each) { return each.place == place; });
    return found == m_items.end() ? nullptr : &*found;
}

/// On a line that has turned slow Stop must still work. Only a toggle depends on what its own bit shows.
bool PanelEngine::mayOperate(const PanelItem& item) const {
    if (!item.look.stale)
        return true;
    const auto isKnown = [this](const std::optional<Reference>& bit) {
        return !bit || m_feed.read(bit->footprint()).isLive();
    };
    return item.object.kind == ObjectKind::BitSwitch && item.object.action != BitAction::Toggle && !item.broken &&
           m_trouble.isEmpty() && isKnown(item.shownBy) && isKnown(item.enabledBy);
}

bool PanelEngine::actsOnRelease(const PanelItem& item) const {
    if (item.object.kind != ObjectKind::WordSwitch)
        return item.object.kind != ObjectKind::BitSwitch;
    const LinkProfile& display = m_addresses.panelDisplay();
    const auto word = m_addresses.resolveOn(display, {.text = item.object.binding, .need = Binding::Need::Word});
    return word && display.actsOnRelease(word->footprint().address);
}

void PanelEngine::press(QPoint at) {
    release();
    update();
    if (m_state.asleep)
        return m_face->wake();
    const bool inWindow = windowRect().contains(at);
    const auto top = std::find_if(m_items.rbegin(), m_items.rend(), [&](const PanelItem& each) {
        return each.inWindow == inWindow && !each.look.hidden && infoOf(each.object.kind).isTouchable() &&
               each.object.rect().contains(at);
    });
    if (top == m_items.rend() || top->look.disabled)
        return;
    if (!mayOperate(*top))
        return refuseTouch(*top);
    const PanelItem item = m_pressed.emplace(*top);
    if (!actsOnRelease(item))
        operate(item, at);
    if (item.object.kind == ObjectKind::BitSwitch || item.object.kind == ObjectKind::WordSwitch)
        m_face->switched(item.place.object, true);
    update();
}

void PanelEngine::release(std::optional<QPoint> at) {
    const std::optional<PanelItem> item = std::exchange(m_pressed, std::nullopt);
    if (!item)
        return;
    const ObjectKind kind = item->object.kind;
    const PanelItem* now = itemAt(item->place);
    const bool acts = at && now && item->object.rect().contains(*at) && actsOnRelease(*item);
    const bool stale = now && now->look.stale;
    m_writer.letGo();
    if (acts && stale)
        refuseTouch(*item);
    else if (acts)
        operate(*item, *at);
    if (kind == ObjectKind::BitSwitch || kind == ObjectKind::WordSwitch)
        m_face->switched(item->place.object, false);
    update();
}

void PanelEngine::operate(const PanelItem& item, QPoint at) {
    const ScreenObject& object = item.object;
    const int target = m_design.find(object.screen, object.opens == ScreenAction::Window);
    switch (object.kind) {
    case ObjectKind::BitSwitch:
        if (const auto aim = aimOf(item); aim && object.action == BitAction::Momentary)
            return m_writer.hold(*aim);
        if (object.action == BitAction::Toggle)
            return toggle(item);
        return write(item, {object.action != BitAction::Reset});
    case ObjectKind::WordSwitch: return write(item, item.wordsOfSwitch());
    case ObjectKind::AlarmList: return touchAlarms(item, at - object.rect().topLeft());
    case ObjectKind::Entry:
        Q_EMIT entryEnded(); // Another view may still have a keypad open.
        return Q_EMIT entryRequested(m_entry.emplace(item));
    case ObjectKind::LanguageSwitch: m_language = (m_language + 1) % LocalText::count; return Q_EMIT changed({});
    default:
        if (object.opens == ScreenAction::CloseWindow)
            m_face->showWindow(0, {});
        else if (target >= 0 && object.opens == ScreenAction::Screen)
            m_face->showScreen(object.screen);
        else if (target >= 0)
            m_face->showWindow(object.screen, QPoint(m_design.width - m_design.screens.at(target).width,
                                                     m_design.height - m_design.screens.at(target).height) /
                                                  2);
    }
}

// On a slow line the bit still shows its old value at a second touch, which must all the same undo the first.
void PanelEngine::toggle(const PanelItem& item) {
    const Footprint footprint = item.value.value_or(Reference()).footprint();
    const auto unseen = m_toggled.find(footprint);
    const bool on = unseen == m_toggled.end() ? item.look.raw == 0 : !unseen->second.on;
    m_toggled[footprint] = {on, m_clock.nowMs() + 3000};
    write(item, {on});
}

void PanelEngine::touchAlarms(const PanelItem& item, QPoint at) {
    const AlarmListLayout layout(item.object);
    const int row = at.y() / layout.rowHeight, count = int(m_alarms.log().entries().size());
    if (at.x() >= layout.textWidth)
        m_firstAlarm = std::clamp(m_firstAlarm + (at.y() < item.object.height / 2 ? -layout.rows : layout.rows), 0,
                                  std::max(count - layout.rows, 0));
    else if (row < item.look.alarms.size()) // The one that was there when the finger came down.
        m_alarms.update([&](AlarmLog& log) {
            return log.acknowledge(int(log.entries().indexOf(item.look.alarms[row])),
                                   QDateTime::currentMSecsSinceEpoch());
        });
}

Result<void> PanelEngine::enter(const QString& text) {
    update();
    const PanelItem* item = m_entry ? itemAt(m_entry->place) : nullptr;
    if (!item || !item->value || item->look.stale || item->look.disabled || item->look.hidden)
        return fail(m_trouble.isEmpty() ? Text::tr("This entry is not enabled now.") : trouble());
    const ValueType type = item->value->type;
    const auto words = type.parse(text).and_then([&](const Words& parsed) -> Result<Words> {
        const auto [lowest, highest] = item->object.limits();
        const double number = type.style().format == ValueFormat::Float ? type.text(parsed).toDouble()
                                                                        : type.number(parsed).value_or(NAN);
        if (number >= lowest && number <= highest)
            return parsed;
        return fail(Text::tr("Enter a value from %1 to %2.").arg(item->object.minimum).arg(item->object.maximum));
    });
    if (words)
        write(PanelItem(*item), *words);
    m_face->entered(words.has_value());
    return words.map([this](const Words&) {
        m_entry.reset();
        Q_EMIT entryEnded();
    });
}

void PanelEngine::write(const PanelItem& item, const Words& words) {
    if (const auto aim = aimOf(item))
        m_writer.write(*aim, words);
}

QString PanelEngine::nameOf(const PanelItem& item) const {
    const QString caption = item.object.text.in(m_language).simplified();
    return caption.isEmpty() ? item.object.binding : caption + " (" + item.object.binding + ')';
}

std::optional<PanelWriter::Aim> PanelEngine::aimOf(const PanelItem& item) const {
    if (!item.value || !m_source)
        return std::nullopt;
    return PanelWriter::Aim{m_source, item.value->footprint(), nameOf(item)};
}

/// An operator who touches Stop must not be left to think that it worked.
void PanelEngine::refuseTouch(const PanelItem& item) {
    const auto aim = aimOf(item);
    if (!aim)
        return;
    const Text cause = trouble().isEmpty() ? Text::tr("Its value is not current. Try again in a moment.") : trouble();
    m_writer.noteLoss(*aim, Text::tr("%1: %2").arg(aim->name).arg(Text::tr("%1 Nothing was written.").arg(cause)));
}

} // namespace rb
