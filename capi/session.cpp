#include "capi/session.h"

#include <future>

namespace rb::capi {

Session::Session(rb_link* handle, const LinkSettings& settings, QString language)
    : m_handle(handle), m_profile(profileOf(settings)),
      m_language(std::move(language)), m_state{RB_LINK_DOWN, Text::tr("The link is not connected.")} {
    m_io.post([this] {
        const auto interrupted = [this](int station, const Interrupt& interrupt) {
            m_interrupts.push({station, interrupt});
            offerInterrupts();
        };
        m_runner =
            std::make_unique<Runner>(m_profile->settings(), m_language,
                                     Runner::Hooks{interrupted, [this](const Completion& state) { noteState(state); }});
    });
}

bool Session::post(const std::function<void(Runner&)>& work) {
    const std::lock_guard lock(m_mutex);
    if (!m_closed)
        m_io.post([this, work] { work(*m_runner); });
    return !m_closed;
}

bool Session::submit(const Operation& operation, const Completed& done) {
    return post([operation, done, askedAt = computerClock().nowUs()](Runner& runner) {
        runner.submit(operation, askedAt, done);
    });
}

Completion Session::run(const Operation& operation) {
    const auto promise = std::make_shared<std::promise<Completion>>();
    auto future = promise->get_future();
    const Completed keep = [promise](const Completion& completion) { promise->set_value(completion); };
    return submit(operation, keep) ? future.get() : Completion::notOpen();
}

Completion Session::start(const Operation& operation, rb_link_done done, void* user) {
    const Completed callBack = [this, done, user](const Completion& completion) {
        m_callbacks.post([self = shared_from_this(), done, user, completion] {
            const Words& words = completion.words;
            done(self->m_handle, recordForThread(completion, self->m_language),
                 words.isEmpty() ? nullptr : words.constData(), int(words.size()), user);
        });
    };
    return submit(operation, callBack) ? Completion() : Completion::notOpen();
}

void Session::cancel() {
    post(&Runner::cancel);
    m_interrupts.cancel();
}

void Session::close() {
    {
        const std::lock_guard lock(m_mutex);
        m_closed = true;
        m_stateHandler = {};
        m_interruptHandler = {};
    }
    m_interrupts.close();
    m_io.post([this] { m_runner.reset(); });
    m_io.finish();
    m_callbacks.finish();
}

Completion Session::state() {
    return locked(m_state);
}

void Session::onState(rb_link_state_handler handler, void* user) {
    const std::lock_guard lock(m_mutex);
    m_stateHandler = {handler, user};
}

void Session::noteState(const Completion& state) {
    const std::lock_guard lock(m_mutex);
    m_state = state;
    if (!m_stateHandler.function)
        return;
    m_callbacks.post([self = shared_from_this(), state] {
        if (const auto handler = self->locked(self->m_stateHandler); handler.function)
            handler.function(self->m_handle, recordForThread(state, self->m_language), handler.user);
    });
}

Checked<StationInterrupt> Session::waitForInterrupt(int timeoutMs) {
    post(&Runner::takeInterrupts);
    return m_interrupts.take(timeoutMs);
}

void Session::onInterrupt(rb_link_interrupt_handler handler, void* user) {
    {
        const std::lock_guard lock(m_mutex);
        m_interruptHandler = {handler, user};
    }
    if (handler)
        post(&Runner::takeInterrupts);
    offerInterrupts();
}

void Session::offerInterrupts() {
    const std::lock_guard lock(m_mutex);
    if (m_interruptHandler.function && !m_closed)
        m_callbacks.post([self = shared_from_this()] { self->handOverInterrupts(); });
}

void Session::handOverInterrupts() {
    for (auto handler = locked(m_interruptHandler); handler.function; handler = locked(m_interruptHandler)) {
        const auto taken = m_interrupts.take(0);
        if (!taken)
            return;
        recordForThread({}, m_language);
        handler.function(m_handle, taken->station, taken->interrupt.code, handler.user);
    }
}

} // namespace rb::capi
