#include "comms/session/comms_thread.h"

#include <QCoreApplication>

#include <future>

namespace rb {

#ifdef __SANITIZE_THREAD__
namespace {

// The thread sanitizer cannot see the lock on Qt's event queue, so this repeats the order that the lock gives: all
// that a poster did comes before the delivery.
std::atomic_int posting;
const bool hooked = QInternal::registerCallback(QInternal::EventNotifyCallback, [](void**) {
    while (posting.load(std::memory_order_acquire) != 0)
        QThread::yieldCurrentThread();
    return false;
});

} // namespace
#endif

void deliver(QObject* receiver, std::function<void()> work) {
#ifdef __SANITIZE_THREAD__
    posting.fetch_add(1, std::memory_order_relaxed);
    const auto posted = qScopeGuard([] { posting.fetch_sub(1, std::memory_order_release); });
#endif
    QMetaObject::invokeMethod(receiver, std::move(work), Qt::QueuedConnection);
}

CommsThread::CommsThread() : m_clock(computerClock()) {
    m_thread.setObjectName("comms");
    m_context.moveToThread(&m_thread);
    m_thread.start();
}

CommsThread::~CommsThread() {
    m_thread.quit();
    m_thread.wait();
}

void CommsThread::post(std::function<void()> work) {
    deliver(&m_context, std::move(work));
}

void CommsThread::postAndWait(std::function<void()> work) {
    const auto done = std::make_shared<std::promise<void>>();
    post([work = std::move(work), done] {
        work();
        done->set_value();
    });
    if (m_context.thread() == QThread::currentThread())
        QCoreApplication::sendPostedEvents(&m_context);
    done->get_future().wait();
}

} // namespace rb
