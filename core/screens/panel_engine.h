#pragma once

#include "core/base/steady_clock.h"
#include "core/screens/alarm_keeper.h"
#include "core/screens/face.h"
#include "core/screens/object_look.h"
#include "core/screens/panel_writer.h"

#include <deque>

namespace rb {

/// Runs a project's screens on a source: what each object shows, and what touching it does. It draws nothing.
class PanelEngine : public QObject {
    Q_OBJECT
public:
    /// An object of the screen or the window that is shown.
    struct Item {
        ScreenObject object; ///< Placed on the panel.
        Place place;
        bool inWindow = false;
        std::optional<Located> value, shownBy, enabledBy, colouredBy;
        bool broken = false; ///< Something that it names is not in the source.
        ObjectLook look;
    };

    explicit PanelEngine(const SteadyClock& clock = computerClock());

    /// Call it again whenever the project or the source's addresses change. With no face the panel has its own.
    void run(const Project& project, DataSource* source, Face* face = nullptr);
    AlarmKeeper& alarms() { return m_alarms; }

    const PanelDesign& design() const { return m_design; }
    const FaceState& state() const { return m_state; }
    const std::vector<Item>& items() const { return m_items; }
    /// Empty if no window is shown.
    QRect windowRect() const;
    Text trouble() const;
    int language() const { return m_language; }

    void press(QPoint at);
    /// Lets go of what is pressed. A switch that acts on release does so only if `at` is still on it.
    void release(std::optional<QPoint> at = std::nullopt);
    /// The answer to entryRequested().
    Result<void> enter(const QString& text);
    bool isWriting() const { return m_writer.isBusy(); }
    /// Names a momentary switch that was let go, and whose bit may still be on. Empty if there is none.
    Text warning() const { return m_writer.warning(); }
    /// The same, for when the panel ends and will not try again.
    Text unfinished() const { return m_writer.unfinished(); }
    QString switchLeftOn() const { return m_writer.switchLeftOn(); }
    /// What has failed, for as long as the operator has neither dismissed it nor done it again with success.
    Text failures() const;
    void dismissFailures();

Q_SIGNALS:
    /// An empty area stands for everything.
    void changed(const QRect& area);
    void entryRequested(const rb::PanelEngine::Item& item);
    void entryEnded();
    void failed(const rb::Text& reason);

private:
    /// What a toggle switch has written, for as long as the bit may not show it yet.
    struct Toggled {
        bool on = false;
        qint64 untilMs = 0;
    };
    struct Curve {
        Located place;
        int seconds = 0;
        std::deque<QPointF> points; ///< Milliseconds, and the value.
    };

    std::optional<Located> locate(const QString& text, bool isBit, const ValueStyle& style = {}) const;
    Item makeItem(const Place& place, QPoint origin) const;
    void layOut();
    void update();
    void sampleCurves();
    ObjectLook lookOf(const Item& item) const;
    QList<int> alarmOrder() const;
    const Item* itemAt(const Place& place) const;
    bool mayOperate(const Item& item) const;
    bool actsOnRelease(const Item& item) const;
    void operate(const Item& item, QPoint at);
    void toggle(const Item& item);
    void touchAlarms(const Item& item, QPoint at);
    void write(const Item& item, const Words& words);
    QString nameOf(const Item& item) const;
    std::optional<PanelWriter::Aim> aimOf(const Item& item) const;
    void refuseTouch(const Item& item);

    const SteadyClock& m_clock;
    PanelDesign m_design;
    AddressSpace m_displaySpace;
    QPointer<DataSource> m_source;
    Face m_ownFace, *m_face = &m_ownFace;
    FaceState m_state;
    std::vector<Item> m_items;
    std::vector<std::optional<Located>> m_alarmBits;
    std::map<std::pair<Place, int>, Curve> m_curves;
    std::optional<Item> m_pressed, m_entry;
    PanelWriter m_writer{m_clock};
    std::map<Spot, Toggled> m_toggled;
    AlarmKeeper m_alarms;
    Feed m_feed;
    QTimer m_ticking;
    Text m_alarmFailure;
    QString m_trouble, m_warning;
    int m_language, m_firstAlarm = 0;
};

} // namespace rb
