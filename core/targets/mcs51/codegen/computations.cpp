#include "core/targets/mcs51/codegen/computations.h"

#include "core/targets/mcs51/codegen/conditions.h"
#include "core/targets/mcs51/codegen/long_computations.h"
#include "core/targets/mcs51/codegen/tables.h"

namespace rb::mcs51 {

void Computations::write(const Statement& s) {
    const VariableId target = s.target.variable;
    if (const QString routine = longRoutineFor(s, m_memory.program); !routine.isEmpty())
        return writeLongComputation(s, routine, m_memory);
    switch (s.operation) {
    case Operation::Copy: return m_memory.copy(s.a, target, 0, m_memory.bytesOf({target}));
    case Operation::Add:
    case Operation::Subtract: return addOrSubtract(s);
    case Operation::And:
    case Operation::Or:
    case Operation::Xor: return bitwise(s);
    case Operation::Multiply: multiply(s); return extendWord(s);
    case Operation::Divide:
    case Operation::Modulo: divide(s); return m_memory.extend(target, 2, true);
    case Operation::ShiftRight: shiftRight(s); return extendWord(s);
    case Operation::ShiftLeft:
    case Operation::ToBcd:
        call(s.operation == Operation::ToBcd ? "to_bcd" : "shift_left", s);
        storeResult(target);
        return extendWord(s);
    case Operation::FromBcd: {
        const QString refused = m_code.newLabel();
        call("from_bcd", s);
        m_code << "jc " + refused;
        storeResult(target);
        m_memory.extend(target, 2, false);
        m_code.place(refused);
        return m_memory.setUnless("jnc ", s.errorFlag);
    }
    case Operation::Increment:
    case Operation::Decrement:
    case Operation::IncrementBelow: return count(s);
    case Operation::Load: return Tables(m_memory).load(s);
    case Operation::Store: return Tables(m_memory).store(s);
    case Operation::RealAdd: // These always have a routine for 32 bits.
    case Operation::RealSubtract:
    case Operation::RealMultiply:
    case Operation::RealDivide:
    case Operation::RealCopy:
    case Operation::RealRank:
    case Operation::ToReal:
    case Operation::FromReal:
    case Operation::SendByte: // A program with these is refused before it is lowered.
    case Operation::SendNumber: break;
    }
    qFatal("The 8051 has no code for operation %d", int(s.operation));
}

int Computations::bytesToWorkOn(const Statement& s) const {
    const int ofType = bitsOf(s.type) / 8;
    return s.errorFlag == noVariable ? std::min(ofType, m_memory.bytesOf({s.target.variable})) : ofType;
}

void Computations::extendWord(const Statement& s) {
    m_memory.extend(s.target.variable, 2, s.type == Type::Int16);
}

void Computations::extendType(const Statement& s) {
    m_memory.extend(s.target.variable, bitsOf(s.type) / 8, boundsOf(s.type).lowest < 0);
}

bool Computations::stepInPlace(VariableId variable, bool up) {
    const int bytes = m_memory.bytesOf({variable});
    const QString low = m_memory.nearByte({variable}, 0);
    if (low.isEmpty() || bytes > 2)
        return false;
    const QString step = up ? "inc " : "dec ";
    if (bytes == 1) {
        m_code << step + low;
        return true;
    }
    const QString done = m_code.newLabel();
    if (up)
        m_code << step + low << "mov a, " + low;
    else
        m_code << "mov a, " + low << step + low;
    m_code << "jnz " + done << step + m_memory.nearByte({variable}, 1);
    m_code.place(done);
    return true;
}

void Computations::addOrSubtract(const Statement& s) {
    const VariableId target = s.target.variable;
    const bool checked = s.errorFlag != noVariable;
    const bool subtracts = s.operation == Operation::Subtract && (checked || !s.b.isConstant());
    const Value b = s.operation == Operation::Subtract && !subtracts ? Value::of(-s.b.constant) : s.b;
    if (!checked && s.a == Value{target} && b.isConstant() && std::abs(b.constant) == 1 &&
        stepInPlace(target, b.constant > 0))
        return;
    // OV tells of a sum of two signed numbers of the same width.
    Q_ASSERT(!checked || (m_memory.program.rangeOf(s.a).within(boundsOf(s.type)) &&
                          m_memory.program.rangeOf(s.b).within(boundsOf(s.type)) && boundsOf(s.type).lowest < 0));
    const int bytes = bytesToWorkOn(s);
    const WidenedValue left(m_memory, s.a, bytes, "r2"), right(m_memory, b, bytes, "r3");
    if (subtracts)
        m_code << "clr c";
    for (int byte = 0; byte < bytes; ++byte) {
        const QString other = right.operand(byte, "r6");
        left.load(byte);
        const QString adds = byte == 0 ? "add a, " : "addc a, ";
        m_code << (subtracts ? "subb a, " : adds) + other;
        m_memory.store(target, byte);
    }
    m_memory.setUnless("jnb ov, ", s.errorFlag);
    extendType(s);
}

void Computations::bitwise(const Statement& s) {
    static const std::map<Operation, QString> mnemonics = {
        {Operation::And, "anl "}, {Operation::Or, "orl "}, {Operation::Xor, "xrl "}};
    const QString& mnemonic = mnemonics.at(s.operation);
    const int bytes = bytesToWorkOn(s);
    const WidenedValue left(m_memory, s.a, bytes, "r2"), right(m_memory, s.b, bytes, "r3");
    for (int byte = 0; byte < bytes; ++byte) {
        const QString other = right.operand(byte, "r6");
        const bool neutral = m_memory.knownByte(s.b, byte) == (s.operation == Operation::And ? 0xFF : 0);
        if (neutral && s.a == Value{s.target.variable})
            continue;
        left.load(byte);
        if (!neutral)
            m_code << (s.operation == Operation::Xor && other == "#0xFF" ? "cpl a" : mnemonic + "a, " + other);
        m_memory.store(s.target.variable, byte);
    }
    extendType(s);
}

void Computations::multiply(const Statement& s) {
    const VariableId target = s.target.variable;
    if (s.errorFlag != noVariable) {
        call("multiply", s);
        storeResult(target);
        return m_memory.setUnless("jnc ", s.errorFlag);
    }
    // The low word of the product is the same signed or not. Partial products of a zero byte are left out.
    const auto product = [&](int byteOfA, int byteOfB) {
        if (m_memory.knownByte(s.a, byteOfA) == 0 || m_memory.knownByte(s.b, byteOfB) == 0)
            return false;
        const bool copies = m_memory.knownByte(s.b, byteOfB) == 1 && byteOfA + byteOfB > 0;
        if (!copies)
            m_memory.loadInto("b", s.b, byteOfB);
        m_memory.load(s.a, byteOfA);
        if (!copies)
            m_code << "mul ab";
        return true;
    };
    bool hasHigh = false;
    for (const int byteOfA : {1, 0}) {
        if (m_memory.bytesOf({target}) == 1 || !product(byteOfA, 1 - byteOfA))
            continue;
        if (std::exchange(hasHigh, true))
            m_code << "add a, r5";
        m_code << "mov r5, a";
    }
    const bool hasLow = product(0, 0);
    if (!hasLow)
        m_code << "clr a";
    m_memory.store(target, 0);
    if (m_memory.bytesOf({target}) == 1)
        return;
    if (hasLow)
        m_code << "mov a, b";
    if (hasHigh)
        m_code << "add a, r5";
    m_memory.store(target, 1);
}

void Computations::divide(const Statement& s) {
    const VariableId target = s.target.variable;
    if (m_memory.bytesOf(s.a) > 1 || m_memory.bytesOf(s.b) > 1) {
        call("divide", s);
        return storeResult(target, s.operation == Operation::Divide ? 4 : 2);
    }
    m_memory.loadInto("b", s.b, 0);
    m_memory.load(s.a, 0);
    m_code << "div ab";
    if (s.operation == Operation::Modulo)
        m_code << "mov a, b";
    m_memory.store(target, 0);
    m_memory.storeFrom(target, 1, "#0");
}

void Computations::shiftRight(const Statement& s) {
    const VariableId target = s.target.variable;
    const qint64 by = s.b.isConstant() ? s.b.constant : -1;
    if (by < 0 || by > 15 || (by < 8 && m_memory.bytesOf(s.a) > 1)) {
        call("shift_right", s);
        return storeResult(target);
    }
    m_memory.load(s.a, int(by / 8));
    if (by % 8 >= 4)
        m_code << "swap a";
    for (int i = 0; i < by % 4; ++i)
        m_code << "rr a";
    if (by % 8 != 0)
        m_code << "anl a, " + immediate(0xFF >> by % 8);
    m_memory.store(target, 0);
    m_memory.storeFrom(target, 1, "#0");
}

void Computations::count(const Statement& s) {
    const VariableId target = s.target.variable;
    const bool up = s.operation != Operation::Decrement;
    const QString atLimit = m_code.newLabel();
    if (s.operation != Operation::IncrementBelow)
        Conditions(m_memory).jumpIf(isEqual({target}, up ? s.b : Value::of(boundsOf(s.type).lowest)), atLimit);
    addOrSubtract(compute(Operation::Add, target, {target}, Value::of(up ? 1 : -1), s.type));
    m_code.place(atLimit);
}

void Computations::call(const QString& routine, const Statement& s) {
    m_memory.loadInto("r4", s.a, 0);
    m_memory.loadInto("r5", s.a, 1);
    if (s.operation != Operation::ToBcd && s.operation != Operation::FromBcd) {
        m_memory.loadInto("r6", s.b, 0);
        m_memory.loadInto("r7", s.b, 1);
    }
    m_code << "lcall " + routine;
}

void Computations::storeResult(VariableId target, int firstRegister) {
    for (const int byte : {0, 1})
        m_memory.storeFrom(target, byte, registerName(firstRegister + byte));
}

} // namespace rb::mcs51
