#include "runtime/sources/write_in_order.h"

namespace rb {

void writeInOrder(DataSource& source, const WriteSteps& steps,
                  const std::function<void(const Result<void>&, int)>& done, const std::function<bool()>& proceed,
                  int first) {
    if (first == steps.size())
        return done({}, first);
    if (proceed && !proceed())
        return done(fail(Text::tr("Cancelled.")), first);
    source.write(steps[first].footprint, steps[first].words, [=, &source](const Result<void>& outcome) {
        if (outcome)
            writeInOrder(source, steps, done, proceed, first + 1);
        else
            done(outcome, first);
    });
}

} // namespace rb
