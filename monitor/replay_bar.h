#pragma once

#include "core/base/background_job.h"
#include "monitor/view_parts.h"

#include <QToolBar>

class QLabel;
class QSlider;

namespace rb {

/// Starts and stops the recorder and opens recordings. It shows, with its controls, only during a replay.
class ReplayBar : public QToolBar {
    Q_OBJECT
public:
    /// `list` gives the watch list to record.
    ReplayBar(Workspace& workspace, std::function<WatchList()> list);

    QAction* recordAction() const { return m_record; }
    QAction* openAction() const { return m_open; }
    void open(const QString& path);

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);
    void opened();

private:
    void record(bool on);
    void follow();
    void refresh();

    Workspace& m_workspace;
    std::function<WatchList()> m_list;
    QAction *m_record, *m_open, *m_play;
    QComboBox* m_speeds;
    QSlider* m_position;
    QLabel* m_time;
    Feed m_feed;
    BackgroundJob m_loading;
};

} // namespace rb
