#pragma once

#include "capi/completion.h"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace rb::capi {

struct StationInterrupt {
    int station = noStation;
    Interrupt interrupt;
};

/// The interrupts that the host program has not yet taken. Any thread may use it.
class InterruptQueue {
public:
    void push(const StationInterrupt& each);
    /// Waits for the oldest. A negative time never runs out.
    Checked<StationInterrupt> take(int timeoutMs);
    /// Ends the waits that are in progress.
    void cancel();
    /// Ends those, and all later ones.
    void close();

private:
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<StationInterrupt> m_waiting;
    quint64 m_cancellations = 0;
    bool m_closed = false;
};

/// The interrupt that the calling thread took last.
const Interrupt& lastTakenByThread();

} // namespace rb::capi
