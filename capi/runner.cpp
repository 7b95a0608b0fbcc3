#include "capi/runner.h"

#include "comms/session/comms_thread.h"
#include "comms/session/link_worker.h"

namespace rb::capi {

Runner::Runner(const LinkSettings& settings, const QString& language, Hooks hooks)
    : m_language(language), m_hooks(std::move(hooks)),
      m_displays(settings.transport == TransportKind::Virtual ? std::make_unique<DisplayServer>(settings) : nullptr),
      m_link(settings, m_displays ? m_displays->plugIn() : makeTransport(settings)), m_poller(m_link) {
    connect(&m_link, &Link::interrupted, this, &Runner::noteInterrupt);
    connect(&m_poller, &Poller::interrupted, this, &Runner::noteInterrupt);
    connect(&m_link, &Link::stateChanged, this, [this] {
        if (m_link.state() == Link::State::Up || m_link.state() == Link::State::Down)
            m_hooks.stateChanged(stateOf(m_link));
    });
}

Runner::~Runner() {
    cancel();
    m_poller.stop();
    m_link.close();
}

void Runner::submit(const Operation& operation, qint64 askedAt, const Completed& done) {
    m_waiting.push_back(
        {operation, done, operation.writesTo ? m_link.admitWrite(*operation.writesTo, askedAt) : nullptr});
    startNext();
}

void Runner::startNext() {
    if (m_current || m_waiting.empty())
        return;
    const Call& call = m_current.emplace(std::move(m_waiting.front()));
    m_waiting.pop_front();
    const JobControl control{.ticket = call.ticket};
    m_cancelled = control.cancelled;
    call.operation.start(m_link, control, [this](const Completion& completion) {
        completeCurrent(completion);
        // Not from here, which is deep inside the job that has ended.
        deliver(this, [this] {
            m_current.reset();
            startNext();
        });
    });
}

void Runner::completeCurrent(const Completion& completion) {
    if (m_current && m_current->done)
        std::exchange(m_current->done, {})(completion);
}

void Runner::cancel() {
    *m_cancelled = true;
    const Completion cancelled = Completion::cancelled();
    // A write that still waits for the line must not go out after the program was told that it is over.
    m_link.dropWaitingWrites({Failure::Kind::Cancelled, cancelled.message});
    const bool writing = m_current && m_current->operation.writesTo;
    completeCurrent(writing ? Completion::of(Failure::inDoubt(cancelled.message)) : cancelled);
    for (const Call& call : std::exchange(m_waiting, {}))
        call.done(cancelled);
}

void Runner::takeInterrupts() {
    if (!std::exchange(m_takesInterrupts, true) && m_link.profile().interruptsWait())
        m_poller.start();
    for (const Interrupt& interrupt : std::exchange(m_unacknowledged, {}))
        acknowledgeInterrupt(m_link, interrupt);
}

void Runner::noteInterrupt(int station, const Interrupt& interrupt) {
    if (m_takesInterrupts)
        acknowledgeInterrupt(m_link, interrupt);
    else
        m_unacknowledged.insert(interrupt.code, interrupt);
    m_hooks.interrupted(station, interrupt);
}

} // namespace rb::capi
