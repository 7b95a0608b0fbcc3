#include "core/formats/plcopen/timer_plan.h"

#include <numeric>

namespace rb::plcopen {

TickRatio::TickRatio(qint64 unitUs, qint64 tickUs)
    : ticks(unitUs / std::gcd(unitUs, tickUs)), per(tickUs / std::gcd(unitUs, tickUs)) {}

ClockPhase::ClockPhase(qint64 periodUs, qint64 tickUs)
    : period(periodUs / std::gcd(periodUs, tickUs)), step(tickUs / std::gcd(periodUs, tickUs) % period) {}

TimerPlan::TimerPlan(const Program& body, const BlockUsage& usage)
    : m_tickUs(body.tickUs), m_countsAll(usage.mayRest), m_counted(usage.timersRead) {
    for (const auto& rung : body.rungs)
        for (const Use& use : rung->uses)
            if (use.operand.area == Area::Timer && (!use.writes || use.op == Op::Reset || use.op == Op::Retentive))
                m_counted.insert(use.operand.index);
}

bool TimerPlan::isCounted(Operand timer) const {
    return timer.area == Area::Timer && (m_countsAll || m_counted.contains(timer.index));
}

std::optional<qint64> TimerPlan::fixedTicks(const Step& step) const {
    const Operand factor = step.operands[1];
    if (factor.isValid() && !factor.isConstant())
        return std::nullopt;
    return ticksIn((factor.isValid() ? std::max<int>(factor.index, 0) : 1) * step.timeUs, m_tickUs);
}

bool TimerPlan::needsDint(const Step& step) const {
    if (step.info().family != Family::Timer || !isCounted(step.operands[0]))
        return false;
    if (const auto ticks = fixedTicks(step))
        return *ticks > wordMax;
    return step.timeUs != m_tickUs || step.operands[1].type != NumberType::Int;
}

std::optional<qint64> TimerPlan::limitUs(const Step& step) const {
    if (!needsDint(step))
        return std::nullopt;
    if (const auto ticks = fixedTicks(step))
        return *ticks > INT32_MAX ? std::optional(INT32_MAX * m_tickUs) : std::nullopt;
    const qint64 units = ratioOf(step).mostUnits();
    return highestOf(step.operands[1].type) > units ? std::optional(units * step.timeUs) : std::nullopt;
}

} // namespace rb::plcopen
