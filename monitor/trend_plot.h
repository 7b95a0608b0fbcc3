#pragma once

#include "runtime/history/trend.h"

#include <QWidget>

class QCustomPlot;
class QCPAxis;
class QCPAxisRect;
class QCPItemStraightLine;
class QCPItemText;

namespace rb {

/// Draws pens over time: words on one scale, and bits in lanes under them. Dragging pans and the wheel zooms.
class TrendPlot : public QWidget {
    Q_OBJECT
public:
    TrendPlot();

    void setPens(const QList<Pen>& pens);
    QColor colourOfPen(int index) const;
    void setSpan(const TrendSpan& span) { m_span = span; }
    const TrendSpan& span() const { return m_span; }
    void redraw();
    QByteArray png();

Q_SIGNALS:
    void panned();
    /// The span or a cursor was changed by the user.
    void moved();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void drawMarks();
    void dress(QCPAxis* axis);
    qint64 timeAt(double x) const;

    QCustomPlot* m_plot;
    QCPAxisRect* m_lanes;
    QList<Pen> m_pens;
    TrendSpan m_span;
    std::array<QCPItemStraightLine*, 3> m_lines{};
    std::array<QCPItemText*, 3> m_labels{};
    double m_lastX = 0;
    bool m_dragged = false;
};

} // namespace rb
