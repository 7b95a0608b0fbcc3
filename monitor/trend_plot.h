#pragma once

#include "runtime/history/pens.h"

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
    enum Mark { CursorA, CursorB, Moment };

    TrendPlot();

    void setPens(const QList<Pen>& pens);
    QColor colourOfPen(int index) const;
    void setSpan(qint64 fromMs, qint64 toMs);
    qint64 fromMs() const { return m_fromMs; }
    qint64 toMs() const { return m_toMs; }
    void setMark(Mark mark, std::optional<qint64> timeMs) { m_marks.at(mark) = timeMs; }
    std::optional<qint64> mark(Mark mark) const { return m_marks.at(mark); }
    void redraw();
    QByteArray png();

Q_SIGNALS:
    void panned();
    /// The span or a cursor was changed by the user.
    void moved();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void dress(QCPAxis* axis);
    qint64 timeAt(double x) const;

    QCustomPlot* m_plot;
    QCPAxisRect* m_lanes;
    QList<Pen> m_pens;
    qint64 m_fromMs = 0, m_toMs = 60'000;
    std::array<std::optional<qint64>, 3> m_marks;
    std::array<QCPItemStraightLine*, 3> m_lines{};
    std::array<QCPItemText*, 3> m_labels{};
    double m_lastX = 0;
    bool m_dragged = false;
};

} // namespace rb
