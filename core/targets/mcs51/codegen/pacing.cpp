#include "core/targets/mcs51/codegen/pacing.h"

#include <cmath>

namespace rb::mcs51 {
namespace {

/// The tick in 65536ths of a cycle, which is far finer than any crystal.
qint64 fineCycles(const Pacing& pacing) {
    return std::llround(pacing.cycles * 0x10000);
}

bool hasFraction(const Pacing& pacing) {
    return pacing.isPaced() && fineCycles(pacing) % 0x10000 != 0;
}

/// Takes one tick off the running count. Adding to the count, and not loading it, is what keeps the time exact.
void windBack(Code& code, const Pacing& pacing) {
    // Only one-cycle instructions run while the timer stands, so the cycles that it misses are the same on any 8051.
    const qint64 missed = pacing.kind == Pacing::Kind::Short ? 8 : 7;
    const qint64 addend = (missed << 16) - fineCycles(pacing);
    const auto add = [&](const QString& target, int byte, bool first) {
        code << "mov a, " + target << (first ? "add a, " : "addc a, ") + immediate(addend >> (8 * byte))
             << "mov " + target + ", a";
    };
    if (hasFraction(pacing)) {
        add("_fraction", 0, true);
        add("_fraction_1", 1, false);
    }
    code << "clr tr0";
    if (pacing.kind == Pacing::Kind::Short)
        code << "clr tf0";
    add("tl0", 2, !hasFraction(pacing));
    add("th0", 3, false);
    code << "setb tr0";
    const QString onTime = code.newLabel();
    if (pacing.kind == Pacing::Kind::Short) {
        code << "jnc " + onTime << "setb tf0 ; more than a tick behind";
    } else {
        add("_wraps", 4, false);
        code << "jb acc.7, " + onTime << "mov _wraps, #0 ; more than a tick behind";
    }
    code.place(onTime);
}

} // namespace

void addPacingVariables(MachineProgram& machine) {
    if (hasFraction(machine.pacing))
        machine.addResident("fraction", wordRange);
}

void writePacingStartUp(Code& code, const Pacing& pacing) {
    // Later scans start a few cycles after their tick, and so does the first.
    const int shortLag = hasFraction(pacing) ? 19 : 13;
    const qint64 count = -(fineCycles(pacing) >> 16) + (pacing.kind == Pacing::Kind::Long ? 20 : shortLag);
    code << "mov tl0, " + immediate(count) << "mov th0, " + immediate(count >> 8);
    if (pacing.kind == Pacing::Kind::Long)
        code << "mov _wraps, " + immediate(count >> 16);
    code << "setb tr0";
}

void writeScanEnd(Code& code, const Pacing& pacing, bool serial, const WatchdogFeeder& watchdog) {
    code.remark(pacing.kind == Pacing::Kind::BackToBack ? "The next scan" : "Wait for the tick");
    const QString serve = serial ? "lcall serial_service" : "";
    const auto awaitOverflow = [&] {
        code.place(scanWaitLabel);
        code << serve;
        watchdog.feedWhileWaiting(code);
        code << "jnb tf0, " + scanWaitLabel + " ; 1 round";
    };
    switch (pacing.kind) {
    case Pacing::Kind::BackToBack:
        if (serial)
            code << serve << "jnb tf0, scan_again"
                 << "clr tf0"
                 << "lcall serial_tick"
                 << "scan_again:";
        break;
    case Pacing::Kind::Short: awaitOverflow(); break;
    case Pacing::Kind::Long:
        code << serve << "mov a, _wraps"
             << "jnb acc.7, scan_due";
        awaitOverflow();
        code << "clr tf0"
             << "inc _wraps"
             << "mov a, _wraps"
             << "jb acc.7, " + scanWaitLabel + " ; 1 round"
             << "scan_due:";
    }
    if (pacing.isPaced()) {
        windBack(code, pacing);
        if (serial)
            code << "lcall serial_tick";
    }
    watchdog.feed(code);
    code << "sjmp " + scanLabel + " ; 1 round";
}

} // namespace rb::mcs51
