#pragma once

#include "core/base/steady_clock.h"

#include <QAbstractEventDispatcher>

#include <functional>
#include <map>

namespace rb::sim {

constexpr qint64 ms = 1000, second = 1'000'000;

/// A clock that jumps from one event to the next. It is its thread's event dispatcher, so every QTimer runs by it.
class SimulatedTime : public QAbstractEventDispatcher, public SteadyClock {
public:
    using Work = std::function<void()>;

    /// Runs `scene` on a new thread that has no other time, and waits for it.
    static void host(const std::function<void(SimulatedTime&)>& scene);

    qint64 nowUs() const override { return m_now; }
    void at(qint64 time, Work work);
    void after(qint64 delay, Work work) { at(m_now + delay, std::move(work)); }
    /// Runs events until `time`, or until `goOn` says no. That is asked after each event, and all that it posted.
    void runUntil(qint64 time, const std::function<bool()>& goOn);

    bool processEvents(QEventLoop::ProcessEventsFlags flags) override;
    void registerTimer(int id, qint64 intervalMs, Qt::TimerType type, QObject* object) override;
    bool unregisterTimer(int id) override;
    bool unregisterTimers(QObject* object) override;
    QList<TimerInfo> registeredTimers(QObject* object) const override;
    int remainingTime(int id) override;
    void registerSocketNotifier(QSocketNotifier* /*notifier*/) override { qFatal("A simulation has no sockets"); }
    void unregisterSocketNotifier(QSocketNotifier* /*notifier*/) override {}
    void wakeUp() override { m_posted = true; }
    void interrupt() override {}

private:
    using Events = std::multimap<qint64, Work>;

    struct Timer {
        QObject* object = nullptr;
        qint64 intervalMs = 0;
        Events::iterator next;
    };

    void schedule(int id);

    qint64 m_now = 1000 * second;
    Events m_events;
    std::map<int, Timer> m_timers;
    bool m_posted = true;
};

} // namespace rb::sim
