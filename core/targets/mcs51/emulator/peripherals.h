#pragma once

#include <QByteArray>

#include <array>
#include <deque>

namespace rb::mcs51 {

namespace sfr {
constexpr int p0 = 0x80, sp = 0x81, dpl = 0x82, dph = 0x83, pcon = 0x87, tcon = 0x88, tmod = 0x89, tl0 = 0x8A,
              tl1 = 0x8B;
constexpr int th0 = 0x8C, th1 = 0x8D, scon = 0x98, sbuf = 0x99, p2 = 0xA0, ie = 0xA8, ip = 0xB8, psw = 0xD0, acc = 0xE0,
              b = 0xF0;
} // namespace sfr

/// The special function registers, by their addresses. The lower half is unused.
using Registers = std::array<quint8, 256>;

/// The 8051's two timers and its UART.
class Peripherals {
public:
    explicit Peripherals(Registers& registers) : m_sfr(registers) {}

    void advance(int cycles);
    /// The cycles until Timer 0 overflows, if only that can end a wait; else 0.
    int quietCycles() const;

    /// The program wrote SBUF.
    void transmit(quint8 byte);
    /// Queues characters on the receive line, to arrive back to back. Bit 8 is the ninth bit of modes 2 and 3.
    void receive(quint16 character) { m_line.push_back(character); }
    /// What has been sent since the last call, with the ninth bit.
    std::vector<quint16> takeSent() { return std::exchange(m_sent, {}); }
    qsizetype waiting() const { return qsizetype(m_line.size()); }
    /// Characters that arrived while RI was still set.
    int lost() const { return m_lost; }
    /// Machine cycles in one bit, or 0 while the UART has no clock.
    double cyclesPerBit() const;
    bool hasNinthBit() const { return (m_sfr[sfr::scon] & 0x80) != 0; }

private:
    /// Returns how often it overflowed.
    int count(int low, int high, int mode, int cycles);
    void clockUart(int phases);
    void deliver();

    Registers& m_sfr;
    std::deque<quint16> m_line;
    std::vector<quint16> m_sent;
    quint16 m_sending = 0;
    int m_sendLeft = 0, m_receiveDone = 0; ///< In 32nds of a bit.
    int m_lost = 0;
};

} // namespace rb::mcs51
