#include "core/targets/mcs51/emulator/firmware_engine.h"

namespace rb {

FirmwareEngine::FirmwareEngine(Firmware firmware, const Target& target)
    : m_firmware(std::move(firmware)), m_board(target) {
    m_board.start(m_firmware.image, target.info().codeStart);
    m_board.runTo(m_firmware.scanAddress);
}

void FirmwareEngine::cutPower() {
    m_board.start(m_firmware.image, m_board.target().info().codeStart);
    m_board.runTo(m_firmware.scanAddress);
    m_atStart = true;
}

void FirmwareEngine::set(Operand operand, int value) {
    if (operand == Operand::of(Special::LinkOk))
        m_linkOk = value;
    if (operand.isInput()) {
        const int mask = operand.isBit() ? 1 << operand.bit : 0xFF;
        m_board.setInputs(operand.index, (m_board.inputs(operand.index) & ~mask) | (value << operand.bit & mask));
    } else if (const auto location = m_firmware.locate(operand)) {
        m_board.poke(*location, value);
    }
}

int FirmwareEngine::get(Operand operand) const {
    if (operand.isConstant())
        return operand.index;
    if (m_atStart && operand == Operand::of(Special::FirstScan))
        return 0;
    const auto location = operand.isInput() ? std::nullopt : m_firmware.locate(operand);
    if (location || !(operand.isInput() || operand.isOutput()))
        return location ? wrappedTo(operand.type, m_board.peek(*location)) : 0;
    const int channel = operand.isInput() ? m_board.inputs(operand.index) : m_board.outputs(operand.index);
    return operand.isBit() ? channel >> operand.bit & 1 : channel;
}

/// A quick round of the wait shows that the UART had nothing to do. The time to the tick then passes in one go.
void FirmwareEngine::awaitScan() {
    constexpr qint64 idleRoundCycles = 48, mostCycles = 50'000'000;
    mcs51::Cpu& cpu = m_board.cpu();
    const qint64 end = cpu.cycles() + mostCycles;
    qint64 lastRound = -idleRoundCycles;
    do {
        cpu.step();
        if (cpu.pc() != m_firmware.waitAddress)
            continue;
        if (const qint64 round = cpu.cycles() - lastRound; round < idleRoundCycles)
            cpu.skipQuietRounds(int(round));
        lastRound = cpu.cycles();
    } while (cpu.pc() != m_firmware.scanAddress && cpu.cycles() < end);
}

void FirmwareEngine::scan() {
    if (!std::exchange(m_atStart, false))
        awaitScan();
    set(Operand::of(Special::LinkOk), m_linkOk);
    const qint64 start = m_board.cpu().cycles();
    if (m_firmware.scanDoneAddress != m_firmware.scanAddress)
        m_board.runTo(m_firmware.scanDoneAddress);
    m_lastScanCycles = m_board.cpu().cycles() - start;
}

} // namespace rb
