#pragma once

#include "core/base/steady_clock.h"
#include "core/devices/data_source.h"

#include <QTime>

#include <list>

namespace rb {

/// The writes of a running panel. It keeps no queue: each write goes to its source as it is asked for, to happen now
/// or never. Only letting go of a momentary switch is tried again, until the device confirms it.
class PanelWriter : public QObject {
    Q_OBJECT
public:
    /// What a write is aimed at.
    struct Aim {
        QPointer<DataSource> source;
        Footprint footprint;
        QString name; ///< What the operator knows it by.

        bool is(const DataSource* other, Footprint at) const {
            return source == other && footprint.address == at.address && footprint.bit == at.bit;
        }
    };

    explicit PanelWriter(const SteadyClock& clock) : m_clock(clock) {}

    void write(const Aim& aim, const Words& words);
    /// Turns a momentary switch's bit on, until letGo(). It is refused while the line lags behind earlier touches.
    void hold(const Aim& aim);
    void letGo();
    /// Tries again to turn off the bits that may still be on. Call it a few times a second.
    void retry();

    bool isPending(const DataSource* source, Footprint footprint) const;
    /// Whether a write is on its way, or a bit is still to be turned off.
    bool isBusy() const { return !m_pending.empty() || !m_holds.empty(); }
    /// Names a switch that was let go while its bit could not be turned off. Empty if there is none.
    Text warning() const;
    /// The same, for when there will be no more tries.
    Text unfinished() const;
    /// The name of a momentary switch whose bit may be on. Empty if there is none.
    QString switchLeftOn() const;

    /// A command has not reached the device, or may not have.
    void noteLoss(const Aim& aim, const Text& message);
    /// The latest lost command with its time, and the names of the others. Each stays until a later write to its
    /// address has succeeded, or until it is dismissed.
    Text losses() const;
    void dismissLosses() { m_losses.clear(); }

Q_SIGNALS:
    void failed(const rb::Text& reason);
    /// A write has ended.
    void changed();

private:
    /// A momentary switch's bit, from the touch until it is known to be off.
    struct Hold {
        Aim aim;
        bool held = true;
        bool mayBeOn = false;
        bool givenUp = false; ///< Its source leads elsewhere now, so there will be no more tries.
        int writes = 0;       ///< Those on their way.
        Text obstacle;        ///< Why the last try to turn it off failed.
    };
    struct Pending {
        Aim aim;
        qint64 askedAtMs = 0;
    };
    struct Loss {
        Aim aim;
        Text message;
        QTime time;
        int number = 0;
    };
    using SharedHold = std::shared_ptr<Hold>;
    using Ending = std::function<void(const Result<void>&, bool mayHaveLanded)>;

    /// Notes a write as pending, and gives what ends it. That also happens if the source goes.
    Ending begin(const Aim& aim, const Ending& then);
    bool lagsBehind(const Aim& aim) const;
    SharedHold holdOn(const Aim& aim);
    void turnOff(const SharedHold& hold);
    void giveUpOn(const DataSource* source);
    void tellIfLeftOn(const Hold& hold);
    void forgetFinishedHolds();
    /// `lossesBefore` is m_lossCount when the write was asked for. Its success makes up only for those.
    void noteOutcome(const Aim& aim, const Result<void>& outcome, int lossesBefore);

    const SteadyClock& m_clock;
    std::list<Pending> m_pending;
    std::list<SharedHold> m_holds;
    QList<Loss> m_losses; ///< The latest is last.
    int m_lossCount = 0;
};

} // namespace rb
