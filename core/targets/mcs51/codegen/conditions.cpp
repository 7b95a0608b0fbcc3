#include "core/targets/mcs51/codegen/conditions.h"

namespace rb::mcs51 {

void Conditions::jumpIf(const Condition& condition, const QString& label) {
    switch (condition.kind) {
    case Condition::Kind::True:
        if (!condition.negated)
            m_code << "sjmp " + label;
        break;
    case Condition::Kind::Bit: {
        const QString bit = m_memory.reachBit(condition.bit);
        m_code << (condition.negated ? "jnb " : "jb ") + bit + ", " + label;
        break;
    }
    case Condition::Kind::Mask:
        m_memory.load({condition.bit.variable}, condition.bit.bit / 8);
        if (condition.a.constant != 0xFF)
            m_code << "anl a, " + immediate(condition.a.constant);
        jumpOnAccumulator(int(condition.b.constant), !condition.negated, label);
        break;
    case Condition::Kind::Equal: jumpIfEqual(condition, label); break;
    case Condition::Kind::Less: {
        const bool opposite = carryLess(condition.a, condition.b);
        m_code << (opposite != condition.negated ? "jnc " : "jc ") + label;
        break;
    }
    case Condition::Kind::All: {
        const QString fails = condition.negated ? label : m_code.newLabel();
        for (const Condition& term : condition.terms) {
            if (!condition.negated && &term == &condition.terms.back())
                jumpIf(term, label);
            else
                jumpIf(!term, fails);
        }
        if (!condition.negated)
            m_code.place(fails);
    }
    }
}

void Conditions::jumpOnAccumulator(int value, bool equal, const QString& label) {
    if (value != 0 && !equal)
        m_code << "cjne a, " + immediate(value) + ", " + label;
    else if (value != 0)
        m_code << (value == 1 ? "dec a" : "xrl a, " + immediate(value)) << "jz " + label;
    else
        m_code << (equal ? "jz " : "jnz ") + label;
}

int Conditions::commonBytes(Value a, Value b) const {
    const int bytes = std::max(m_memory.bytesOf(a), m_memory.bytesOf(b));
    const qint64 highest = std::max(m_memory.program.rangeOf(a).highest, m_memory.program.rangeOf(b).highest);
    const bool fillsTopBit = highest >> (8 * bytes - 1) > 0;
    return fillsTopBit && (m_memory.isSigned(a) || m_memory.isSigned(b)) ? bytes + 1 : bytes;
}

void Conditions::jumpIfEqual(const Condition& condition, const QString& label) {
    const Value a = condition.a, b = condition.b;
    const int bytes = commonBytes(a, b);
    if (b == Value::of(0) && bytes >= 2 && !m_memory.nearByte(a, 1).isEmpty()) {
        m_memory.load(a, 0);
        for (int byte = 1; byte < bytes; ++byte)
            m_code << "orl a, " + m_memory.nearByte(a, byte);
        return jumpOnAccumulator(0, !condition.negated, label);
    }
    const QString differs = condition.negated ? label : m_code.newLabel();
    for (int byte = 0; byte < bytes; ++byte) {
        const bool decides = byte == bytes - 1 && !condition.negated;
        const QString other = m_memory.operand(b, byte, "r6");
        m_memory.load(a, byte);
        const auto known = m_memory.knownByte(b, byte);
        if (!known)
            m_code << "xrl a, " + other;
        jumpOnAccumulator(known.value_or(0), decides, decides ? label : differs);
    }
    if (!condition.negated)
        m_code.place(differs);
}

bool Conditions::carryLess(Value a, Value b) {
    const bool isSigned = m_memory.isSigned(a) || m_memory.isSigned(b);
    const int bytes = commonBytes(a, b);
    if (isSigned && b == Value::of(0)) {
        m_memory.load(a, bytes - 1);
        m_code << "rlc a";
        return false;
    }
    // Adding the constant's complement carries if a >= b. Flipping the sign bits makes a signed order unsigned.
    const qint64 complement = (qint64(1) << (8 * bytes)) - (b.constant + (isSigned ? qint64(1) << (8 * bytes - 1) : 0));
    if (b.isConstant() && complement > 0 && complement >> (8 * bytes) == 0) {
        bool started = false;
        for (int byte = 0; byte < bytes; ++byte) {
            if (!started && quint8(complement >> (8 * byte)) == 0)
                continue;
            m_memory.load(a, byte);
            if (isSigned && byte == bytes - 1)
                m_code << "xrl a, #0x80";
            m_code << (std::exchange(started, true) ? "addc a, " : "add a, ") + immediate(complement >> (8 * byte));
        }
        return true;
    }
    const WidenedValue left(m_memory, a, bytes, "r2"), right(m_memory, b, bytes, "r3");
    m_code << "clr c";
    for (int byte = 0; byte < bytes; ++byte) {
        const QString other = right.operand(byte, "r6");
        left.load(byte);
        m_code << "subb a, " + other;
    }
    if (isSigned) {
        const QString exact = m_code.newLabel();
        m_code << "jnb ov, " + exact << "cpl a";
        m_code.place(exact);
        m_code << "rlc a";
    }
    return false;
}

int Conditions::chainLength(const Condition& condition) const {
    if (condition.kind == Condition::Kind::Bit)
        return m_memory.nearBit(condition.bit).isEmpty() ? 0 : 1;
    int length = 0, groups = 0;
    for (const Condition& term : condition.terms) {
        const int part = chainLength(term);
        groups += term.kind == Condition::Kind::All ? 1 : 0;
        if (part == 0 || groups > 1)
            return 0;
        length += part;
    }
    return length;
}

bool Conditions::carryChain(const Condition& condition, bool wantOpposite) {
    if (condition.kind == Condition::Kind::Bit) {
        const QString bit = m_memory.reachBit(condition.bit);
        m_code << "mov c, " + bit;
        return condition.negated;
    }
    // Start from the one group, or else from a bit whose sign lets the chain end without a CPL.
    const bool wantNand = wantOpposite != condition.negated;
    const auto& terms = condition.terms;
    auto first = std::find_if(terms.begin(), terms.end(),
                              [](const Condition& term) { return term.kind == Condition::Kind::All; });
    if (first == terms.end())
        first =
            std::find_if(terms.begin(), terms.end(), [&](const Condition& term) { return term.negated == wantNand; });
    if (first == terms.end())
        first = terms.begin();
    const bool nand = carryChain(*first, wantNand);
    for (const Condition& term : terms)
        if (&term != &*first)
            m_code << QString(nand ? "orl c, " : "anl c, ") + (term.negated != nand ? "/" : "") +
                          m_memory.nearBit(term.bit);
    return nand != condition.negated;
}

void Conditions::assign(Access target, const Condition& condition) {
    if (condition.isConstant())
        return m_memory.changeBit(target, condition.negated ? "clr" : "setb");
    if (condition == !isOn(target))
        return m_memory.changeBit(target, "cpl");
    bool readsTarget = false;
    forEachRead(condition, [&](Access read) { readsTarget = readsTarget || read.overlaps(target); });
    const bool near = !m_memory.nearBit(target).isEmpty();
    const int length = chainLength(condition);
    const bool chains =
        condition.kind == Condition::Kind::Bit || (length > 0 && length <= (readsTarget || !near ? 4 : 2));
    if (chains || condition.kind == Condition::Kind::Less) {
        if (chains ? carryChain(condition, false) : carryLess(condition.a, condition.b) != condition.negated)
            m_code << "cpl c";
        return m_memory.storeCarry(target);
    }
    const QString done = m_code.newLabel();
    if (near && !readsTarget) { // Nothing sees a bit within a scan, so it may be wrong for a moment.
        m_memory.changeBit(target, condition.negated && condition.kind != Condition::Kind::All ? "setb" : "clr");
        const bool preset = condition.negated && condition.kind != Condition::Kind::All;
        jumpIf(preset ? condition : !condition, done);
        m_memory.changeBit(target, preset ? "clr" : "setb");
        return m_code.place(done);
    }
    // A bit that cannot be addressed gets its value by way of the carry.
    const auto change = [&](const QString& mnemonic) {
        if (near)
            m_memory.changeBit(target, mnemonic);
        else
            m_code << mnemonic + " c";
    };
    const QString fails = m_code.newLabel();
    jumpIf(!condition, fails);
    change("setb");
    m_code << "sjmp " + done;
    m_code.place(fails);
    change("clr");
    m_code.place(done);
    if (!near)
        m_memory.storeCarry(target);
}

} // namespace rb::mcs51
