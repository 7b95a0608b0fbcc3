#include "comms/device/virtual_gp.h"
#include "comms/device/virtual_gv.h"

namespace rb {

VirtualDisplay::VirtualDisplay(const LinkSettings& settings, int station)
    : m_profile(profileOf(settings)), m_station(station), m_memory(m_profile->words()) {}

void VirtualDisplay::setWord(int address, quint16 value) {
    if (address >= 0 && address < m_memory.size())
        m_memory[address] = value;
}

void VirtualDisplay::send(const Interrupt& interrupt) const {
    if (onInterrupt)
        onInterrupt({.kind = Reply::Kind::Interrupts, .station = m_station, .interrupts = {interrupt}});
}

std::unique_ptr<VirtualDisplay> makeVirtualDisplay(const LinkSettings& settings, int station) {
    switch (settings.protocol) {
    case Protocol::MemoryLink:
    case Protocol::MemoryLinkAscii:
    case Protocol::MemoryLinkBinary:
    case Protocol::MemoryLinkLan: return std::make_unique<VirtualGp>(settings, station);
    case Protocol::Gv: return std::make_unique<VirtualGv>(settings, station);
    }
    Q_UNREACHABLE();
}

} // namespace rb
