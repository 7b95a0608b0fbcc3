#pragma once

#include "core/formats/plcopen/block_usage.h"

namespace rb::plcopen {

/// A time of so many units is `(units * ticks + per - 1) / per` ticks.
struct TickRatio {
    qint64 ticks, per;

    TickRatio(qint64 unitUs, qint64 tickUs);
    /// The most units for which that can be worked out in a DINT.
    qint64 mostUnits() const { return (INT32_MAX - per + 1) / ticks; }
};

/// Decides how a body's timers are exported. The standard's timers are not retentive, cannot be reset or read as ticks,
/// and run on while their block is not called. Any timer that needs one of these is a count of ticks.
class TimerPlan {
public:
    TimerPlan(const Program& body, const BlockUsage& usage);

    bool isCounted(Operand timer) const;
    /// The step's time in ticks, if it is fixed.
    std::optional<qint64> fixedTicks(const Step& step) const;
    /// Whether the step is a counted timer for which an INT is not enough.
    bool needsDint(const Step& step) const;
    /// The longest time that its count can reach, if the step is a counted timer that may be given a longer one.
    std::optional<qint64> limitUs(const Step& step) const;
    TickRatio ratioOf(const Step& step) const { return {step.timeUs, m_tickUs}; }

private:
    qint64 m_tickUs;
    bool m_countsAll;
    QSet<int> m_counted;
};

/// A clock relay as a count that goes round `period` in steps of `step`.
struct ClockPhase {
    qint64 period, step;

    ClockPhase(qint64 periodUs, qint64 tickUs);
};

} // namespace rb::plcopen
