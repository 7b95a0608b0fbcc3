#include "core/screens/object_kinds.h"

namespace rb {

const QList<KindInfo>& objectKinds() {
    static const QList<KindInfo> all = [] {
        using enum ObjectKind;
        using enum KindInfo::Binds;
        const QStringList caption = {"en", "ja", "th", "font-size"},
                          number = {"format", "order", "scale", "places", "unit", "font-size"},
                          limits = {"minimum", "maximum"};
        const auto with = [](const QString& names) { return names.split(' '); };
        QList<KindInfo> kinds = {
            {Label, "text", rb::Text::tr("Text"), {160, 32}, Nothing, false, caption + with("align")},
            {Line, "line", rb::Text::tr("Line"), {120, 8}, Nothing, false, with("corners")},
            {Rectangle, "rectangle", rb::Text::tr("Rectangle"), {120, 80}},
            {Ellipse, "ellipse", rb::Text::tr("Ellipse"), {80, 80}},
            {Polygon, "polygon", rb::Text::tr("Polygon"), {80, 80}, Nothing, false, with("corners")},
            {Image, "image", rb::Text::tr("Image"), {120, 96}, Nothing, false, with("image")},
            {BitSwitch, "bit-switch", rb::Text::tr("Bit switch"), {120, 56}, Bit, true, caption + with("action")},
            {WordSwitch, "word-switch", rb::Text::tr("Word switch"), {120, 56}, Word, true, caption + with("value")},
            {ScreenSwitch,
             "screen-switch",
             rb::Text::tr("Screen switch"),
             {120, 56},
             Nothing,
             false,
             caption + with("opens screen")},
            {LanguageSwitch,
             "language-switch",
             rb::Text::tr("Language switch"),
             {104, 56},
             Nothing,
             false,
             with("font-size")},
            {Lamp, "lamp", rb::Text::tr("Lamp"), {144, 40}, Bit, false, caption},
            {StateLamp,
             "state-lamp",
             rb::Text::tr("Multi-state lamp"),
             {144, 48},
             Word,
             false,
             with("font-size states")},
            {Number, "number", rb::Text::tr("Numeric display"), {120, 48}, Word, false, number + with("align")},
            {Entry, "entry", rb::Text::tr("Numeric entry"), {120, 56}, Word, true, number + limits + with("align")},
            {TextDisplay,
             "text-display",
             rb::Text::tr("Text display"),
             {160, 40},
             Word,
             false,
             with("format order length font-size align")},
            {Message,
             "message",
             rb::Text::tr("Message by value"),
             {240, 40},
             Word,
             false,
             with("font-size align states")},
            {Bar, "bar", rb::Text::tr("Bar"), {200, 32}, Word, false, number + limits},
            {Tank, "tank", rb::Text::tr("Tank"), {120, 160}, Word, false, number + limits},
            {Meter, "meter", rb::Text::tr("Meter"), {160, 128}, Word, false, number + limits},
            {Trend,
             "trend",
             rb::Text::tr("Trend"),
             {320, 160},
             Word,
             false,
             number + limits + with("second-pen seconds")},
            {AlarmList, "alarm-list", rb::Text::tr("Alarm list"), {400, 160}, Nothing, false, with("font-size")},
            {Clock, "clock", rb::Text::tr("Clock"), {184, 32}, Nothing, false, with("font-size align")}};
        for (KindInfo& each : kinds) {
            each.settings += with("x y width height group colour bit-colour shown-by enabled-by coloured-by");
            if (each.binds != Nothing)
                each.settings << "bind";
        }
        return kinds;
    }();
    return all;
}

bool hasSetting(const ScreenObject& object, const QString& name) {
    if (name == "screen" && object.opens == ScreenAction::CloseWindow)
        return false;
    return infoOf(object.kind).settings.contains(name);
}

ScreenObject newObject(ObjectKind kind) {
    ScreenObject object{kind};
    object.setRect({{}, infoOf(kind).size});
    if (kind == ObjectKind::Line)
        object.corners = {{0, cornerUnits / 2}, {cornerUnits, cornerUnits / 2}};
    if (kind == ObjectKind::Polygon)
        object.corners = {{0, cornerUnits}, {cornerUnits / 2, 0}, {cornerUnits, cornerUnits}};
    if (kind == ObjectKind::TextDisplay)
        object.style.format = ValueFormat::Ascii;
    if (kind == ObjectKind::Label || kind == ObjectKind::Message || kind == ObjectKind::TextDisplay)
        object.align = TextAlign::Left;
    if (kind == ObjectKind::Number || kind == ObjectKind::Entry) {
        object.align = TextAlign::Right;
        object.fontSize = 20;
    }
    return object;
}

QList<BindingSlot> slotsOf(ObjectKind kind) {
    using Role = BindingSlot::Role;
    using Need = Binding::Need;
    const KindInfo& info = infoOf(kind);
    QList<BindingSlot> all;
    if (info.binds != KindInfo::Binds::Nothing)
        all << BindingSlot{Role::Value, "bind", &ScreenObject::binding,
                           info.binds == KindInfo::Binds::Bit ? Need::Bit : Need::Word, info.writes};
    if (kind == ObjectKind::Trend)
        all << BindingSlot{Role::SecondPen, "second-pen", &ScreenObject::secondPen, Need::Word};
    static const QList<BindingSlot> conditions = {
        {Role::ShownBy, "shown-by", &ScreenObject::shownBy, Need::Bit},
        {Role::EnabledBy, "enabled-by", &ScreenObject::enabledBy, Need::Bit},
        {Role::ColouredBy, "coloured-by", &ScreenObject::colouredBy, Need::Bit}};
    return all + conditions;
}

QList<BindingSlot> slotsOf(const ScreenObject& object) {
    QList<BindingSlot> used = slotsOf(object.kind);
    used.removeIf([&](const BindingSlot& slot) {
        return slot.role != BindingSlot::Role::Value && (object.*slot.text).isEmpty();
    });
    return used;
}

Binding bindingOf(const Alarm& alarm, const DeviceId& device) {
    return {.device = device, .text = alarm.bit, .need = Binding::Need::Bit};
}

} // namespace rb
