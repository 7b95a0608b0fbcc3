#pragma once

#include "capi/interrupt_queue.h"
#include "capi/runner.h"
#include "capi/threads.h"

namespace rb::capi {

/// What a handle stands for: a link with its two threads. Any thread may use it, even while another closes it.
class Session : public std::enable_shared_from_this<Session> {
public:
    Session(rb_link* handle, const LinkSettings& settings, QString language);

    rb_link* handle() const { return m_handle; }
    const LinkProfile& profile() const { return *m_profile; }
    const QString& language() const { return m_language; }

    Completion run(const Operation& operation);
    Completion start(const Operation& operation, rb_link_done done, void* user);
    void cancel();
    /// Must be called, once.
    void close();
    /// For a link that is still open when the process ends.
    void abandon() { m_io.abandon(); }

    Completion state();
    void onState(rb_link_state_handler handler, void* user);
    Checked<StationInterrupt> waitForInterrupt(int timeoutMs);
    void onInterrupt(rb_link_interrupt_handler handler, void* user);

private:
    template <typename Function>
    struct Handler {
        Function function = nullptr;
        void* user = nullptr;
    };

    /// False once it is closed.
    bool post(const std::function<void(Runner&)>& work);
    bool submit(const Operation& operation, const Completed& done);
    void noteState(const Completion& state);
    void offerInterrupts();
    void handOverInterrupts();

    template <typename T>
    T locked(const T& member) {
        const std::lock_guard lock(m_mutex);
        return member;
    }

    rb_link* const m_handle;
    const std::shared_ptr<const LinkProfile> m_profile;
    const QString m_language;
    InterruptQueue m_interrupts;

    std::mutex m_mutex; ///< For the four below.
    bool m_closed = false;
    Completion m_state;
    Handler<rb_link_state_handler> m_stateHandler;
    Handler<rb_link_interrupt_handler> m_interruptHandler;

    std::unique_ptr<Runner> m_runner; ///< Touched only on the I/O thread.
    CallbackThread m_callbacks;
    IoThread m_io;
};

} // namespace rb::capi
