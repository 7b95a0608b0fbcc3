#pragma once

#include "core/devices/reference.h"
#include "core/screens/local_text.h"

#include <QRect>
#include <QSet>

namespace rb {

enum class ObjectKind {
    Label,
    Line,
    Rectangle,
    Ellipse,
    Polygon,
    Image,
    BitSwitch,
    WordSwitch,
    ScreenSwitch,
    LanguageSwitch,
    Lamp,
    StateLamp,
    Number,
    Entry,
    TextDisplay,
    Message,
    Bar,
    Tank,
    Meter,
    Trend,
    AlarmList,
    Clock
};
enum class BitAction { Momentary, Set, Reset, Toggle };
enum class ScreenAction { Screen, Window, CloseWindow };
enum class TextAlign { Centre, Left, Right };

constexpr int longestSide = 4096;
constexpr int highestScreen = 9999;
constexpr int highestWindow = 2000;
/// A polygon's corners are given in thousandths of its box.
constexpr int cornerUnits = 1000;

/// What a multi-state lamp or a message shows for one value.
struct ObjectState {
    int value = 0;
    QString colour;
    LocalText text;

    bool operator==(const ObjectState&) const = default;
};

/// One thing on a screen. Its kind says which members mean anything; see object_kinds.h.
struct ScreenObject {
    ObjectKind kind = ObjectKind::Label;
    int x = 0, y = 0, width = 100, height = 48;
    int group = 0; ///< Objects with the same number, other than zero, are selected together.
    QString binding, secondPen, shownBy, enabledBy, colouredBy;
    LocalText text;
    int fontSize = 16; ///< In pixels.
    TextAlign align = TextAlign::Centre;
    QString colour, bitColour; ///< "#rrggbb", or empty for the usual.
    BitAction action = BitAction::Momentary;
    ScreenAction opens = ScreenAction::Screen;
    int screen = 1;
    int value = 0;
    ValueStyle style;
    QString minimum = "0", maximum = "100"; ///< Scaled.
    int seconds = 60;
    QList<QPoint> corners; ///< A line's two ends too.
    QByteArray image;
    QList<ObjectState> states;

    QRect rect() const { return {x, y, width, height}; }
    /// Keeps to what a project file can hold.
    void setRect(const QRect& rect);
    /// The minimum and the maximum.
    std::pair<double, double> limits() const;
    bool operator==(const ScreenObject&) const = default;
};

/// A base screen, or a pop-up window. Each of the two has its own numbers.
struct Screen {
    int number = 1;
    bool isWindow = false;
    QString name;
    int width = 320, height = 200; ///< Of a window.
    QString colour;
    QList<ScreenObject> objects; ///< From the back to the front.

    Text title() const;
    bool operator==(const Screen&) const = default;
};

struct Alarm {
    QString bit;
    LocalText message;

    bool operator==(const Alarm&) const = default;
};

enum class PanelRole { Viewer, Display };

/// The operator panel of a project.
struct PanelDesign {
    int width = 640, height = 480;
    int startScreen = 1;
    PanelRole role = PanelRole::Viewer;
    DeviceId source;
    QList<Screen> screens;
    QList<Alarm> alarms;

    /// Its position in `screens`, or -1.
    int find(int number, bool isWindow) const;
    QSize sizeOf(const Screen& screen) const {
        return screen.isWindow ? QSize(screen.width, screen.height) : QSize(width, height);
    }
    QSet<int> screenNumbers() const;
    bool operator==(const PanelDesign&) const = default;
};

/// Every member but the kind, the image and the states.
const QList<Setting<ScreenObject>>& objectSettings();
const QList<Setting<ObjectState>>& stateSettings();
const QList<Setting<Screen>>& screenSettings();
/// Every member but the source and the lists.
const QList<Setting<PanelDesign>>& panelSettings();

const NamedChoices& bitActionChoices();
const NamedChoices& screenActionChoices();
const NamedChoices& alignChoices();

} // namespace rb
