#include "runtime/history/pens.h"

#include "core/base/csv.h"

#include <QDateTime>

namespace rb {

void Pen::note(qint64 timeMs, const Sample& sample) const {
    if (timeMs - trace->lastMs() > longestUnseenMs)
        trace->add(trace->lastMs(), std::nullopt);
    trace->add(timeMs, sample.isLive() ? reference.type.number(sample.words) : std::nullopt);
}

void Pen::load(const Recording& recording) const {
    std::vector<qint64> times = recording.timesOf(reference.footprint());
    times.push_back(recording.lastMs);
    for (const qint64 time : times)
        trace->add(time, reference.type.number(recording.at(reference.footprint(), time).words), SIZE_MAX);
}

QString trendTableText(const QList<Pen>& pens, qint64 fromMs, qint64 toMs) {
    QStringList header = {"time"};
    std::vector<qint64> times;
    for (const Pen& pen : pens) {
        const QString unit = pen.reference.type.style().unit;
        header << guardText(pen.name + (unit.isEmpty() ? QString() : " (" + unit + ')'));
        for (const Trace::Point& point : pen.trace->points())
            if (point.timeMs <= toMs && (point.timeMs > fromMs || times.empty() || times.back() != fromMs))
                times.push_back(std::max(point.timeMs, fromMs));
        times.push_back(std::clamp(pen.trace->lastMs(), fromMs, toMs));
    }
    std::sort(times.begin(), times.end());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    QString text = csvLine(header) + "\r\n";
    for (const qint64 time : times) {
        text += QDateTime::fromMSecsSinceEpoch(time, Qt::UTC).toString(Qt::ISODateWithMs);
        for (const Pen& pen : pens) {
            const auto value = pen.trace->valueAt(time);
            text += ',' + (value ? QString::number(*value, 'g',
                                                   pen.reference.type.style().format == ValueFormat::Float ? 9 : 15)
                                 : QString());
        }
        text += "\r\n";
    }
    return text;
}

} // namespace rb
