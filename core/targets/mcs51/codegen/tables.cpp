#include "core/targets/mcs51/codegen/tables.h"

#include "core/targets/mcs51/codegen/long_registers.h"

namespace rb::mcs51 {

bool Tables::isOutside(VariableId table, const Statement& s) const {
    return s.b.isConstant() && (s.b.constant < 0 || 2 * s.b.constant + bitsOf(s.type) / 8 > m_memory.bytesOf({table}));
}

void Tables::load(const Statement& s) {
    const VariableId table = s.a.variable, target = s.target.variable;
    if (isOutside(table, s))
        return;
    const int bytes = bitsOf(s.type) / 8;
    const bool far = isExternal(table);
    if (s.b.isConstant()) {
        for (int byte = 0; byte < std::min(bytes, m_memory.bytesOf({target})); ++byte) {
            m_memory.load(s.a, 2 * int(s.b.constant) + byte);
            m_memory.store(target, byte);
        }
    } else if (bytes == 4) {
        pointAt(table, s.b);
        m_code << "lcall " + (far ? farTwinOf("load_first") : "load_first");
        LongRegisters(m_memory).storeResult(target);
    } else {
        pointAt(table, s.b);
        const QString read = far ? "movx a, @dptr" : "mov a, @r1";
        m_code << read << "mov r4, a" << (far ? "inc dptr" : "inc r1") << read;
        m_memory.store(target, 1);
        m_memory.storeFrom(target, 0, "r4");
    }
    m_memory.extend(target, bytes, s.type == Type::Int16);
}

void Tables::store(const Statement& s) {
    const VariableId table = s.target.variable;
    if (isOutside(table, s))
        return;
    const int bytes = bitsOf(s.type) / 8;
    const bool far = isExternal(table);
    if (s.b.isConstant()) {
        m_memory.copy(s.a, table, 2 * int(s.b.constant), bytes);
    } else if (bytes == 4) {
        LongRegisters(m_memory).loadFirst(s.a);
        pointAt(table, s.b);
        m_code << "lcall " + (far ? farTwinOf("store_result") : "store_result");
    } else {
        const QString low = m_memory.operand(s.a, 0, "r4"), high = m_memory.operand(s.a, 1, "r5");
        pointAt(table, s.b);
        const QString write = far ? "movx @dptr, a" : "mov @r1, a";
        m_code << "mov a, " + low << write << (far ? "inc dptr" : "inc r1") << "mov a, " + high << write;
    }
}

void Tables::pointAt(VariableId table, Value word) {
    const Home& home = m_memory.homeOf(table);
    m_memory.load(word, 0);
    if (!isExternal(table)) {
        m_code << "rl a"
               << "add a, #" + home.symbol << "mov r1, a";
    } else if (m_memory.bytesOf({table}) <= 256) {
        m_code << "rl a";
        pointBeyond(home.address, "#0");
    } else {
        m_code << "add a, acc"
               << "mov r1, a";
        m_memory.load(word, 1);
        m_code << "rlc a"
               << "xch a, r1";
        pointBeyond(home.address, "r1");
    }
}

void Tables::pointBeyond(int address, const QString& high) {
    m_code << "add a, " + immediate(address) + " ; from " + hexNumber(address, 4) << "mov dpl, a"
           << (high == "#0" ? "clr a" : "mov a, " + high) << "addc a, " + immediate(address >> 8) << "mov dph, a";
}

void Tables::initialise(VariableId table, Code& data) {
    constexpr int mostSingleStores = 8, bytesInALoop = 256;
    QByteArray bytes;
    for (const quint16 word : m_memory.program.variables[table].initialWords)
        bytes.append(char(word)).append(char(word >> 8));
    for (int first = 0; first < bytes.size(); first += bytesInALoop) {
        QByteArray part = bytes.mid(first, bytesInALoop);
        while (part.endsWith('\0'))
            part.chop(1);
        // A store takes three bytes of code or more, and a byte of data one.
        if (3 * (part.size() - part.count('\0') - mostSingleStores) > part.size() - mostSingleStores) {
            copyFromCode(table, first, part, data);
            continue;
        }
        for (int byte = 0; byte < part.size(); ++byte)
            if (part[byte] != 0)
                m_memory.storeFrom(table, first + byte, immediate(part[byte]));
    }
}

void Tables::copyFromCode(VariableId table, int firstByte, const QByteArray& bytes, Code& data) {
    constexpr int bytesInALine = 12;
    const Home& home = m_memory.homeOf(table);
    const QString name = QString("%1_%2").arg(table).arg(firstByte);
    data.place("initial_" + name);
    for (int first = 0; first < bytes.size(); first += bytesInALine) {
        QStringList numbers;
        for (const char byte : bytes.mid(first, bytesInALine))
            numbers << hexNumber(quint8(byte), 2);
        data << ".db " + numbers.join(", ");
    }
    m_code << "mov r2, #0"
           << "fill_" + name + ':' << "mov dptr, #initial_" + name << "mov a, r2"
           << "movc a, @a+dptr"
           << "xch a, r2"
           << "mov r3, a";
    if (isExternal(table))
        pointBeyond(home.address + firstByte, "#0");
    else
        m_code << "add a, #" + home.symbol << "mov r1, a";
    m_code << "mov a, r3"
           << "xch a, r2" << (isExternal(table) ? "movx @dptr, a" : "mov @r1, a") << "inc r2"
           << "cjne r2, " + immediate(bytes.size()) + ", fill_" + name;
}

} // namespace rb::mcs51
