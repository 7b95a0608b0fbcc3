#pragma once

#include "capi/operations.h"
#include "comms/device/display_server.h"
#include "comms/link/poller.h"
#include "core/base/language.h"

namespace rb::capi {

/// The half of a session that lives on its I/O thread. It starts one operation at a time: the link would let a write
/// go ahead of what is waiting, and a program counts on its own order.
class Runner : public QObject {
public:
    struct Hooks {
        std::function<void(int station, const Interrupt&)> interrupted;
        Completed stateChanged;
    };

    Runner(const LinkSettings& settings, const QString& language, Hooks hooks);
    ~Runner() override;

    /// `askedAt` is when the program made the call, by the computer's steady clock.
    void submit(const Operation& operation, qint64 askedAt, const Completed& done);
    /// Completes all that is pending. The next operation still waits for the line to be free of the current one.
    void cancel();
    /// Does from now on what a host must do to get interrupts. Until then the link sends only what it is asked to.
    void takeInterrupts();

private:
    struct Call {
        Operation operation;
        Completed done; ///< Empty once it has been called.
        WriteTickets::Ticket ticket;
    };

    void startNext();
    void completeCurrent(const Completion& completion);
    void noteInterrupt(int station, const Interrupt& interrupt);

    ThreadLanguage m_language;
    Hooks m_hooks;
    std::deque<Call> m_waiting;
    std::optional<Call> m_current;
    std::shared_ptr<std::atomic_bool> m_cancelled = JobControl().cancelled; ///< Of the current call.
    bool m_takesInterrupts = false;
    QMap<int, Interrupt> m_unacknowledged; ///< The last of each code that came before then.
    std::unique_ptr<DisplayServer> m_displays;
    Link m_link;
    Poller m_poller;
};

} // namespace rb::capi
