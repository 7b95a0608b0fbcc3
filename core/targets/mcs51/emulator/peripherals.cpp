#include "core/targets/mcs51/emulator/peripherals.h"

namespace rb::mcs51 {
namespace {

constexpr int tr0 = 0x10, tf0 = 0x20, tr1 = 0x40, tf1 = 0x80;
constexpr int ri = 0x01, ti = 0x02, rb8 = 0x04, tb8 = 0x08, ren = 0x10;
constexpr int countsPins = 0x04;
constexpr int phasesPerBit = 32;

} // namespace

int Peripherals::count(int low, int high, int mode, int cycles) {
    if (mode >= 2) {
        const int reload = mode == 2 ? m_sfr[high] : 0;
        const int past = m_sfr[low] + cycles - 256;
        m_sfr[low] = quint8(past < 0 ? past : reload + past % (256 - reload));
        return past < 0 ? 0 : 1 + past / (256 - reload);
    }
    const int bits = mode == 0 ? 5 : 8, mask = (1 << bits) - 1;
    const int value = (m_sfr[high] << bits | (m_sfr[low] & mask)) + cycles;
    m_sfr[low] = quint8((m_sfr[low] & ~mask) | (value & mask));
    m_sfr[high] = quint8(value >> bits);
    return value >> (bits + 8);
}

void Peripherals::advance(int cycles) {
    quint8& control = m_sfr[sfr::tcon];
    const int modes = m_sfr[sfr::tmod];
    const bool split = (modes & 3) == 3;
    if ((control & tr0) != 0 && (modes & countsPins) == 0 && count(sfr::tl0, sfr::th0, modes & 3, cycles) > 0)
        control |= tf0;
    if (split && (control & tr1) != 0 && count(sfr::th0, sfr::th0, 3, cycles) > 0)
        control |= tf1;
    const int mode1 = modes >> 4 & 3;
    const bool runs = (split || (control & tr1) != 0) && mode1 != 3 && (modes >> 4 & countsPins) == 0;
    const int overflows = runs ? count(sfr::tl1, sfr::th1, mode1, cycles) : 0;
    if (overflows > 0 && !split)
        control |= tf1;
    if (m_sendLeft == 0 && m_line.empty())
        return;
    const int doubled = 1 + (m_sfr[sfr::pcon] >> 7);
    const int serialMode = m_sfr[sfr::scon] >> 6;
    clockUart(serialMode == 0 ? cycles * phasesPerBit : doubled * (serialMode == 2 ? cycles * 6 : overflows));
}

int Peripherals::quietCycles() const {
    const bool plain =
        (m_sfr[sfr::tcon] & (tr0 | tf0)) == tr0 && (m_sfr[sfr::tmod] & 0x0F) == 1 && m_sfr[sfr::ie] < 0x80;
    return plain && m_sendLeft == 0 && m_line.empty() ? 0x10000 - (m_sfr[sfr::th0] << 8 | m_sfr[sfr::tl0]) : 0;
}

double Peripherals::cyclesPerBit() const {
    const double phases = double(phasesPerBit) / (1 + (m_sfr[sfr::pcon] >> 7));
    const int serialMode = m_sfr[sfr::scon] >> 6;
    if (serialMode % 2 == 0)
        return serialMode == 0 ? 1 : phases / 6;
    return (m_sfr[sfr::tcon] & tr1) != 0 && (m_sfr[sfr::tmod] >> 4 & 3) == 2 ? phases * (256 - m_sfr[sfr::th1]) : 0;
}

void Peripherals::transmit(quint8 byte) {
    m_sending = quint16(byte | ((m_sfr[sfr::scon] & tb8) != 0 && hasNinthBit() ? 0x100 : 0));
    m_sendLeft = phasesPerBit * (hasNinthBit() ? 11 : m_sfr[sfr::scon] >> 6 == 0 ? 8 : 10);
}

void Peripherals::clockUart(int phases) {
    if (m_sendLeft > 0 && (m_sendLeft = std::max(m_sendLeft - phases, 0)) == 0) {
        m_sent.push_back(m_sending);
        m_sfr[sfr::scon] |= ti;
    }
    const int character = phasesPerBit * (hasNinthBit() ? 11 : 10);
    for (m_receiveDone += phases; !m_line.empty() && m_receiveDone >= character; m_receiveDone -= character)
        deliver();
    if (m_line.empty())
        m_receiveDone = 0;
}

void Peripherals::deliver() {
    const quint16 character = m_line.front();
    m_line.pop_front();
    quint8& control = m_sfr[sfr::scon];
    if ((control & ren) == 0)
        return;
    if ((control & ri) != 0) {
        ++m_lost;
        return;
    }
    m_sfr[sfr::sbuf] = quint8(character);
    control = quint8((control & ~rb8) | ri | (character > 0xFF || !hasNinthBit() ? rb8 : 0));
}

} // namespace rb::mcs51
