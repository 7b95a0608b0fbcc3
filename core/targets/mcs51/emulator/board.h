#pragma once

#include "core/targets/compiler.h"
#include "core/targets/mcs51/emulator/cpu.h"
#include "core/targets/mcs51/wiring.h"

namespace rb {

/// An emulated target: the CPU with its external RAM and 8255s, or with its pins, seen as input and output channels.
class Board : private mcs51::Cpu::Bus {
public:
    explicit Board(const Target& target);

    /// Loads code and starts it, with garbage in RAM as on a real board.
    void start(const CodeImage& image, int address);
    /// As the reset button does: the ports let go of their outputs.
    void stop();
    void runFor(qint64 cycles);
    /// Runs at least one instruction, then until the program counter is at `address`. False if that takes too long.
    bool runTo(int address, qint64 mostCycles = 50'000'000);

    /// A bit is 1 for a switch that is on and for an output that is active, whatever the polarity.
    void setInputs(int channel, int bits);
    int inputs(int channel) const { return m_inputs.at(channel - firstInputChannel); }
    int outputs(int channel) const;

    int peek(const RamAddress& location) const;
    void poke(const RamAddress& location, int value);

    /// How often each port has been read or written: by address on a CP-32, by number on a chip.
    const std::map<int, qint64>& portReads() const { return m_reads; }
    const std::map<int, qint64>& portWrites() const { return m_writes; }
    mcs51::Cpu& cpu() { return m_cpu; }
    const mcs51::Cpu& cpu() const { return m_cpu; }
    const Target& target() const { return m_target; }

private:
    quint8 readExternal(int address) override;
    void writeExternal(int address, quint8 value) override;
    quint8 readPins(int port) override;
    void portWritten(int port) override { ++m_writes[port]; }
    bool isPortAddress(int address) const {
        return m_target.chip == Chip::Cp32 && address >> 8 == 0xE0 && (address & 0x1F) < 4;
    }
    /// A CP-32 has one RAM of 32 KB, which is taken to show both from 0000h and from 8000h.
    static size_t cellOf(int address) { return address < mcs51::cp32RamEnd ? address % mcs51::cp32RamStart : address; }
    void store(int address, quint8 value);
    bool drivesPortB(int base) const;

    Target m_target;
    QList<Pin> m_pins;
    std::vector<quint8> m_external = std::vector<quint8>(0x10000);
    std::array<int, channelCount - firstInputChannel> m_inputs{};
    std::map<int, quint8> m_levels; ///< What the switches put on each port.
    std::map<int, qint64> m_reads, m_writes;
    mcs51::Cpu m_cpu{*this, m_target.watchdogInUse()};
};

} // namespace rb
