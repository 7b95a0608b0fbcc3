#include "capi/interrupt_queue.h"

namespace rb::capi {
namespace {

constexpr size_t mostWaitingInterrupts = 4096;

thread_local Interrupt lastTaken;

} // namespace

void InterruptQueue::push(const StationInterrupt& each) {
    const std::lock_guard lock(m_mutex);
    if (m_waiting.size() == mostWaitingInterrupts)
        m_waiting.pop_front();
    m_waiting.push_back(each);
    m_changed.notify_all();
}

Checked<StationInterrupt> InterruptQueue::take(int timeoutMs) {
    std::unique_lock lock(m_mutex);
    const auto cancelled = [this, before = m_cancellations] { return m_closed || m_cancellations != before; };
    const auto over = [&] { return cancelled() || !m_waiting.empty(); };
    if (timeoutMs < 0)
        m_changed.wait(lock, over);
    else if (!m_changed.wait_for(lock, std::chrono::milliseconds(timeoutMs), over))
        return tl::unexpected(Completion{RB_LINK_TIMEOUT, Text::tr("No interrupt came within %1 ms.").arg(timeoutMs)});
    if (cancelled())
        return tl::unexpected(Completion::cancelled());
    StationInterrupt oldest = std::move(m_waiting.front());
    m_waiting.pop_front();
    lastTaken = oldest.interrupt;
    return oldest;
}

void InterruptQueue::cancel() {
    const std::lock_guard lock(m_mutex);
    ++m_cancellations;
    m_changed.notify_all();
}

void InterruptQueue::close() {
    const std::lock_guard lock(m_mutex);
    m_closed = true;
    m_changed.notify_all();
}

const Interrupt& lastTakenByThread() {
    return lastTaken;
}

} // namespace rb::capi
