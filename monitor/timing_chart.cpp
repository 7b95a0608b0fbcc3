#include "monitor/timing_chart.h"

#include "core/devices/ladder_values.h"
#include "ui/banner.h"
#include "ui/floating_banners.h"

#include <QCompleter>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>
#include <QStringListModel>
#include <QToolBar>

#include <cmath>

namespace rb {
namespace {

constexpr int wideNameWidth = 210, curveHeight = 22, axisHeight = 18, leastWideChart = 480;

/// A REAL that is not a finite number is drawn as zero.
double heightOf(Operand operand, int value) {
    const double number = Number{value, operand.type}.toDouble();
    return std::isfinite(number) ? number : 0;
}

} // namespace

class TimingChart::Lanes : public QWidget {
public:
    Lanes(TimingChart& chart, const Workspace& workspace)
        : m_chart(chart), m_simulator(chart.m_simulator), m_workspace(workspace) {
        connect(&m_simulator, &Simulator::updated, this, [this] {
            fitHeight();
            update();
        });
    }

    void zoom(double factor) {
        m_span = std::clamp(qint64(double(m_span) * factor), qint64(20), Timeline::keptScans);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        const bool hasScans = m_chart.m_simulating && !m_simulator.traces().empty();
        painter.setPen(colourOf(Tone::Muted));
        if (hasScans)
            paintScans(painter);
        int top = axisHeight;
        for (const Simulator::Trace& trace : m_simulator.traces())
            paintName(painter, trace.operand, std::exchange(top, top + laneHeight()));
        if (hasScans)
            return;
        painter.setPen(colourOf(Tone::Muted));
        painter.drawText(
            visibleRegion().boundingRect().adjusted(plotLeft(), 0, 0, 0), Qt::AlignCenter | Qt::TextWordWrap,
            m_chart.m_simulating
                ? TimingChart::tr("Type a tag or an operand above to see it scan by scan.")
                : TimingChart::tr(
                      "The timing chart draws a simulation. For a board's values over time, use the Trend pane."));
    }

    void resizeEvent(QResizeEvent* /*event*/) override { fitHeight(); }

    void mousePressEvent(QMouseEvent* event) override {
        const int lane = event->pos().y() < axisHeight ? -1 : (event->pos().y() - axisHeight) / laneHeight();
        QList<Operand> operands = m_chart.traced();
        if (event->pos().x() >= curveHeight || lane < 0 || lane >= operands.size())
            return mouseMoveEvent(event);
        operands.removeAt(lane);
        m_simulator.setTraced(operands);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (event->pos().x() >= plotLeft())
            m_simulator.seek(m_first + (event->pos().x() - plotLeft()) * m_span / plotWidth() + 1);
    }

private:
    /// At the side of the window, each name stands above its curve and not beside it.
    bool isNarrow() const { return width() < leastWideChart; }
    int plotLeft() const { return isNarrow() ? 0 : wideNameWidth; }
    int laneHeight() const { return isNarrow() ? 2 * curveHeight - 8 : curveHeight; }
    void fitHeight() { setMinimumHeight(axisHeight + laneHeight() * int(m_simulator.traces().size())); }
    int plotWidth() const { return std::max(width() - plotLeft(), 1); }
    int xOf(qint64 scans) const { return plotLeft() + int((scans - m_first) * plotWidth() / m_span); }

    /// In scans: 1, 2 or 5 with zeros, and far enough apart for a time to stand between two lines.
    qint64 gridStep() const {
        constexpr int leastPixels = 70;
        for (qint64 decade = 1;; decade *= 10)
            for (const int digit : {1, 2, 5})
                if (digit * decade * plotWidth() >= leastPixels * m_span)
                    return digit * decade;
    }

    void paintScans(QPainter& painter) {
        const Timeline& timeline = m_simulator.timeline();
        const qint64 now = timeline.position();
        m_first = std::clamp(m_first, std::max<qint64>(now - m_span * 19 / 20, 0), std::max<qint64>(now - 1, 0));
        const qint64 step = gridStep();
        for (qint64 scan = (m_first + step - 1) / step * step; scan <= m_first + m_span; scan += step) {
            painter.fillRect(xOf(scan), 0, 1, height(), washOf(Tone::Muted, palette()));
            painter.drawText(xOf(scan) + 3, axisHeight - 5, formatDuration(scan * timeline.now().program().tickUs));
        }
        int top = axisHeight;
        for (const Simulator::Trace& trace : m_simulator.traces())
            paintLane(painter, trace, std::exchange(top, top + laneHeight()));
        painter.fillRect(xOf(now), 0, 2, height(), palette().highlight());
    }

