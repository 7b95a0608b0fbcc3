#include "capi/threads.h"

#include "comms/session/comms_thread.h"

#include <QCoreApplication>
#include <QHostInfo>
#include <private/qthread_p.h>

#include <condition_variable>
#include <deque>
#include <mutex>

namespace rb::capi {
namespace {

constexpr int abandonMs = 200;

// Qt takes the first thread that uses it for the main one. Without this that could be a worker that opens a link, and
// the QApplication that the host makes later would be on the wrong thread.
[[maybe_unused]] const QThread* const loadingThread = QThread::currentThread();

thread_local bool runsCallbacks = false;

/// Qt's name resolver works without an application, but on starting it complains of that on standard error. This starts
/// it with nobody listening, and looks nothing up.
void startResolverQuietly() {
    if (QCoreApplication::instance())
        return;
    const QtMessageHandler usual = qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    QHostInfo::abortHostLookup(-1);
    qInstallMessageHandler(usual);
}

} // namespace

// A plain QThread gets no events without a QCoreApplication, and one made here would be in the way of the host's own.
// QDaemonThread is what Qt's D-Bus module uses for the same reason.
IoThread::IoThread() : m_thread(std::make_unique<QDaemonThread>()) {
    static std::once_flag resolver;
    std::call_once(resolver, startResolverQuietly);
    m_thread->setObjectName("rb_link");
    m_context.moveToThread(m_thread.get());
    m_thread->start();
    if (!m_thread->isRunning())
        throw std::system_error(std::make_error_code(std::errc::resource_unavailable_try_again));
}

IoThread::~IoThread() {
    finish();
}

void IoThread::post(std::function<void()> work) {
    deliver(&m_context, std::move(work));
}

void IoThread::finish() {
    post([this] { m_thread->quit(); });
    m_thread->wait();
}

void IoThread::abandon() {
    m_thread->quit();
    m_thread->wait(abandonMs);
}

struct CallbackThread::Queue {
    std::mutex mutex;
    std::condition_variable changed;
    std::deque<std::function<void()>> work; ///< An empty function is the last.

    std::function<void()> take() {
        std::unique_lock lock(mutex);
        changed.wait(lock, [this] { return !work.empty(); });
        std::function<void()> next = std::move(work.front());
        work.pop_front();
        return next;
    }
};

CallbackThread::CallbackThread()
    : m_queue(std::make_shared<Queue>()), m_thread([queue = m_queue] {
          runsCallbacks = true;
          while (const auto work = queue->take())
              work();
      }) {}

CallbackThread::~CallbackThread() {
    finish();
}

void CallbackThread::post(std::function<void()> work) {
    const std::lock_guard lock(m_queue->mutex);
    m_queue->work.push_back(std::move(work));
    m_queue->changed.notify_one();
}

void CallbackThread::finish() {
    if (!m_thread.joinable())
        return;
    post({});
    if (runsCallbacks)
        m_thread.detach();
    else
        m_thread.join();
}

} // namespace rb::capi
