#pragma once

#include <QTimer>

#include <functional>

namespace rb {

/// Lets a view repaint at most 25 times a second, however often it is asked to.
class Pacer : public QObject {
public:
    /// It also asks by itself every `idleMs`, for what changes with time alone.
    Pacer(QObject* owner, int idleMs, const std::function<void()>& work) {
        m_soon.setSingleShot(true);
        m_soon.setTimerType(Qt::PreciseTimer);
        connect(&m_soon, &QTimer::timeout, owner, work);
        connect(&m_idle, &QTimer::timeout, this, &Pacer::ask);
        m_idle.start(idleMs);
    }

    void ask() {
        if (!m_soon.isActive())
            m_soon.start(40);
    }

private:
    QTimer m_soon, m_idle;
};

} // namespace rb
