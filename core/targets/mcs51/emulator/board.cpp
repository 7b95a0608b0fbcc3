#include "core/targets/mcs51/emulator/board.h"

#include <QRandomGenerator>

namespace rb {
namespace {

constexpr quint8 allPortsIn = 0x9B; // An 8255's mode after reset.

} // namespace

Board::Board(const Target& target) : m_target(target), m_pins(mcs51::pinsOf(target)) {
    for (int channel = firstInputChannel; channel < channelCount; ++channel)
        setInputs(channel, 0);
    stop();
}

void Board::start(const CodeImage& image, int address) {
    QRandomGenerator garbage(0x8051);
    const auto next = [&] { return quint8(garbage.generate()); };
    std::generate(m_cpu.ram().begin(), m_cpu.ram().end(), next);
    std::generate(m_external.begin(), m_external.end(), next);
    stop();
    m_cpu.load(image);
    for (auto run = image.begin(); run != image.end() && m_target.chip == Chip::Cp32; ++run)
        for (int i = 0; i < run->size() && run.key() + i < mcs51::cp32RamEnd; ++i)
            store(run.key() + i, quint8(run->at(i)));
    m_cpu.reset(address);
}

void Board::stop() {
    for (int channel = 0; channel < firstRelayChannel; ++channel)
        m_external[mcs51::cp32PortBase(channel) + 3] = allPortsIn;
    m_cpu.reset(0);
}

void Board::runFor(qint64 cycles) {
    for (const qint64 end = m_cpu.cycles() + cycles; m_cpu.cycles() < end;)
        m_cpu.step();
}

bool Board::runTo(int address, qint64 mostCycles) {
    const qint64 end = m_cpu.cycles() + mostCycles;
    do
        m_cpu.step();
    while (m_cpu.pc() != address && m_cpu.cycles() < end);
    return m_cpu.pc() == address;
}

void Board::setInputs(int channel, int bits) {
    m_inputs.at(channel - firstInputChannel) = bits & 0xFF;
    for (const Pin& pin : std::as_const(m_pins)) {
        if (pin.channel != channel)
            continue;
        quint8& levels = m_levels.try_emplace(pin.port, 0xFF).first->second;
        const bool high = ((bits >> pin.bit & 1) != 0) != pin.activeLow;
        levels = quint8((levels & ~(1 << pin.portBit)) | int(high) << pin.portBit);
    }
}

bool Board::drivesPortB(int base) const {
    return (m_external[base + 3] & 0x02) == 0;
}

int Board::outputs(int channel) const {
    if (m_target.chip == Chip::Cp32)
        return drivesPortB(mcs51::cp32PortBase(channel)) ? m_external[mcs51::cp32PortBase(channel) + 1] : 0;
    int bits = 0;
    for (const Pin& pin : m_pins)
        if (pin.channel == channel &&
            ((m_cpu.special(mcs51::sfr::p0 + 0x10 * pin.port) >> pin.portBit & 1) != 0) != pin.activeLow)
            bits |= 1 << pin.bit;
    return bits;
}

quint8 Board::readPins(int port) {
    ++m_reads[port];
    const auto found = m_levels.find(port);
    return found == m_levels.end() ? 0xFF : found->second;
}

quint8 Board::readExternal(int address) {
    if (!isPortAddress(address))
        return m_external[cellOf(address)];
    constexpr std::array<int, 4> isInput = {0x10, 0x02, 0x09, 0x80};
    return (m_external[address | 3] & isInput.at(address & 3)) != 0 ? readPins(address) : m_external[address];
}

void Board::writeExternal(int address, quint8 value) {
    if (isPortAddress(address))
        ++m_writes[address];
    if (isPortAddress(address) && (address & 3) == 3) {
        if (value < 0x80) { // Sets or clears one bit of port C.
            const int mask = 1 << (value >> 1 & 7);
            m_external[address - 1] =
                quint8(value % 2 == 1 ? m_external[address - 1] | mask : m_external[address - 1] & ~mask);
            return;
        }
        std::fill_n(m_external.begin() + address - 3, 3, 0);
    }
    store(address, value);
}

void Board::store(int address, quint8 value) {
    m_external[cellOf(address)] = value;
    if (m_target.chip == Chip::Cp32 && address < mcs51::cp32RamEnd)
        m_cpu.changeCode(mcs51::cp32RamStart + int(cellOf(address)), value);
}

int Board::peek(const RamAddress& location) const {
    const auto byteAt = [&](int offset) {
        return location.external ? m_external[cellOf(location.address + offset)]
                                 : m_cpu.ram().at(location.address + offset);
    };
    if (location.bit >= 0)
        return byteAt(0) >> location.bit & 1;
    const quint8 top = byteAt(location.bytes - 1);
    int value = location.isSigned ? qint8(top) : top;
    for (int byte = location.bytes - 2; byte >= 0; --byte)
        value = value << 8 | byteAt(byte);
    return value;
}

void Board::poke(const RamAddress& location, int value) {
    if (location.bit >= 0)
        value = (peek({location.external, location.address}) & ~(1 << location.bit)) | int(value != 0) << location.bit;
    for (int byte = 0; byte < location.bytes; ++byte) {
        if (location.external)
            store(location.address + byte, quint8(value >> (8 * byte)));
        else
            m_cpu.ram().at(location.address + byte) = quint8(value >> (8 * byte));
    }
}

} // namespace rb
