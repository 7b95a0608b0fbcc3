#pragma once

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

/// One tag or address that an object names.
struct Binding {
    QString ScreenObject::*member;
    bool isBit;
    bool writes;
};
/// The main one if its kind has one, and the others that are given.
QList<Binding> bindingsOf(const ScreenObject& object);

} // namespace rb
