#include "core/screens/panel_item.h"

namespace rb {

void PanelItem::bind(const AddressBook& addresses, const DeviceId* device) {
    for (const BindingSlot& slot : slotsOf(object)) {
        const auto found = device ? addresses.resolve(slot.of(object, *device)) : fail(deviceIsGone());
        if (!found) {
            broken = true;
            continue;
        }
        switch (slot.role) {
        case BindingSlot::Role::Value: value = *found; break;
        case BindingSlot::Role::SecondPen: secondPen = *found; break;
        case BindingSlot::Role::ShownBy: shownBy = *found; break;
        case BindingSlot::Role::EnabledBy: enabledBy = *found; break;
        case BindingSlot::Role::ColouredBy: colouredBy = *found; break;
        }
    }
}

Words PanelItem::wordsOfSwitch() const {
    Words oneWord = {quint16(object.value)};
    if (!value || value->footprint().words == 1)
        return oneWord;
    return value->type.parse(QString::number(object.value)).value_or(oneWord);
}

QList<Footprint> PanelItem::footprints() const {
    QList<Footprint> all;
    for (const std::optional<Reference>* each : {&value, &shownBy, &enabledBy, &colouredBy, &secondPen})
        if (*each && (each != &value || showsValue()))
            all << (*each)->footprint();
    return all;
}

} // namespace rb
