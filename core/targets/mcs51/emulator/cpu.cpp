#include "core/targets/mcs51/emulator/cpu.h"

#include "core/targets/mcs51/assembly/opcodes.h"

#include <bit>

namespace rb::mcs51 {
namespace {

bool isPort(int address) {
    return (address & 0xCF) == sfr::p0;
}

} // namespace

Cpu::Cpu(Bus& bus, WatchdogKind watchdog) : m_bus(bus), m_watchdog(watchdog) {
    for (int code = 0; code < 256; ++code)
        m_opcodeCycles.at(code) = quint8(opcodes().at(code).cycles);
    reset(0);
}

void Cpu::load(const CodeImage& image) {
    for (auto run = image.begin(); run != image.end(); ++run)
        std::copy(run->begin(), run->end(), m_code.begin() + run.key());
}

void Cpu::reset(int startAddress) {
    m_sfr = {};
    for (int port = 0; port < 4; ++port)
        m_sfr[sfr::p0 + 0x10 * port] = 0xFF;
    m_sfr[sfr::sp] = 7;
    m_pc = quint16(startAddress);
    m_interruptLevels = 0;
    m_watchdog.stop();
}

void Cpu::step() {
    int cycles = 2;
    if (!enterInterrupt()) {
        const int opcode = fetch();
        cycles = m_opcodeCycles[opcode];
        const bool waitsForTimer = opcode == 0x30 && m_code[m_pc] == 0x8D && m_code[quint16(m_pc + 1)] == 0xFD;
        execute(opcode);
        if (waitsForTimer)
            cycles = std::max(cycles, (m_peripherals.quietCycles() - 1) / 2 * 2);
    }
    m_cycles += cycles;
    m_peripherals.advance(cycles);
    if (m_watchdog.advance(cycles)) {
        ++m_watchdogResets;
        reset(0);
    }
}

void Cpu::skipQuietRounds(int cyclesEach) {
    const int cycles = std::max(m_peripherals.quietCycles() - 1, 0) / cyclesEach * cyclesEach;
    m_cycles += cycles;
    m_peripherals.advance(cycles);
}

bool Cpu::enterInterrupt() {
    if (std::exchange(m_holdInterrupts, false) || m_sfr[sfr::ie] < 0x80)
        return false;
    constexpr std::array<int, 4> flags = {0x02, 0x20, 0x08, 0x80};
    for (const int level : {2, 1}) {
        for (int source = 0; source < 5 && m_interruptLevels < level; ++source) {
            const bool raised = source < 4 ? (m_sfr[sfr::tcon] & flags.at(source)) != 0 : (m_sfr[sfr::scon] & 3) != 0;
            if (!raised || (m_sfr[sfr::ie] >> source & 1) == 0 || (m_sfr[sfr::ip] >> source & 1) + 1 != level)
                continue;
            if (source < 4)
                m_sfr[sfr::tcon] &= quint8(~flags.at(source));
            m_interruptLevels |= level;
            call(3 + 8 * source);
            return true;
        }
    }
    return false;
}

quint8 Cpu::special(int address) const {
    return address == sfr::psw ? quint8((m_sfr[address] & 0xFE) | (std::popcount(m_sfr[sfr::acc]) & 1))
                               : m_sfr[address];
}

quint8 Cpu::read(Byte byte) {
    return byte.isSpecial && isPort(byte.address) ? latch(byte) & m_bus.readPins(byte.address >> 4 & 3) : latch(byte);
}

void Cpu::write(Byte byte, int value) {
    if (byte.isSpecial && byte.address == sfr::sbuf)
        return m_peripherals.transmit(quint8(value));
    (byte.isSpecial ? m_sfr : m_ram)[byte.address] = quint8(value);
    if (!byte.isSpecial)
        return;
    if (isPort(byte.address))
        m_bus.portWritten(byte.address >> 4 & 3);
    m_watchdog.noteWrite(byte.address, quint8(value));
    m_holdInterrupts = byte.address == sfr::ie || byte.address == sfr::ip;
}

void Cpu::writeBit(int bit, bool on) {
    const int mask = 1 << bit % 8;
    write(byteOfBit(bit), on ? latch(byteOfBit(bit)) | mask : latch(byteOfBit(bit)) & ~mask);
}

int Cpu::fetchWord() {
    const int high = fetch();
    return high << 8 | fetch();
}

Cpu::Byte Cpu::fetchDirect() {
    const int address = fetch();
    return {address, address >= 0x80};
}

Cpu::Byte Cpu::operandOf(int column) {
    if (column == 5)
        return fetchDirect();
    return {column < 8 ? bankRegister(column - 6) : (m_sfr[sfr::psw] & 0x18) + column - 8, false};
}

void Cpu::setPointer(int value) {
    m_sfr[sfr::dph] = quint8(value >> 8);
    m_sfr[sfr::dpl] = quint8(value);
}

void Cpu::setFlag(int mask, bool on) {
    m_sfr[sfr::psw] = quint8(on ? m_sfr[sfr::psw] | mask : m_sfr[sfr::psw] & ~mask);
}

void Cpu::jumpIf(bool taken) {
    const auto offset = qint8(fetch());
    if (taken)
        m_pc = quint16(m_pc + offset);
}

void Cpu::call(int address) {
    push(m_pc);
    push(m_pc >> 8);
    m_pc = quint16(address);
}

} // namespace rb::mcs51
