#include "core/targets/mcs51/codegen/memory_access.h"

namespace rb::mcs51 {

int MemoryAccess::bytesOf(Value value) const {
    return value.isConstant() ? bytesFor(program.rangeOf(value)) : mcs51::bytesOf(program.variables[value.variable]);
}

std::optional<int> MemoryAccess::knownByte(Value value, int byte) const {
    if (value.isConstant())
        return quint8(value.constant >> (8 * byte));
    return byte >= bytesOf(value) && !isSigned(value) ? std::optional(0) : std::nullopt;
}

QString MemoryAccess::nearByte(Value value, int byte) const {
    if (const auto known = knownByte(value, byte))
        return immediate(*known);
    const Home& home = m_homes[value.variable];
    return home.space == Home::Space::Direct && !isSignByte(value, byte) ? home.byteSymbol(byte) : QString();
}

QString MemoryAccess::operand(Value value, int byte, const QString& spare) {
    if (QString near = nearByte(value, byte); !near.isEmpty())
        return near;
    loadInto(spare, value, byte);
    return spare;
}

void MemoryAccess::load(Value value, int byte) {
    if (const QString near = nearByte(value, byte); !near.isEmpty()) {
        code << (near == "#0" ? "clr a" : "mov a, " + near);
        return;
    }
    if (isSignByte(value, byte)) {
        load(value, bytesOf(value) - 1);
        code << "rl a"
             << "anl a, #1"
             << "dec a"
             << "cpl a";
        return;
    }
    const Home& home = m_homes[value.variable];
    if (home.space == Home::Space::External)
        code << "mov dptr, #" + home.byteSymbol(byte) << "movx a, @dptr";
    else
        code << "mov r0, #" + home.byteSymbol(byte) << "mov a, @r0";
}

void MemoryAccess::store(VariableId variable, int byte) {
    if (byte >= bytesOf({variable}))
        return;
    const Home& home = m_homes[variable];
    if (home.space == Home::Space::Direct)
        code << "mov " + home.byteSymbol(byte) + ", a";
    else if (home.space == Home::Space::External)
        code << "mov dptr, #" + home.byteSymbol(byte) << "movx @dptr, a";
    else
        code << "mov r0, #" + home.byteSymbol(byte) << "mov @r0, a";
}

void MemoryAccess::storeFrom(VariableId variable, int byte, const QString& source) {
    if (byte >= bytesOf({variable}))
        return;
    if (const QString near = nearByte({variable}, byte); !near.isEmpty() && source != "#0") {
        code << "mov " + near + ", " + source;
        return;
    }
    code << (source == "#0" ? "clr a" : "mov a, " + source);
    store(variable, byte);
}

void MemoryAccess::loadInto(const QString& target, Value value, int byte) {
    const QString near = nearByte(value, byte);
    if (near.isEmpty())
        load(value, byte);
    code << "mov " + target + ", " + (near.isEmpty() ? "a" : near);
}

void MemoryAccess::copy(Value value, VariableId variable, int first, int bytes) {
    for (int byte = 0; byte < bytes; ++byte) {
        if (value.isConstant()) {
            storeFrom(variable, first + byte, nearByte(value, byte));
            continue;
        }
        if (!isSignByte(value, byte))
            load(value, byte);
        else if (byte == bytesOf(value))
            code << spreadSign;
        store(variable, first + byte);
    }
}

void MemoryAccess::extend(VariableId variable, int bytes, bool withSign) {
    if (bytes >= bytesOf({variable}))
        return;
    if (withSign)
        load({variable}, bytes - 1);
    code << (withSign ? spreadSign : "clr a");
    for (int byte = bytes; byte < bytesOf({variable}); ++byte)
        store(variable, byte);
}

std::pair<int, int> MemoryAccess::positionOf(Access bit) const {
    if (bit.bit >= 0 && isSignByte({bit.variable}, bit.bit / 8))
        return {bytesOf({bit.variable}) - 1, 7};
    return bit.bit < 0 ? std::pair(0, m_homes[bit.variable].bit) : std::pair(bit.bit / 8, bit.bit % 8);
}

QString MemoryAccess::nearBit(Access bit) const {
    const Home& home = m_homes[bit.variable];
    if (home.space == Home::Space::Bit)
        return home.symbol;
    const auto [byte, position] = positionOf(bit);
    const bool addressable = home.isBitAddressable() && home.address + byte < 0x30 && byte < bytesOf({bit.variable});
    return addressable ? home.byteSymbol(byte) + '.' + QString::number(position) : QString();
}

QString MemoryAccess::reachBit(Access bit) {
    if (QString near = nearBit(bit); !near.isEmpty())
        return near;
    const auto [byte, position] = positionOf(bit);
    load({bit.variable}, byte);
    return "acc." + QString::number(position);
}

void MemoryAccess::changeBit(Access bit, const QString& mnemonic) {
    const auto [byte, position] = positionOf(bit);
    const QString nearOne = nearBit(bit);
    if (const QString whole = nearByte({bit.variable}, byte); nearOne.isEmpty() && !whole.isEmpty()) {
        if (mnemonic == "clr")
            code << "anl " + whole + ", " + immediate(~(1 << position));
        else
            code << (mnemonic == "setb" ? "orl " : "xrl ") + whole + ", " + immediate(1 << position);
        return;
    }
    const QString reached = reachBit(bit);
    code << mnemonic + ' ' + reached;
    if (nearOne.isEmpty())
        store(bit.variable, byte);
}

void MemoryAccess::storeCarry(Access bit) {
    const QString reached = reachBit(bit);
    code << "mov " + reached + ", c";
    if (nearBit(bit).isEmpty())
        store(bit.variable, positionOf(bit).first);
}

void MemoryAccess::setUnless(const QString& branch, VariableId flag) {
    if (flag == noVariable)
        return;
    const QString fine = code.newLabel();
    code << branch + fine;
    changeBit({flag}, "setb");
    code.place(fine);
}

/// The sign is worked out once, and before anything is stored.
WidenedValue::WidenedValue(MemoryAccess& memory, Value value, int bytes, const QString& spare)
    : m_memory(memory), m_value(value), m_sign(spare) {
    if (!memory.isSignByte(value, bytes - 1))
        return;
    memory.load(value, memory.bytesOf(value) - 1);
    memory.code << spreadSign << "mov " + spare + ", a";
}

void WidenedValue::load(int byte) const {
    if (m_memory.isSignByte(m_value, byte))
        m_memory.code << "mov a, " + m_sign;
    else
        m_memory.load(m_value, byte);
}

QString WidenedValue::operand(int byte, const QString& spare) const {
    return m_memory.isSignByte(m_value, byte) ? m_sign : m_memory.operand(m_value, byte, spare);
}

} // namespace rb::mcs51
