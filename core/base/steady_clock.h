#pragma once

#include <QtGlobal>

namespace rb {

/// Time that never jumps, for ages and deadlines. A simulation passes in its own.
class SteadyClock {
public:
    virtual ~SteadyClock() = default;

    /// Microseconds since some moment in the past. Any thread may ask.
    virtual qint64 nowUs() const = 0;
    qint64 nowMs() const { return nowUs() / 1000; }
};

/// The computer's. It runs on while the computer sleeps, so that nothing from before a sleep seems fresh after it.
const SteadyClock& computerClock();

} // namespace rb