    void paintName(QPainter& painter, Operand operand, int top) const {
        const QRect name(curveHeight, top, (isNarrow() ? width() : wideNameWidth) - curveHeight - 8,
                         curveHeight - (isNarrow() ? 4 : 0));
        painter.fillRect(0, top, name.right() + 8, name.height(), palette().base());
        painter.setPen(colourOf(Tone::Muted));
        painter.drawText(QRect(0, top, curveHeight, name.height()), Qt::AlignCenter, "×");
        painter.setPen(palette().color(QPalette::Text));
        const QString value =
            m_chart.m_simulating ? valueText(operand, m_simulator.timeline().get(operand)) : QString();
        const int room = name.width() - std::max(fontMetrics().horizontalAdvance(value) + 6, 45);
        painter.drawText(name, Qt::AlignVCenter | Qt::TextDontClip,
                         fontMetrics().elidedText(m_workspace.runningTags().nameOf(operand), Qt::ElideMiddle, room));
        painter.drawText(name, Qt::AlignVCenter | Qt::AlignRight, value);
    }

    void paintLane(QPainter& painter, const Simulator::Trace& trace, int top) const {
        const qint64 start = m_simulator.timeline().latest() - qint64(trace.values.size());
        const qint64 first = std::max<qint64>(m_first - start, 0),
                     end = std::min(m_first + m_span - start, qint64(trace.values.size()));
        if (first >= end)
            return;
        double low = 0, high = 0;
        for (qint64 i = first; i < end; ++i) {
            low = std::min(low, heightOf(trace.operand, trace.values[i]));
            high = std::max(high, heightOf(trace.operand, trace.values[i]));
        }
        const double span = high > low ? high - low : 1;
        const auto yOf = [&](qint64 index) {
            const double part = (heightOf(trace.operand, trace.values[index]) - low) / span;
            return top + laneHeight() - 4 - int(part * (curveHeight - 8));
        };
        QPolygon line({QPoint(xOf(start + first), yOf(first))});
        for (qint64 i = first + 1; i < end; ++i)
            if (yOf(i) != line.last().y())
                line << QPoint(xOf(start + i), line.last().y()) << QPoint(xOf(start + i), yOf(i));
        line << QPoint(xOf(start + end), line.last().y());
        painter.setPen(colourOf(Tone::Power));
        painter.drawPolyline(line);
        painter.setPen(Qt::NoPen);
        painter.setBrush(washOf(Tone::Power, palette()));
        painter.drawPolygon(line << QPoint(line.last().x(), top + laneHeight() - 4)
                                 << QPoint(line.first().x(), top + laneHeight() - 4));
    }

    TimingChart& m_chart;
    Simulator& m_simulator;
    const Workspace& m_workspace;
    qint64 m_span = 1000, m_first = 0;
};

TimingChart::TimingChart(Workspace& workspace, QWidget* parent) : QWidget(parent), m_simulator(workspace.simulator) {
    const Document& document = workspace.editor.document();
    Lanes* lanes = m_lanes = new Lanes(*this, workspace);
    QWidget* scroll = scrollable(lanes);
    auto* banner = new Banner;
    auto* field = new QLineEdit;
    auto* names = new QStringListModel(valueNames(document.tags()), this);
    field->setPlaceholderText(tr("Add a tag or an operand"));
    field->setMaximumWidth(260);
    field->setCompleter(new QCompleter(names, this));
    field->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    QToolBar* bar = makeBar(this);
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    bar->addWidget(field);
    bar->addAction(makeAction(this, {"zoom-in", tr("Zoom in"), tr("Show fewer scans")}, [lanes] { lanes->zoom(0.5); }));
    bar->addAction(makeAction(this, {"zoom-out", tr("Zoom out"), tr("Show more scans")}, [lanes] { lanes->zoom(2); }));
    stack(this, {bar, scroll}, scroll);
    floatOver(this, {banner});
    connect(field, &QLineEdit::returnPressed, this, [this, field, banner, &workspace] {
        const auto operand = workspace.runningTags().resolve(field->text().trimmed());
        banner->say(Tone::Error, operand || field->text().isEmpty() ? QString() : operand.error().toString());
        if (!operand)
            return;
        add(*operand);
        QTimer::singleShot(0, field, &QLineEdit::clear);
    });
    connect(&document, &Document::changed, this, [this, names, &document](const Change& change) {
        if (change.has<TagsChanged>())
            names->setStringList(valueNames(document.tags()));
        if (change.has<ProjectReplaced>())
            m_simulator.setTraced({});
    });
}

QList<Operand> TimingChart::traced() const {
    QList<Operand> operands;
    for (const Simulator::Trace& trace : m_simulator.traces())
        operands << trace.operand;
    return operands;
}

void TimingChart::add(Operand operand) {
    if (!traced().contains(operand))
        m_simulator.setTraced(traced() << operand);
}

void TimingChart::setSimulating(bool simulating) {
    m_simulating = simulating;
    m_lanes->update();
}

void TimingChart::chooseIfEmpty() {
    constexpr int chosenAtFirst = 8;
    if (!traced().isEmpty())
        return;
    QList<Operand> operands;
    for (const auto& rung : m_simulator.timeline().now().program().rungs)
        for (const Use& use : rung->uses)
            if ((use.operand.isInput() || use.operand.isOutput() || use.operand.isAnalog()) &&
                operands.size() < chosenAtFirst && !operands.contains(use.operand))
                operands << use.operand;
    std::stable_partition(operands.begin(), operands.end(), [](Operand each) { return each.comesFromOutside(); });
    m_simulator.setTraced(operands);
}

} // namespace rb
