#pragma once

#include "core/devices/address_book.h"
#include "core/screens/screen.h"

namespace rb {

/// The one description of a kind of object, which the palette, the property panel, the checker and the files read.
struct KindInfo {
    enum class Binds { Nothing, Bit, Word };

    ObjectKind kind;
    QString keyword;
    Text name;
    QSize size;
    Binds binds = Binds::Nothing;
    bool writes = false;
    QStringList
        settings; ///< Those of objectSettings() that it has beyond what every object has; also "states" and "image".

    /// Whether the operator can press it.
    bool isTouchable() const {
        return writes || kind == ObjectKind::ScreenSwitch || kind == ObjectKind::LanguageSwitch ||
               kind == ObjectKind::AlarmList;
    }
};

const QList<KindInfo>& objectKinds();
inline const KindInfo& infoOf(ObjectKind kind) {
    return objectKinds().at(int(kind));
}
bool hasSetting(const ScreenObject& object, const QString& name);
/// An object as the palette gives it.
ScreenObject newObject(ObjectKind kind);

/// A member of an object that names a value.
struct BindingSlot {
    enum class Role { Value, SecondPen, ShownBy, EnabledBy, ColouredBy };

    Role role;
    QString setting; ///< Its name in objectSettings().
    QString ScreenObject::*text;
    Binding::Need need;
    bool writes = false;

    Binding of(const ScreenObject& object, const DeviceId& device) const {
        return {device, object.*text, object.style, need};
    }
};

/// All that an object of this kind can have.
QList<BindingSlot> slotsOf(ObjectKind kind);
/// The value's slot if its kind has one, and the others that are filled in.
QList<BindingSlot> slotsOf(const ScreenObject& object);
Binding bindingOf(const Alarm& alarm, const DeviceId& device);

} // namespace rb
