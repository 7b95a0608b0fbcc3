#pragma once

#include "core/screens/alarm_log.h"

#include <QTimer>

namespace rb {

/// Keeps an alarm history in a file.
class AlarmKeeper : public QObject {
    Q_OBJECT
public:
    AlarmKeeper();
    ~AlarmKeeper() override { save(); }

    /// A file that cannot be understood is moved aside, and never overwritten.
    void open(const QString& path);
    const AlarmLog& log() const { return m_log; }
    /// `change` says whether it changed anything.
    void update(const std::function<bool(AlarmLog&)>& change);

Q_SIGNALS:
    void failed(const rb::Text& reason);

private:
    void save();

    AlarmLog m_log;
    QString m_path;
    QTimer m_saving;
    bool m_changed = false;
};

} // namespace rb
