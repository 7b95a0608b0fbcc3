#include "core/targets/mcs51/codegen/watchdog.h"

#include "core/targets/mcs51/assembly/polling.h"
#include "core/targets/mcs51/routines/routines.h"

namespace rb::mcs51 {
namespace {

// Both leave room for the UART's work, and the second also for jumps that later turn out to be long ones.
constexpr int longestUnfedTick = 10'000;
constexpr int longestUnfedStretch = 4000;

QString feedInstructions(WatchdogKind kind) {
    switch (kind) {
    case WatchdogKind::At89s: return "mov 0xA6, #0x1E ; WDTRST: feed the watchdog\n mov 0xA6, #0xE1 ; " + unbrokenMark;
    case WatchdogKind::Stc89: return "mov 0xE1, #0x30 ; WDT_CONTR: feed the watchdog";
    case WatchdogKind::None: break;
    }
    return {};
}

} // namespace

WatchdogFeeder::WatchdogFeeder(const Target& target, const Pacing& pacing)
    : m_instructions(feedInstructions(target.watchdogInUse())), m_waitsLong(pacing.cycles > longestUnfedTick) {}

void WatchdogFeeder::feed(Code& code) const {
    code << m_instructions;
}

void WatchdogFeeder::feedWhileWaiting(Code& code) const {
    if (m_waitsLong && !m_instructions.isEmpty())
        writePoll(code, {"tr0", m_instructions});
}

void WatchdogFeeder::feedLongScan(Code& code, const QHash<QString, int>& routineCycles) const {
    if (!m_instructions.isEmpty())
        insertPolls(code, {{}, m_instructions, longestUnfedStretch, longestWordRoutineCycles, routineCycles}, scanLabel,
                    scanDoneLabel);
}

} // namespace rb::mcs51
