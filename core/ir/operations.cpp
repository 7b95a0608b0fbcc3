#include "core/ir/ir.h"

namespace rb::ir {

std::optional<Calculation> resultOf(Operation operation, Type type, int a, int b) {
    using enum NumberType;
    const NumberType whole = type == Type::Int32 ? DInt : Int;
    const auto inWhole = [&](Arithmetic arithmetic) { return calculate(arithmetic, {a, whole}, {b, whole}, whole); };
    const auto inReal = [&](Arithmetic arithmetic) { return calculate(arithmetic, {a, Real}, {b, Real}, Real); };
    switch (operation) {
    case Operation::Copy: return Calculation{a};
    case Operation::Add: return inWhole(Arithmetic::Add);
    case Operation::Subtract: return inWhole(Arithmetic::Subtract);
    case Operation::Multiply: return inWhole(Arithmetic::Multiply);
    case Operation::Divide: return inWhole(Arithmetic::Divide);
    case Operation::Modulo: return inWhole(Arithmetic::Modulo);
    case Operation::And: return inWhole(Arithmetic::And);
    case Operation::Or: return inWhole(Arithmetic::Or);
    case Operation::Xor: return inWhole(Arithmetic::Xor);
    case Operation::ShiftLeft: return inWhole(Arithmetic::ShiftLeft);
    case Operation::ShiftRight: return inWhole(Arithmetic::ShiftRight);
    case Operation::ToBcd: return inWhole(Arithmetic::ToBcd);
    case Operation::FromBcd: return inWhole(Arithmetic::FromBcd);
    case Operation::RealCopy: return convert({a, Real}, Real);
    case Operation::RealAdd: return inReal(Arithmetic::Add);
    case Operation::RealSubtract: return inReal(Arithmetic::Subtract);
    case Operation::RealMultiply: return inReal(Arithmetic::Multiply);
    case Operation::RealDivide: return inReal(Arithmetic::Divide);
    case Operation::RealRank: {
        Calculation rank = convert({a, Real}, Real);
        if (rank.value.value_or(0) < 0)
            rank.value = -(*rank.value & INT32_MAX);
        return rank;
    }
    case Operation::ToReal: return convert({a, DInt}, Real);
    case Operation::FromReal: return convert({a, Real}, DInt);
    case Operation::Increment:
    case Operation::Decrement:
    case Operation::IncrementBelow:
    case Operation::Load:
    case Operation::Store:
    case Operation::SendByte:
    case Operation::SendNumber: break;
    }
    return std::nullopt;
}

} // namespace rb::ir
