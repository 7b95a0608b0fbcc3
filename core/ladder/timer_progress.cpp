#include "core/ladder/timer_progress.h"

#include "core/ladder/argument.h"
#include "core/ladder/duration.h"

namespace rb {

QString TimerProgress::text() const {
    return (mayBeMore ? "≥ " : "") + formatElapsed(elapsedUs);
}

std::optional<TimerProgress> timerProgress(const Element& timer, const TagIndex& tags, const LiveValues& live,
                                           qint64 tickUs) {
    const auto operand = resolveArgument(Param::Timer, timer.args[0], tags);
    const auto time = resolveArgument(Param::Time, timer.args[1], tags);
    if (!operand || !time)
        return std::nullopt;
    const auto elapsed = live.elapsed(operand->operand);
    const auto word = Evaluator([&](Operand each) {
                          return each.isConstant() ? each.index : live.value(each).value_or(-1);
                      }).locate(time->item.value_or(Formula::of(time->operand)));
    if (!word)
        return std::nullopt;
    const auto factor = word->isValid() ? live.value(*word) : 1;
    if (!elapsed || !factor)
        return std::nullopt;
    const qint64 presetUs =
        std::clamp<qint64>(*factor, 0, INT64_MAX / std::max<qint64>(time->timeUs, 1)) * time->timeUs;
    TimerProgress progress = {std::min(elapsed->ticks * tickUs, presetUs), presetUs};
    if (elapsed->ticks < wordMax || progress.elapsedUs == presetUs)
        return progress;
    // From here on a board's count is coarse or has stopped, but the timer's bit still tells when it is done.
    const bool endsOn = timer.op == Op::OnDelay || timer.op == Op::Retentive;
    if (live.value(operand->operand.asBit()) == int(endsOn))
        progress.elapsedUs = presetUs;
    else
        progress.mayBeMore = elapsed->mayBeMore;
    return progress;
}

} // namespace rb
