#include "core/targets/mcs51/codegen/computations.h"

#include "core/targets/mcs51/codegen/conditions.h"

namespace rb::mcs51 {

void Computations::write(const Statement& s) {
    // Only these three are written for any width.
    Q_ASSERT(s.type == Type::Int16 || s.operation == Operation::Copy || s.operation == Operation::Add ||
             s.operation == Operation::Subtract);
    switch (s.operation) {
    case Operation::Copy: return move(s.target.variable, s.a);
    case Operation::Add:
    case Operation::Subtract: return addOrSubtract(s);
    case Operation::And:
    case Operation::Or:
    case Operation::Xor: return bitwise(s);
    case Operation::Multiply: return multiply(s);
    case Operation::Divide:
    case Operation::Modulo: return divide(s);
    case Operation::ShiftRight: return shiftRight(s);
    case Operation::ShiftLeft:
    case Operation::ToBcd:
        call(s.operation == Operation::ToBcd ? "to_bcd" : "shift_left", s);
        return storeResult(s.target.variable);
    case Operation::FromBcd: {
        const QString refused = m_code.newLabel();
        call("from_bcd", s);
        m_code << "jc " + refused;
        storeResult(s.target.variable);
        m_code.place(refused);
        return flagErrorUnless("jnc ", s);
    }
    case Operation::Increment:
    case Operation::Decrement:
    case Operation::IncrementBelow: return count(s);
    case Operation::Load:
    case Operation::Store:
    case Operation::RealCopy:
    case Operation::RealAdd:
    case Operation::RealSubtract:
    case Operation::RealMultiply:
    case Operation::RealDivide:
    case Operation::RealRank:
    case Operation::ToReal:
    case Operation::FromReal:
    case Operation::SendByte:
    case Operation::SendNumber: qFatal("The 8051 has no code for this operation");
    }
}

void Computations::move(VariableId target, Value value) {
    for (int byte = 0; byte < m_memory.bytesOf({target}); ++byte) {
        if (value.isConstant()) {
            m_memory.storeFrom(target, byte, m_memory.nearByte(value, byte));
        } else {
            m_memory.load(value, byte);
            m_memory.store(target, byte);
        }
    }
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
    if (subtracts)
        m_code << "clr c";
    for (int byte = 0; byte < (checked ? 2 : m_memory.bytesOf({target})); ++byte) {
        const QString other = m_memory.operand(b, byte, "r6");
        m_memory.load(s.a, byte);
        const QString adds = byte == 0 ? "add a, " : "addc a, ";
        m_code << (subtracts ? "subb a, " : adds) + other;
        m_memory.store(target, byte);
    }
    flagErrorUnless("jnb ov, ", s);
}

void Computations::bitwise(const Statement& s) {
    static const std::map<Operation, QString> mnemonics = {
        {Operation::And, "anl "}, {Operation::Or, "orl "}, {Operation::Xor, "xrl "}};
    const QString& mnemonic = mnemonics.at(s.operation);
    for (int byte = 0; byte < m_memory.bytesOf({s.target.variable}); ++byte) {
        const QString other = m_memory.operand(s.b, byte, "r6");
        const bool neutral = m_memory.knownByte(s.b, byte) == (s.operation == Operation::And ? 0xFF : 0);
        if (neutral && s.a == Value{s.target.variable})
            continue;
        m_memory.load(s.a, byte);
        if (!neutral)
            m_code << (s.operation == Operation::Xor && other == "#0xFF" ? "cpl a" : mnemonic + "a, " + other);
        m_memory.store(s.target.variable, byte);
    }
}

void Computations::multiply(const Statement& s) {
    const VariableId target = s.target.variable;
    if (s.errorFlag != noVariable) {
        call("multiply", s);
        storeResult(target);
        return flagErrorUnless("jnc ", s);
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
        Conditions(m_memory).jumpIf(isEqual({target}, up ? s.b : Value::of(wordMin)), atLimit);
    addOrSubtract(compute(Operation::Add, target, {target}, Value::of(up ? 1 : -1)));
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
        m_memory.storeFrom(target, byte, 'r' + QString::number(firstRegister + byte));
}

void Computations::flagErrorUnless(const QString& branch, const Statement& s) {
    if (s.errorFlag == noVariable)
        return;
    const QString fine = m_code.newLabel();
    m_code << branch + fine;
    m_memory.changeBit({s.errorFlag}, "setb");
    m_code.place(fine);
}

} // namespace rb::mcs51
