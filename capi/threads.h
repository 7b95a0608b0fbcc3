#pragma once

#include <QThread>

#include <functional>
#include <memory>
#include <thread>

/// The two threads of an open link. With a thread of their own, slow callbacks cannot hold up a keep-alive.
namespace rb::capi {

/// An event loop for ports and sockets that runs whether or not the process has a QCoreApplication.
class IoThread {
public:
    /// Throws std::system_error if there is no thread to be had.
    IoThread();
    ~IoThread();
    Q_DISABLE_COPY_MOVE(IoThread)

    void post(std::function<void()> work);
    /// Does what has been posted, and ends.
    void finish();
    /// Ends as soon as it can, and is waited for only briefly.
    void abandon();

private:
    std::unique_ptr<QThread> m_thread;
    QObject m_context;
};

/// Runs the host program's callbacks in order.
class CallbackThread {
public:
    CallbackThread();
    ~CallbackThread();
    Q_DISABLE_COPY_MOVE(CallbackThread)

    void post(std::function<void()> work);
    /// Lets it end once all that has been posted is done. It waits for that, unless the caller is itself a callback:
    /// then it might be waiting for itself, or for another link's callback that is waiting for it.
    void finish();

private:
    struct Queue;

    std::shared_ptr<Queue> m_queue;
    std::thread m_thread;
};

} // namespace rb::capi
