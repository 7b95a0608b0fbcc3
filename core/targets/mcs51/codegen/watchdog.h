#pragma once

#include "core/targets/mcs51/assembly/code.h"
#include "core/targets/mcs51/stage/machine_program.h"
#include "core/targets/target.h"

namespace rb::mcs51 {

/// Feeds a chip's watchdog, which the first feed also starts. An AT89S resets itself after 16,383 machine cycles
/// without one, and an STC89 after 65,536. Where the target has none, this writes nothing.
class WatchdogFeeder {
public:
    WatchdogFeeder(const Target& target, const Pacing& pacing);

    /// After a scan and its wait.
    void feed(Code& code) const;
    /// In the wait for a tick that is longer than the watchdog's time. A timer that has stopped gets no feed.
    void feedWhileWaiting(Code& code) const;
    /// Adds feeds to a scan that may be longer than the watchdog's time. It has no loop that could keep them going.
    void feedLongScan(Code& code, const QHash<QString, int>& routineCycles) const;

private:
    QString m_instructions;
    bool m_waitsLong;
};

} // namespace rb::mcs51
