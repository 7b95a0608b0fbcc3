#pragma once

#include "core/base/steady_clock.h"
#include "core/screens/alarm_keeper.h"
#include "core/screens/face.h"
#include "core/screens/panel_curves.h"
#include "core/screens/panel_item.h"
#include "core/screens/panel_writer.h"

namespace rb {

/// Runs a project's screens on a source: what each object shows, and what touching it does. It draws nothing.
class PanelEngine : public QObject {
    Q_OBJECT
public:
    explicit PanelEngine(const SteadyClock& clock = computerClock());

    /// Call it again whenever the design or the addresses change. With no face the panel has its own.
    void run(const PanelDesign& design, const AddressBook& addresses, DataSource* source, Face* face = nullptr);
    AlarmKeeper& alarms() { return m_alarms; }

    const PanelDesign& design() const { return m_design; }
    const FaceState& state() const { return m_state; }
    const std::vector<PanelItem>& items() const { return m_items; }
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
    void entryRequested(const rb::PanelItem& item);
    void entryEnded();
    void failed(const rb::Text& reason);

private:
    /// What a toggle switch has written, for as long as the bit may not show it yet.
    struct Toggled {
        bool on = false;
        qint64 untilMs = 0;
    };
    struct BoundAlarm {
        Alarm alarm;
        Reference bit;
    };

    void bindAlarms();
    void layOut();
    void addItems(int screen, QPoint origin);
    QList<Footprint> wantedFootprints() const;
    void update();
    void followFace();
    void noteAlarms();
    void forgetSeenToggles();
    ObjectLook lookOf(const PanelItem& item) const;
    void addHistoryTo(ObjectLook& look, const PanelItem& item) const;
    QList<int> alarmOrder() const;
    const PanelItem* itemAt(const Place& place) const;
    bool mayOperate(const PanelItem& item) const;
    bool actsOnRelease(const PanelItem& item) const;
    void operate(const PanelItem& item, QPoint at);
    void toggle(const PanelItem& item);
    void touchAlarms(const PanelItem& item, QPoint at);
    void write(const PanelItem& item, const Words& words);
    QString nameOf(const PanelItem& item) const;
    std::optional<PanelWriter::Aim> aimOf(const PanelItem& item) const;
    void refuseTouch(const PanelItem& item);

    const SteadyClock& m_clock;
    PanelDesign m_design;
    AddressBook m_addresses;
    QPointer<DataSource> m_source;
    Face m_ownFace, *m_face = &m_ownFace;
    FaceState m_state;
    std::vector<PanelItem> m_items;
    std::vector<BoundAlarm> m_boundAlarms; ///< Those whose bit the source has.
    PanelCurves m_curves;
    std::optional<PanelItem> m_pressed, m_entry;
    PanelWriter m_writer{m_clock};
    std::map<Footprint, Toggled> m_toggled;
    AlarmKeeper m_alarms;
    Feed m_feed;
    QTimer m_ticking;
    Text m_alarmFailure;
    QString m_trouble, m_warning;
    int m_language, m_firstAlarm = 0;
};

} // namespace rb
