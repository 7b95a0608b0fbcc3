#pragma once

#include "core/base/steady_clock.h"

#include <QThread>

#include <functional>

namespace rb {

/// The one thread that owns every port and socket, and the virtual devices behind them.
class CommsThread {
public:
    CommsThread();
    /// For a simulation: there is no second thread, and the work runs on the caller's, by this clock.
    explicit CommsThread(const SteadyClock& simulated) : m_clock(simulated) {}
    ~CommsThread();
    Q_DISABLE_COPY_MOVE(CommsThread)

    /// Runs work on the thread, in the order given.
    void post(std::function<void()> work);
    /// The same, and waits for it. Only for tearing down.
    void postAndWait(std::function<void()> work);
    const SteadyClock& clock() const { return m_clock; }

private:
    const SteadyClock& m_clock;
    QThread m_thread;
    QObject m_context;
};

/// Runs work on the thread of `receiver`, unless that is gone by then.
void deliver(QObject* receiver, std::function<void()> work);

} // namespace rb
