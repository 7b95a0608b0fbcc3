#pragma once

#include "core/ladder/engine.h"
#include "core/targets/mcs51/emulator/board.h"

namespace rb {

/// Runs compiled firmware in the emulator, scan by scan. Besides inputs and outputs it reaches the operands that the
/// compile job named as observed. No display is on its UART, so LINK_OK stays as it was last set.
class FirmwareEngine : public Engine {
public:
    /// Starts the firmware and stops it before its first scan.
    FirmwareEngine(Firmware firmware, const Target& target);

    void set(Operand operand, int value) override;
    int get(Operand operand) const override;
    void scan() override;
    void cutPower() override;

    Board& board() { return m_board; }
    const Firmware& firmware() const { return m_firmware; }
    /// From the start of the last scan to its last output.
    qint64 lastScanCycles() const { return m_lastScanCycles; }

private:
    void awaitScan();

    Firmware m_firmware;
    Board m_board;
    bool m_atStart = true;
    int m_linkOk = 0;
    qint64 m_lastScanCycles = 0;
};

} // namespace rb
