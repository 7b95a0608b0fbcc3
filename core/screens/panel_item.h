#pragma once

#include "core/screens/object_kinds.h"
#include "core/screens/object_look.h"

namespace rb {

/// An object of the screen or the window that a running panel shows.
struct PanelItem {
    ScreenObject object; ///< Placed on the panel.
    Place place;
    bool inWindow = false;
    std::optional<Reference> value, secondPen, shownBy, enabledBy, colouredBy;
    bool broken = false; ///< Something that it names is not in the source.
    ObjectLook look;

    /// Looks up what the object names. With no device, nothing is found.
    void bind(const AddressBook& addresses, const DeviceId* device);
    /// A word switch only writes its value.
    bool showsValue() const { return value && object.kind != ObjectKind::WordSwitch; }
    /// What a word switch writes, in the type of its value.
    Words wordsOfSwitch() const;
    /// What must be read to draw it.
    QList<Footprint> footprints() const;
};

} // namespace rb
