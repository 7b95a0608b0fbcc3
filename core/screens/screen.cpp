#include "core/screens/screen.h"

#include "core/base/spelling.h"

#include <QRegularExpression>
#include <QSet>

namespace rb {
namespace {

template <typename Owner>
Setting<Owner> colourSetting(const QString& name, QString Owner::*member) {
    return {name, [=](const Owner& owner) { return owner.*member; },
            [=](Owner& owner, const QString& value) -> Result<void> {
                static const QRegularExpression form("^(#[0-9a-f]{6})?$");
                if (!form.match(nameKey(value)).hasMatch())
                    return fail(
                        Text::tr("\"%1\" is not a colour. Use the form #2f6fb0, or leave it empty.").arg(value));
                owner.*member = nameKey(value);
                return {};
            }};
}

Setting<ScreenObject> limitSetting(const QString& name, QString ScreenObject::*member) {
    return {name, [=](const ScreenObject& object) { return object.*member; },
            [=](ScreenObject& object, const QString& value) -> Result<void> {
                const auto number = Decimal::parse(value);
                if (!number)
                    return fail(Text::tr("\"%1\" is not a number. Use a form such as 12.5.").arg(value));
                object.*member = number->toString();
                return {};
            }};
}

QString cornersText(const ScreenObject& object) {
    QStringList corners;
    for (const QPoint corner : object.corners)
        corners << QString("%1,%2").arg(corner.x()).arg(corner.y());
    return corners.join(' ');
}

Result<void> setCorners(ScreenObject& object, const QString& text) {
    QList<QPoint> corners;
    bool valid = true;
    for (const QString& pair : plainSpelling(text).split(' ', Qt::SkipEmptyParts)) {
        const auto x = parseSettingNumber({}, pair.section(',', 0, 0), 0, cornerUnits),
                   y = parseSettingNumber({}, pair.section(',', 1), 0, cornerUnits);
        valid = valid && x && y;
        corners << QPoint(x.value_or(0), y.value_or(0));
    }
    if (!valid || corners.size() < 2 || corners.size() > 200)
        return fail(
            Text::tr("Give 2 to 200 corners in thousandths of the width and height, as in 0,1000 500,0 1000,1000."));
    object.corners = corners;
    return {};
}

} // namespace

void ScreenObject::setRect(const QRect& rect) {
    x = std::clamp(rect.x(), -longestSide, longestSide);
    y = std::clamp(rect.y(), -longestSide, longestSide);
    width = std::clamp(rect.width(), 1, longestSide);
    height = std::clamp(rect.height(), 1, longestSide);
}

std::pair<double, double> ScreenObject::limits() const {
    return {minimum.toDouble(), maximum.toDouble()};
}

Text Screen::title() const {
    const Text numbered = (isWindow ? Text::tr("Window %1") : Text::tr("Screen %1")).arg(number);
    return name.isEmpty() ? numbered : Text::tr("%1: %2").arg(numbered).arg(name);
}

int PanelDesign::find(int number, bool isWindow) const {
    for (int i = 0; i < screens.size(); ++i)
        if (screens[i].number == number && screens[i].isWindow == isWindow)
            return i;
    return -1;
}

QSet<int> PanelDesign::screenNumbers() const {
    QSet<int> numbers;
    for (const Screen& screen : screens)
        if (!screen.isWindow)
            numbers << screen.number;
    return numbers;
}

const NamedChoices& bitActionChoices() {
    static const NamedChoices all = {{"momentary", Text::tr("On while pressed")},
                                     {"set", Text::tr("Turn on")},
                                     {"reset", Text::tr("Turn off")},
                                     {"toggle", Text::tr("Toggle")}};
    return all;
}

const NamedChoices& screenActionChoices() {
    static const NamedChoices all = {{"screen", Text::tr("Go to a screen")},
                                     {"window", Text::tr("Open a window")},
                                     {"close", Text::tr("Close the window")}};
    return all;
}

const NamedChoices& alignChoices() {
    static const NamedChoices all = {
        {"centre", Text::tr("Centre")}, {"left", Text::tr("Left")}, {"right", Text::tr("Right")}};
    return all;
}

const QList<Setting<ScreenObject>>& objectSettings() {
    using O = ScreenObject;
    using S = Setting<O>;
    static const QList<S> all = QList{S::number("x", &O::x, -longestSide, longestSide),
                                      S::number("y", &O::y, -longestSide, longestSide),
                                      S::number("width", &O::width, 1, longestSide),
                                      S::number("height", &O::height, 1, longestSide),
                                      S::number("group", &O::group, 0, INT_MAX - 100'000),
                                      S::text("bind", &O::binding),
                                      S::text("second-pen", &O::secondPen),
                                      S::text("shown-by", &O::shownBy),
                                      S::text("enabled-by", &O::enabledBy),
                                      S::text("coloured-by", &O::colouredBy),
                                      S::number("font-size", &O::fontSize, 6, 300),
                                      S::choice("align", &O::align, keywordsOf(alignChoices())),
                                      colourSetting("colour", &O::colour),
                                      colourSetting("bit-colour", &O::bitColour),
                                      S::choice("action", &O::action, keywordsOf(bitActionChoices())),
                                      S::choice("opens", &O::opens, keywordsOf(screenActionChoices())),
                                      S::number("screen", &O::screen, 0, highestScreen),
                                      S::number("value", &O::value, -0x8000, 0xFFFF),
                                      limitSetting("minimum", &O::minimum),
                                      limitSetting("maximum", &O::maximum),
                                      S::number("seconds", &O::seconds, 1, 86'400),
                                      S{"corners", cornersText, setCorners}} +
                                S::within(&O::style, valueStyleSettings() + QList{placesSetting()}) +
                                S::within(&O::text, localTextSettings());
    return all;
}

const QList<Setting<ObjectState>>& stateSettings() {
    using S = Setting<ObjectState>;
    static const QList<S> all =
        QList{S::number("value", &ObjectState::value, -0x8000, 0xFFFF), colourSetting("colour", &ObjectState::colour)} +
        S::within(&ObjectState::text, localTextSettings());
    return all;
}

const QList<Setting<Screen>>& screenSettings() {
    using S = Setting<Screen>;
    static const QList<S> all = {S::text("name", &Screen::name), S::number("width", &Screen::width, 16, longestSide),
                                 S::number("height", &Screen::height, 16, longestSide),
                                 colourSetting("colour", &Screen::colour)};
    return all;
}

const QList<Setting<PanelDesign>>& panelSettings() {
    using S = Setting<PanelDesign>;
    static const QList<S> all = {S::number("width", &PanelDesign::width, 64, longestSide),
                                 S::number("height", &PanelDesign::height, 64, longestSide),
                                 S::number("start", &PanelDesign::startScreen, 0, highestScreen),
                                 S::choice("role", &PanelDesign::role, {"viewer", "display"})};
    return all;
}

} // namespace rb
