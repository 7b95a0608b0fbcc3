#pragma once

#include "core/targets/target.h"

namespace rb::mcs51 {

/// The watchdog of an AT89S or an STC89. A reset stops it, and the first feed starts it.
class WatchdogTimer {
public:
    explicit WatchdogTimer(WatchdogKind kind) : m_kind(kind) {}

    /// The program wrote a special function register.
    void noteWrite(int address, quint8 value) {
        constexpr int wdtrst = 0xA6, wdtContr = 0xE1, enableAndClear = 0x30;
        if (m_kind == WatchdogKind::At89s && address == wdtrst && std::exchange(m_last, value) == 0x1E && value == 0xE1)
            m_left = 0x3FFF;
        if (m_kind == WatchdogKind::Stc89 && address == wdtContr && (value & enableAndClear) == enableAndClear)
            m_left = 0x10000 << (value & 7);
    }

    /// Returns whether it ran out within these cycles.
    bool advance(int cycles) {
        if (m_left == 0)
            return false;
        m_left = std::max(m_left - cycles, 0);
        return m_left == 0;
    }

    void stop() { m_left = 0; }

private:
    WatchdogKind m_kind;
    int m_left = 0;
    quint8 m_last = 0;
};

} // namespace rb::mcs51
