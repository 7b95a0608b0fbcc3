#include "core/targets/mcs51/codegen/long_registers.h"

namespace rb::mcs51 {
namespace {

constexpr int longBytes = 4;

} // namespace

void LongRegisters::load(Value value, int firstRegister, const QString& routine) {
    const int own = value.isConstant() ? longBytes : m_memory.bytesOf(value);
    if (!value.isConstant() && own == longBytes)
        return callOn(value.variable, routine);
    // Downward, as reaching a byte may need r0.
    for (int byte = own - 1; byte >= 0; --byte) {
        const QString target = registerName(firstRegister + byte);
        if (m_memory.knownByte(value, byte) == 0)
            m_code << "clr a"
                   << "mov " + target + ", a";
        else
            m_memory.loadInto(target, value, byte);
    }
    if (own == longBytes)
        return;
    if (m_memory.isSigned(value))
        m_code << "mov a, " + registerName(firstRegister + own - 1) << spreadSign;
    else
        m_code << "clr a";
    for (int byte = own; byte < longBytes; ++byte)
        m_code << "mov " + registerName(firstRegister + byte) + ", a";
}

void LongRegisters::storeResult(VariableId target) {
    if (m_memory.bytesOf({target}) == longBytes)
        return callOn(target, "store_result");
    for (int byte = 0; byte < longBytes; ++byte)
        m_memory.storeFrom(target, byte, registerName(4 + byte));
}

void LongRegisters::callOn(VariableId variable, const QString& routine) {
    const Home& home = m_memory.homeOf(variable);
    if (home.space == Home::Space::External)
        m_code << "mov dptr, #" + home.symbol << "lcall " + farTwinOf(routine);
    else
        m_code << "mov r1, #" + home.symbol << "lcall " + routine;
}

} // namespace rb::mcs51
