#include "core/targets/mcs51/codegen/long_computations.h"

#include "core/targets/mcs51/codegen/long_registers.h"

namespace rb::mcs51 {
namespace {

bool takesOneOperand(Operation operation) {
    using enum Operation;
    static const std::set<Operation> unary = {ToBcd, FromBcd, RealCopy, RealRank, ToReal, FromReal};
    return unary.contains(operation);
}

/// Whether the carry means that there is no result, and not that only its low bits are there.
bool mayGiveNothing(Operation operation) {
    using enum Operation;
    static const std::set<Operation> refusing = {FromBcd,    RealAdd,  RealSubtract, RealMultiply,
                                                 RealDivide, RealCopy, RealRank,     FromReal};
    return refusing.contains(operation);
}

} // namespace

QString longRoutineFor(const Statement& s, const IrProgram& program) {
    const Range a = program.rangeOf(s.a), b = program.rangeOf(s.b), unsignedWord = boundsOf(Type::UInt16);
    const bool keepsAWord = bytesOf(program.variables[s.target.variable]) <= 2 && s.errorFlag == noVariable;
    const bool ofWords = a.within(wordRange) && b.within(wordRange);
    const auto unless = [&](bool wordsWillDo, const char* routine) {
        return wordsWillDo || bitsOf(s.type) <= 16 ? QString() : routine;
    };
    switch (s.operation) {
    case Operation::Multiply: return unless(keepsAWord, "long_multiply");
    case Operation::Divide: return unless(ofWords && (a.lowest > wordMin || b.lowest >= 0), "long_divide");
    case Operation::Modulo: return unless(ofWords, "long_modulo");
    case Operation::ShiftLeft: return unless(keepsAWord && b.within(wordRange), "long_shift_left");
    case Operation::ShiftRight: return unless(a.within(unsignedWord) && b.within(wordRange), "long_shift_right");
    case Operation::ToBcd: return unless(a.highest <= 9999, "long_to_bcd");
    case Operation::FromBcd: return unless(a.within(unsignedWord), "long_from_bcd");
    case Operation::RealAdd: return "real_add";
    case Operation::RealSubtract: return "real_subtract";
    case Operation::RealMultiply: return "real_multiply";
    case Operation::RealDivide: return "real_divide";
    case Operation::RealCopy: return "real_check";
    case Operation::RealRank: return "real_rank";
    case Operation::ToReal: return "to_real";
    case Operation::FromReal: return "from_real";
    case Operation::Copy:
    case Operation::Add:
    case Operation::Subtract:
    case Operation::And:
    case Operation::Or:
    case Operation::Xor:
    case Operation::Increment:
    case Operation::Decrement:
    case Operation::IncrementBelow:
    case Operation::Load:
    case Operation::Store:
    case Operation::SendByte:
    case Operation::SendNumber: break;
    }
    return {};
}

void writeLongComputation(const Statement& s, const QString& routine, MemoryAccess& memory) {
    Code& code = memory.code;
    LongRegisters registers(memory);
    registers.loadFirst(s.a);
    if (!takesOneOperand(s.operation))
        registers.loadSecond(s.b);
    code << "lcall " + routine;
    const QString refused = code.newLabel();
    if (mayGiveNothing(s.operation))
        code << "jc " + refused;
    registers.storeResult(s.target.variable);
    code.place(refused);
    if (mayGiveNothing(s.operation) || s.operation == Operation::Multiply || s.operation == Operation::Divide)
        memory.setUnless("jnc ", s.errorFlag);
}

} // namespace rb::mcs51
