#include "core/ladder/arithmetic.h"

namespace rb {
namespace {

const Calculation refused{std::nullopt, true};

Calculation wrapped(int exact) {
    return {qint16(exact), exact != qint16(exact)};
}

Calculation bitPattern(int bits) {
    return {qint16(bits), false};
}

/// Reads four decimal digits in one base, and writes them in the other.
Calculation rebase(int value, int from, int to) {
    int result = 0;
    for (int digit = 0, weight = 1; digit < 4; ++digit, weight *= to, value /= from) {
        if (value % from > 9)
            return refused;
        result += value % from * weight;
    }
    return value == 0 ? bitPattern(result) : refused;
}

} // namespace

Calculation calculate(Op op, int a, int b) {
    const int pattern = quint16(a);
    const bool shiftsOut = b < 0 || b > 15;
    switch (op) {
    case Op::Add: return wrapped(a + b);
    case Op::Subtract: return wrapped(a - b);
    case Op::Multiply: return wrapped(a * b);
    case Op::Divide: return b == 0 ? refused : wrapped(a / b);
    case Op::Modulo: return b == 0 ? refused : wrapped(a % b);
    case Op::WordAnd: return bitPattern(a & b);
    case Op::WordOr: return bitPattern(a | b);
    case Op::WordXor: return bitPattern(a ^ b);
    case Op::ShiftLeft: return bitPattern(shiftsOut ? 0 : pattern << b);
    case Op::ShiftRight: return bitPattern(shiftsOut ? 0 : pattern >> b);
    case Op::ToBcd: return rebase(pattern, 10, 16);
    case Op::FromBcd: return rebase(pattern, 16, 10);
    default: return bitPattern(a);
    }
}

bool holds(Op op, int a, int b) {
    switch (op) {
    case Op::Equal: return a == b;
    case Op::NotEqual: return a != b;
    case Op::Less: return a < b;
    case Op::LessEqual: return a <= b;
    case Op::Greater: return a > b;
    default: return a >= b;
    }
}

} // namespace rb
