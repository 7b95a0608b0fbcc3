#pragma once

#include "core/targets/code_image.h"
#include "core/targets/mcs51/emulator/peripherals.h"
#include "core/targets/mcs51/emulator/watchdog_timer.h"

#include <functional>

namespace rb::mcs51 {

/// An 8051 or 8052 core that counts machine cycles. Timer 2 and the external interrupt pins are left out.
class Cpu {
public:
    /// What lies outside the chip.
    class Bus {
    public:
        virtual ~Bus() = default;
        virtual quint8 readExternal(int address) = 0;
        virtual void writeExternal(int address, quint8 value) = 0;
        /// The levels that the outside puts on a port's pins; FFh if it pulls none low.
        virtual quint8 readPins(int port) = 0;
        virtual void portWritten(int port) = 0;
    };

    explicit Cpu(Bus& bus, WatchdogKind watchdog = WatchdogKind::None);
    Q_DISABLE_COPY_MOVE(Cpu)

    void load(const CodeImage& image);
    /// For a board whose code lies in RAM.
    void changeCode(int address, quint8 value) { m_code[address] = value; }
    /// Sets the registers as a reset does. RAM keeps what it holds.
    void reset(int startAddress);
    /// Runs one instruction, or enters an interrupt. A loop that only waits for Timer 0 is passed in one go.
    void step();
    /// Lets the time of whole rounds of a loop pass, up to Timer 0's overflow, unless the UART is busy. The caller
    /// knows that the rounds change nothing, but for feeding the watchdog.
    void skipQuietRounds(int cyclesEach);

    int pc() const { return m_pc; }
    qint64 cycles() const { return m_cycles; }
    int watchdogResets() const { return m_watchdogResets; }
    /// A register as an instruction would read it, but a port's latch and not its pins.
    quint8 special(int address) const;
    std::array<quint8, 256>& ram() { return m_ram; }
    const std::array<quint8, 256>& ram() const { return m_ram; }
    Peripherals& peripherals() { return m_peripherals; }
    const Peripherals& peripherals() const { return m_peripherals; }

private:
    /// A byte that an instruction names: internal RAM by index, or a special function register.
    struct Byte {
        int address;
        bool isSpecial;
    };

    void execute(int opcode);
    void executeOnByte(int row, int column);
    void executeOther(int opcode);
    void executeOnBit(int opcode);
    void executeOnAccumulator(int opcode);
    bool enterInterrupt();

    quint8 fetch() { return m_code[m_pc++]; }
    int fetchWord();
    Byte fetchDirect();
    Byte operandOf(int column);
    static Byte byteOfBit(int bit) { return bit < 0x80 ? Byte{0x20 + bit / 8, false} : Byte{bit & 0xF8, true}; }
    /// Read-modify-write instructions see a port's latch, and the others its pins.
    quint8 latch(Byte byte) const { return byte.isSpecial ? special(byte.address) : m_ram[byte.address]; }
    quint8 read(Byte byte);
    void write(Byte byte, int value);
    bool readBit(int bit) { return (read(byteOfBit(bit)) >> bit % 8 & 1) != 0; }
    bool latchBit(int bit) const { return (latch(byteOfBit(bit)) >> bit % 8 & 1) != 0; }
    void writeBit(int bit, bool on);

    quint8& accumulator() { return m_sfr[sfr::acc]; }
    quint8& bankRegister(int index) { return m_ram[(m_sfr[sfr::psw] & 0x18) + index]; }
    int pointer() const { return m_sfr[sfr::dph] << 8 | m_sfr[sfr::dpl]; }
    void setPointer(int value);
    bool carry() const { return m_sfr[sfr::psw] >= 0x80; }
    void setFlag(int mask, bool on);
    void arithmetic(int row, int value);
    void compareAndJump(int a, int b);
    void jumpIf(bool taken);
    void push(int value) { m_ram[++m_sfr[sfr::sp]] = quint8(value); }
    quint8 pop() { return m_ram[m_sfr[sfr::sp]--]; }
    void call(int address);

    Bus& m_bus;
    WatchdogTimer m_watchdog;
    int m_watchdogResets = 0;
    std::vector<quint8> m_code = std::vector<quint8>(0x10000, 0xFF);
    std::array<quint8, 256> m_ram{};
    Registers m_sfr{};
    Peripherals m_peripherals{m_sfr};
    std::array<quint8, 256> m_opcodeCycles{};
    quint16 m_pc = 0;
    qint64 m_cycles = 0;
    int m_interruptLevels = 0; ///< Bit 0 while a low-priority routine runs, bit 1 while a high one does.
    bool m_holdInterrupts = false;
};

} // namespace rb::mcs51
