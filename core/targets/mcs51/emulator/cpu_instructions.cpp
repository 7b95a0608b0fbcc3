#include "core/targets/mcs51/emulator/cpu.h"

namespace rb::mcs51 {
namespace {

constexpr int carryFlag = 0x80, auxiliaryFlag = 0x40, overflowFlag = 0x04;

int combine(int row, int a, int b) {
    return row == 0x4 ? a | b : row == 0x5 ? a & b : a ^ b;
}

} // namespace

// The opcode map is regular: from column 5 on, the row gives the operation and the column the byte.
void Cpu::execute(int opcode) {
    const int row = opcode >> 4, column = opcode & 0x0F;
    if (column >= 5)
        return executeOnByte(row, column);
    if (column != 1)
        return executeOther(opcode);
    const int low = fetch();
    const int address = (m_pc & 0xF800) | (opcode >> 5) << 8 | low;
    if (row % 2 == 1)
        call(address);
    else
        m_pc = quint16(address);
}

void Cpu::arithmetic(int row, int value) {
    const int a = accumulator();
    if (row >= 0x4 && row <= 0x6) {
        accumulator() = quint8(combine(row, a, value));
        return;
    }
    const int sign = row == 0x9 ? -1 : 1, in = row != 0x2 && carry() ? 1 : 0;
    const int result = a + sign * (value + in), nibble = (a & 15) + sign * ((value & 15) + in),
              exact = qint8(a) + sign * (qint8(value) + in);
    setFlag(carryFlag, result != quint8(result));
    setFlag(auxiliaryFlag, nibble < 0 || nibble > 15);
    setFlag(overflowFlag, exact != qint8(exact));
    accumulator() = quint8(result);
}

void Cpu::compareAndJump(int a, int b) {
    setFlag(carryFlag, a < b);
    jumpIf(a != b);
}

void Cpu::executeOnByte(int row, int column) {
    if (row == 0xA && column == 5)
        return; // A5h is not an instruction.
    const Byte byte = operandOf(column);
    const int a = accumulator();
    switch (row) {
    case 0x0: return write(byte, latch(byte) + 1);
    case 0x1: return write(byte, latch(byte) - 1);
    case 0x7: return write(byte, fetch());
    case 0x8: return write(fetchDirect(), read(byte));
    case 0xA: return write(byte, read(fetchDirect()));
    case 0xB:
        if (column == 5)
            return compareAndJump(a, read(byte));
        return compareAndJump(read(byte), fetch());
    case 0xC: accumulator() = read(byte); return write(byte, a);
    case 0xD: {
        const int value = latch(byte);
        if (column == 6 || column == 7) {
            accumulator() = quint8((a & 0xF0) | (value & 0x0F));
            return write(byte, (value & 0xF0) | (a & 0x0F));
        }
        write(byte, value - 1);
        return jumpIf(value != 1);
    }
    case 0xE: accumulator() = read(byte); return;
    case 0xF: return write(byte, a);
    default: return arithmetic(row, read(byte));
    }
}

void Cpu::executeOther(int opcode) {
    const auto paged = [&] { return m_sfr[sfr::p2] << 8 | bankRegister(opcode & 1); };
    switch (opcode) {
    case 0x00: return;
    case 0x02: m_pc = quint16(fetchWord()); return;
    case 0x12: return call(fetchWord());
    case 0x32:
        m_interruptLevels = m_interruptLevels >= 2 ? m_interruptLevels & 1 : 0;
        m_holdInterrupts = true;
        [[fallthrough]];
    case 0x22:
        m_pc = quint16(pop() << 8);
        m_pc |= pop();
        return;
    case 0x40: return jumpIf(carry());
    case 0x50: return jumpIf(!carry());
    case 0x60: return jumpIf(accumulator() == 0);
    case 0x70: return jumpIf(accumulator() != 0);
    case 0x80: return jumpIf(true);
    case 0x73: m_pc = quint16(pointer() + accumulator()); return;
    case 0x90: return setPointer(fetchWord());
    case 0xA3: return setPointer(pointer() + 1);
    case 0xC0: {
        const Byte byte = fetchDirect();
        ++m_sfr[sfr::sp];
        m_ram[m_sfr[sfr::sp]] = read(byte);
        return;
    }
    case 0xD0: return write(fetchDirect(), pop());
    case 0x83: accumulator() = m_code[quint16(m_pc + accumulator())]; return;
    case 0x93: accumulator() = m_code[quint16(pointer() + accumulator())]; return;
    case 0xE0: accumulator() = m_bus.readExternal(pointer()); return;
    case 0xE2:
    case 0xE3: accumulator() = m_bus.readExternal(paged()); return;
    case 0xF0: return m_bus.writeExternal(pointer(), accumulator());
    case 0xF2:
    case 0xF3: return m_bus.writeExternal(paged(), accumulator());
    case 0x42:
    case 0x43:
    case 0x52:
    case 0x53:
    case 0x62:
    case 0x63: {
        const Byte byte = fetchDirect();
        return write(byte, combine(opcode >> 4, latch(byte), opcode % 2 == 0 ? accumulator() : fetch()));
    }
    case 0xB3: return setFlag(carryFlag, !carry());
    case 0xC3:
    case 0xD3: return setFlag(carryFlag, opcode == 0xD3);
    default:
        if (opcode % 16 <= 2)
            return executeOnBit(opcode);
        return executeOnAccumulator(opcode);
    }
}

void Cpu::executeOnBit(int opcode) {
    const int bit = fetch();
    switch (opcode) {
    case 0x10: {
        const bool set = latchBit(bit);
        if (set)
            writeBit(bit, false);
        return jumpIf(set);
    }
    case 0x20: return jumpIf(readBit(bit));
    case 0x30: return jumpIf(!readBit(bit));
    case 0x72:
    case 0xA0: return setFlag(carryFlag, readBit(bit) == (opcode == 0x72) || carry());
    case 0x82:
    case 0xB0: return setFlag(carryFlag, readBit(bit) == (opcode == 0x82) && carry());
    case 0x92: return writeBit(bit, carry());
    case 0xA2: return setFlag(carryFlag, readBit(bit));
    case 0xB2: return writeBit(bit, !latchBit(bit));
    default: return writeBit(bit, opcode == 0xD2);
    }
}

void Cpu::executeOnAccumulator(int opcode) {
    const int a = accumulator(), b = m_sfr[sfr::b], in = carry() ? 1 : 0;
    int result = a;
    switch (opcode) {
    case 0x03: result = a >> 1 | a << 7; break;
    case 0x23: result = a << 1 | a >> 7; break;
    case 0x13:
        result = a >> 1 | in << 7;
        setFlag(carryFlag, a % 2 == 1);
        break;
    case 0x33:
        result = a << 1 | in;
        setFlag(carryFlag, a >= 0x80);
        break;
    case 0x04: result = a + 1; break;
    case 0x14: result = a - 1; break;
    case 0x74: result = fetch(); break;
    case 0xC4: result = a << 4 | a >> 4; break;
    case 0xE4: result = 0; break;
    case 0xF4: result = ~a; break;
    case 0xB4: return compareAndJump(a, fetch());
    case 0x84:
    case 0xA4:
        if (opcode == 0xA4 || b != 0) {
            result = opcode == 0xA4 ? a * b : a / b;
            m_sfr[sfr::b] = quint8(opcode == 0xA4 ? result >> 8 : a % b);
        }
        setFlag(carryFlag, false);
        setFlag(overflowFlag, opcode == 0xA4 ? result > 0xFF : b == 0);
        break;
    case 0xD4:
        if ((a & 15) > 9 || (m_sfr[sfr::psw] & auxiliaryFlag) != 0)
            result += 6;
        if (result > 0x9F || carry())
            result += 0x60;
        setFlag(carryFlag, carry() || result > 0xFF);
        break;
    default: return arithmetic(opcode >> 4, fetch());
    }
    accumulator() = quint8(result);
}

} // namespace rb::mcs51
