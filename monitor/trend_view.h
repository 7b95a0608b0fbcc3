#pragma once

#include "core/base/background_job.h"
#include "monitor/trend_plot.h"
#include "monitor/view_parts.h"
#include "ui/grid_view.h"
#include "ui/pacer.h"

#include <QToolBar>

class QLabel;
class QSplitter;

namespace rb {

/// Shows the trend, with the values at its cursors.
class TrendView : public QWidget {
    Q_OBJECT
public:
    explicit TrendView(Workspace& workspace);

    const TrendPlot& plot() const { return *m_plot; }
    void addCommand(QAction* action) { m_bar->addAction(action); }
    void exportTo(const QString& path, bool asPicture);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::optional<double> valueAt(int row, std::optional<qint64> timeMs) const;
    QList<GridColumn> columns();
    QToolBar* makeButtons();
    void togglePen(int row);
    void askTrigger();
    void takeSpan();
    void rebuild();
    QString hint() const;
    void refresh();

    Workspace& m_workspace;
    Trend& m_trend;
    bool m_stale = true; ///< The plot must be drawn even if the span is as it was.
    TrendPlot* m_plot;
    QToolBar* m_bar = nullptr;
    QSplitter* m_splitter = nullptr;
    QComboBox* m_lists;
    QAction *m_pause = nullptr, *m_arm = nullptr;
    QLabel* m_hint;
    Banner* m_banner;
    GridModel* m_model;
    BackgroundJob m_exporting;
    Pacer m_pacer;
};

} // namespace rb
