#pragma once

#include "core/base/background_job.h"
#include "monitor/trend_plot.h"
#include "monitor/view_parts.h"
#include "ui/grid_view.h"
#include "ui/pacer.h"

class QLabel;

namespace rb {

/// The history of a watch list's values, with cursors and a trigger.
class TrendView : public QWidget {
    Q_OBJECT
public:
    TrendView(Workspace& workspace);

    const QList<Pen>& pens() const { return m_pens; }
    TrendPlot& plot() { return *m_plot; }
    /// When it fires, the view runs on until the moment is in its middle, and pauses.
    void arm(const std::optional<Trigger>& trigger);
    bool isPaused() const { return m_pause->isChecked(); }
    void exportTo(const QString& path, bool asPicture);

private:
    WatchList list() const { return m_workspace.playback.project().watchLists.value(m_lists->currentIndex()); }
    const Pen* penOf(int row) const { return m_penOfRow.value(row, -1) < 0 ? nullptr : &m_pens[m_penOfRow[row]]; }
    std::optional<double> valueAt(int row, TrendPlot::Mark cursor) const;
    QList<GridColumn> columns();
    QToolBar* makeButtons();
    void togglePen(int row);
    void askTrigger();
    void rebuild();
    void sample();
    void refresh();

    ProjectEditor& m_editor;
    Workspace& m_workspace;
    QPointer<Source> m_source;
    QList<Pen> m_pens;
    QList<int> m_penOfRow;
    QSet<int> m_replayPens;
    std::optional<Trigger> m_trigger;
    std::optional<qint64> m_pauseAtMs;
    int m_device = 0, m_liveList = 0;
    bool m_stale = true;
    Feed m_feed;
    TrendPlot* m_plot;
    QComboBox* m_lists;
    QAction *m_pause = nullptr, *m_arm = nullptr;
    QLabel* m_hint;
    Banner* m_banner;
    GridModel* m_model;
    BackgroundJob m_exporting;
    Pacer m_pacer;
};

} // namespace rb
