#pragma once

#include "runtime/history/recording.h"
#include "runtime/history/trace.h"

namespace rb {

/// One line of a trend.
struct Pen {
    QString name;
    Reference reference;
    std::shared_ptr<Trace> trace = std::make_shared<Trace>();

    /// Adds what is known now. A time in which nobody looked becomes a gap.
    void note(qint64 timeMs, const Sample& sample) const;
    void load(const Recording& recording) const;
};

/// Fires when a value crosses a level. A value that comes back after a gap has not been seen to cross.
struct Trigger {
    QString pen;
    bool rising = true;
    double level = 0;

    bool fires(std::optional<double> before, std::optional<double> now) const {
        return before && now && (rising ? *before < level && *now >= level : *before > level && *now <= level);
    }
};

/// A row for each time at which a pen changed. A gap is an empty cell.
QString trendTableText(const QList<Pen>& pens, qint64 fromMs, qint64 toMs);

} // namespace rb
