#pragma once

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

#include <atomic>
#include <memory>

namespace rb {

/// Runs one piece of work at a time off the GUI thread. Starting another, cancelling, or destroying the job drops
/// the result of the one before.
class BackgroundJob {
public:
    using Cancelled = std::shared_ptr<std::atomic_bool>;

    BackgroundJob() = default;
    ~BackgroundJob() { cancel(); }
    Q_DISABLE_COPY_MOVE(BackgroundJob)

    /// `work` must use only its own copies of things. `done` gets its result on the GUI thread.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        cancel();
        m_cancelled = std::make_shared<std::atomic_bool>(false);
        QThreadPool::globalInstance()->start([work, done, cancelled = m_cancelled] {
            QMetaObject::invokeMethod(
                QCoreApplication::instance(),
                [done, cancelled, result = work(cancelled)] {
                    if (!cancelled->exchange(true))
                        done(result);
                },
                Qt::QueuedConnection);
        });
    }

    void cancel() { *m_cancelled = true; }
    bool isRunning() const { return !*m_cancelled; }

private:
    Cancelled m_cancelled = std::make_shared<std::atomic_bool>(true);
};

} // namespace rb
