#include "monitor/trend_plot.h"

#include "ui/look.h"

// QCustomPlot's header uses Qt's lower-case keywords, which the project turns off.
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>
#undef foreach
#undef signals

namespace rb {
namespace {

constexpr int penLaneHeight = 18;
constexpr size_t momentMark = 2; ///< After the two cursors.

double secondsOf(qint64 timeMs) {
    return double(timeMs) / 1000;
}

QString timeFormatFor(qint64 spanMs) {
    if (spanMs < 8000)
        return "HH:mm:ss.zzz";
    return spanMs < 86'400'000 ? "HH:mm:ss" : "MM-dd HH:mm";
}

} // namespace

TrendPlot::TrendPlot() : m_plot(new QCustomPlot), m_lanes(new QCPAxisRect(m_plot)) {
    stack(this, {m_plot}, m_plot);
    m_plot->installEventFilter(this);
    m_plot->setAccessibleName(tr("Trend"));
    m_plot->setLocale(QLocale::c());
    m_plot->setBackground(palette().base());
    m_plot->setNotAntialiasedElements(QCP::aeAll);
    m_plot->setPlottingHint(QCP::phFastPolylines);
    m_plot->plotLayout()->addElement(1, 0, m_lanes);
    m_plot->plotLayout()->setRowSpacing(0);
    auto* margins = new QCPMarginGroup(m_plot);
    for (QCPAxisRect* area : m_plot->axisRects()) {
        area->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        area->setMinimumMargins({6, 4, 10, 0});
        area->setMinimumSize(50, 1);
        for (QCPAxis* axis : area->axes()) {
            dress(axis);
            axis->grid()->setLayer("grid");
        }
        const auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
        ticker->setTickCount(6);
        area->axis(QCPAxis::atBottom)->setTicker(ticker);
    }
    m_plot->xAxis->setTickLabels(false);
    m_plot->yAxis->setNumberPrecision(10);
    m_plot->legend->setBrush(palette().base());
    m_plot->legend->setTextColor(palette().color(QPalette::Text));
    for (size_t i = 0; i < m_lines.size(); ++i) {
        m_lines.at(i) = new QCPItemStraightLine(m_plot);
        m_lines.at(i)->setPen({palette().text(), 1, i == momentMark ? Qt::SolidLine : Qt::DashLine});
        m_lines.at(i)->setClipToAxisRect(false);
        m_labels.at(i) = new QCPItemText(m_plot);
        m_labels.at(i)->setText(std::array{" A", " B", " ▼"}.at(i));
        m_labels.at(i)->setColor(palette().color(QPalette::Text));
        m_labels.at(i)->setPositionAlignment(Qt::AlignLeft | Qt::AlignTop);
        m_labels.at(i)->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
    }
    setPens({});
}

void TrendPlot::dress(QCPAxis* axis) {
    const QPen line(colourOf(Tone::Muted));
    axis->setBasePen(line);
    axis->setTickPen(line);
    axis->setSubTicks(false);
    axis->setTickLabelColor(palette().color(QPalette::Text));
    axis->grid()->setPen({washOf(Tone::Muted, palette()), 0});
    axis->grid()->setZeroLinePen(Qt::NoPen);
}

QColor TrendPlot::colourOfPen(int index) const {
    constexpr std::array<QRgb, 8> colours = {0x1F6FD6, 0xD95B00, 0x178A3F, 0xC62868,
                                             0x7B4FC9, 0x008B8B, 0x9A7B00, 0x6B7078};
    return QColor(colours.at(index % colours.size()))
        .lighter(palette().color(QPalette::Base).lightness() < 128 ? 150 : 100);
}

void TrendPlot::setPens(const QList<Pen>& pens) {
    m_pens = pens;
    m_plot->clearGraphs();
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    int lanes = 0;
    for (int index = 0; index < pens.size(); ++index) {
        QCPAxisRect* area = pens[index].reference.footprint().isBit() ? m_lanes : m_plot->axisRect();
        QCPGraph* graph = m_plot->addGraph(area->axis(QCPAxis::atBottom), area->axis(QCPAxis::atLeft));
        graph->setName(pens[index].name);
        graph->setPen(colourOfPen(index));
        graph->setAdaptiveSampling(false);
        if (area == m_lanes)
            names->addTick(-0.5 - lanes++, pens[index].name);
    }
    QCPAxis* axis = m_lanes->axis(QCPAxis::atLeft);
    axis->setTicker(names);
    axis->grid()->setVisible(false);
    axis->setRange(-std::max(lanes, 1), 0);
    m_lanes->setMinimumSize(50, std::clamp(lanes * penLaneHeight / 2, 1, 80));
    m_lanes->setMaximumSize(QWIDGETSIZE_MAX,
                            lanes == pens.size() && lanes > 0 ? QWIDGETSIZE_MAX : std::max(lanes * penLaneHeight, 1));
    m_plot->axisRect()->setMaximumSize(QWIDGETSIZE_MAX, lanes == pens.size() && lanes > 0 ? 1 : QWIDGETSIZE_MAX);
    m_plot->yAxis->setTickLabels(lanes < pens.size());
}

void TrendPlot::redraw() {
    QCPRange values(INFINITY, INFINITY);
    values.upper = -values.lower;
    int lane = 0;
    for (int index = 0; index < m_pens.size(); ++index) {
        const bool isBit = m_pens[index].reference.footprint().isBit();
        lane += isBit ? 1 : 0;
        QVector<QCPGraphData> data;
        for (const Trace::Point& point :
             m_pens[index].trace->outline(m_span.fromMs, m_span.toMs, std::max(width(), 1))) {
            data << QCPGraphData(secondsOf(point.timeMs), isBit ? 0.2 + 0.6 * point.value - lane : point.value);
            if (!isBit) {
                values.lower = std::fmin(values.lower, point.value);
                values.upper = std::fmax(values.upper, point.value);
            }
        }
        m_plot->graph(index)->data()->set(data, true);
    }
    if (const double margin = values.size() > 0 ? values.size() / 12 : 1; values.lower <= values.upper)
        m_plot->yAxis->setRange(values.lower - margin, values.upper + margin);
    m_plot->yAxis->ticker()->setTickCount(std::clamp(m_plot->axisRect()->height() / 30, 2, 8));
    for (QCPAxisRect* area : m_plot->axisRects()) {
        area->axis(QCPAxis::atBottom)->setRange(secondsOf(m_span.fromMs), secondsOf(m_span.toMs));
        area->axis(QCPAxis::atBottom)
            ->ticker()
            .staticCast<QCPAxisTickerDateTime>()
            ->setDateTimeFormat(timeFormatFor(m_span.lengthMs()));
    }
    drawMarks();
    m_plot->replot();
}

void TrendPlot::drawMarks() {
    const std::array marks = {m_span.cursorA, m_span.cursorB, m_span.moment};
    for (size_t i = 0; i < marks.size(); ++i) {
        const qint64 time = marks.at(i).value_or(-1);
        m_lines.at(i)->point1->setCoords(secondsOf(time), m_plot->yAxis->range().lower);
        m_lines.at(i)->point2->setCoords(secondsOf(time), m_plot->yAxis->range().upper);
        m_labels.at(i)->position->setCoords(secondsOf(time), 0);
        m_lines.at(i)->setVisible(time >= m_span.fromMs && time <= m_span.toMs && m_plot->axisRect()->height() > 0);
        m_labels.at(i)->setVisible(m_lines.at(i)->visible());
    }
}

QByteArray TrendPlot::png() {
    QBuffer buffer;
    m_plot->legend->setVisible(true);
    m_plot->toPixmap(1200, 600).save(&buffer, "PNG");
    m_plot->legend->setVisible(false);
    return buffer.data();
}

qint64 TrendPlot::timeAt(double x) const {
    return m_span.fromMs +
           qint64((x - m_lanes->left()) / std::max(m_lanes->width(), 1) * double(m_span.toMs - m_span.fromMs));
}

bool TrendPlot::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::Wheel && type != QEvent::MouseButtonPress && type != QEvent::MouseMove &&
        type != QEvent::MouseButtonRelease)
        return false;
    const auto* pointer = static_cast<QSinglePointEvent*>(event);
    const double x = pointer->position().x();
    const bool drags = type == QEvent::MouseMove && pointer->buttons().testFlag(Qt::LeftButton) &&
                       (m_dragged || std::abs(x - m_lastX) > 4);
    const bool clicks = type == QEvent::MouseButtonRelease && !m_dragged;
    if (type == QEvent::MouseButtonPress) {
        m_lastX = x;
        m_dragged = false;
    }
    if (type == QEvent::Wheel) {
        const double factor = std::pow(0.8, static_cast<QWheelEvent*>(event)->angleDelta().y() / 120.0);
        m_span.show(timeAt(x) - qint64(double(timeAt(x) - m_span.fromMs) * factor),
                    timeAt(x) + qint64(double(m_span.toMs - timeAt(x)) * factor));
    }
    if (clicks && (pointer->button() == Qt::RightButton || pointer->modifiers().testFlag(Qt::ShiftModifier)))
        m_span.cursorB = timeAt(x);
    else if (clicks)
        m_span.cursorA = timeAt(x);
    if (drags) {
        const qint64 shift = timeAt(std::exchange(m_lastX, x)) - timeAt(x);
        m_dragged = true;
        m_span.show(m_span.fromMs + shift, m_span.toMs + shift);
        Q_EMIT panned();
    }
    if (drags || clicks || type == QEvent::Wheel)
        Q_EMIT moved();
    return true;
}

} // namespace rb
