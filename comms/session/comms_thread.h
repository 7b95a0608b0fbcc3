#pragma once

#include <QThread>

#include <functional>

namespace rb {

/// The one thread that owns every port and socket, and the virtual devices behind them.
class CommsThread {
public:
    CommsThread();
    ~CommsThread();
    Q_DISABLE_COPY_MOVE(CommsThread)

    /// Runs work on the thread, in the order given.
    void post(std::function<void()> work);
    /// The same, and waits for it. Only for tearing down.
    void postAndWait(std::function<void()> work);

private:
    QThread m_thread;
    QObject m_context;
};

/// Runs work on the thread of `receiver`, unless that is gone by then.
void deliver(QObject* receiver, std::function<void()> work);

} // namespace rb
