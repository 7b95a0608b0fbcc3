#include "tests/simulation/simulated_time.h"

#include <QCoreApplication>
#include <QThread>

namespace rb::sim {

void SimulatedTime::host(const std::function<void(SimulatedTime&)>& scene) {
    auto* time = new SimulatedTime; // The thread owns it.
    const std::unique_ptr<QThread> thread(QThread::create([&] { scene(*time); }));
    thread->setEventDispatcher(time);
    thread->start();
    thread->wait();
}

void SimulatedTime::at(qint64 time, Work work) {
    m_events.emplace(std::max(time, m_now), std::move(work));
}

void SimulatedTime::runUntil(qint64 time, const std::function<bool()>& goOn) {
    processEvents({});
    while (goOn()) {
        if (m_events.empty() || m_events.begin()->first > time) {
            m_now = std::max(m_now, time);
            return;
        }
        const auto event = m_events.extract(m_events.begin());
        m_now = event.key();
        event.mapped()();
        processEvents({});
    }
}

bool SimulatedTime::processEvents(QEventLoop::ProcessEventsFlags /*flags*/) {
    while (std::exchange(m_posted, false)) {
        QCoreApplication::sendPostedEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

void SimulatedTime::schedule(int id) {
    // Even a timer of no length takes a moment, so that time cannot stand still.
    const qint64 due = m_now + std::max<qint64>(m_timers[id].intervalMs * ms, 10);
    m_timers[id].next = m_events.emplace(due, [this, id] {
        schedule(id);
        QTimerEvent event(id);
        QCoreApplication::sendEvent(m_timers[id].object, &event);
    });
}

void SimulatedTime::registerTimer(int id, qint64 intervalMs, Qt::TimerType /*type*/, QObject* object) {
    m_timers[id] = {object, intervalMs};
    schedule(id);
}

bool SimulatedTime::unregisterTimer(int id) {
    const auto timer = m_timers.extract(id);
    if (timer)
        m_events.erase(timer.mapped().next);
    return !timer.empty();
}

bool SimulatedTime::unregisterTimers(QObject* object) {
    const QList<TimerInfo> timers = registeredTimers(object);
    for (const TimerInfo& timer : timers)
        unregisterTimer(timer.timerId);
    return !timers.isEmpty();
}

QList<QAbstractEventDispatcher::TimerInfo> SimulatedTime::registeredTimers(QObject* object) const {
    QList<TimerInfo> found;
    for (const auto& [id, timer] : m_timers)
        if (timer.object == object)
            found << TimerInfo(id, int(timer.intervalMs), Qt::PreciseTimer);
    return found;
}

int SimulatedTime::remainingTime(int id) {
    return m_timers.contains(id) ? int((m_timers[id].next->first - m_now) / ms) : -1;
}

} // namespace rb::sim
