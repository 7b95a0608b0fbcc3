#include "core/ladder/arithmetic.h"

#include <bit>
#include <cmath>

namespace rb {
namespace {

const Calculation refused{std::nullopt, true};

Calculation wrapped(qint64 exact, NumberType type) {
    return {wrappedTo(type, exact), exact != wrappedTo(type, exact)};
}

Calculation bitPattern(qint64 bits, NumberType type) {
    return {wrappedTo(type, bits), false};
}

qint64 lowBitsOf(int value, NumberType type) {
    return wordsOf(type) == 1 ? qint64(quint16(value)) : qint64(quint32(value));
}

/// Reads as many decimal digits as the type has room for in one base, and writes them in the other.
Calculation rebase(qint64 value, int from, int to, NumberType type) {
    qint64 result = 0, weight = 1;
    for (int digit = 0; digit < 4 * wordsOf(type); ++digit, weight *= to, value /= from) {
        if (value % from > 9)
            return refused;
        result += value % from * weight;
    }
    return value == 0 ? bitPattern(result, type) : refused;
}

Calculation calculateWhole(Arithmetic arithmetic, Number first, qint64 b, NumberType type) {
    const qint64 a = first.value;
    const bool shiftsOut = b < 0 || b >= qint64(16) * wordsOf(type);
    switch (arithmetic) {
    case Arithmetic::Move: return wrapped(a, type);
    case Arithmetic::Add: return wrapped(a + b, type);
    case Arithmetic::Subtract: return wrapped(a - b, type);
    case Arithmetic::Multiply: return wrapped(a * b, type);
    case Arithmetic::Divide: return b == 0 ? refused : wrapped(a / b, type);
    case Arithmetic::Modulo: return b == 0 ? refused : wrapped(a % b, type);
    case Arithmetic::And: return bitPattern(a & b, type);
    case Arithmetic::Or: return bitPattern(a | b, type);
    case Arithmetic::Xor: return bitPattern(a ^ b, type);
    case Arithmetic::ShiftLeft: return bitPattern(shiftsOut ? 0 : lowBitsOf(first.value, type) << b, type);
    case Arithmetic::ShiftRight: return bitPattern(shiftsOut ? 0 : lowBitsOf(first.value, type) >> b, type);
    case Arithmetic::ToBcd: return a < 0 ? refused : rebase(a, 10, 16, type);
    case Arithmetic::FromBcd: return rebase(lowBitsOf(first.value, first.type), 16, 10, type);
    }
    return refused;
}

float withoutSubnormal(float value) {
    return std::fpclassify(value) == FP_SUBNORMAL ? 0 : value;
}

float realOf(Number number) {
    return number.isReal() ? withoutSubnormal(std::bit_cast<float>(number.value)) : float(number.value);
}

Calculation storedReal(float result, NumberType type) {
    if (!std::isfinite(result))
        return refused;
    if (type == NumberType::Real)
        return {std::bit_cast<int>(withoutSubnormal(result)), false};
    const double whole = std::nearbyint(double(result));
    if (whole < double(lowestOf(type)) || whole > double(highestOf(type)))
        return refused;
    return {int(whole), false};
}

Calculation calculateReal(Arithmetic arithmetic, float a, float b, NumberType type) {
    if (!std::isfinite(a) || !std::isfinite(b))
        return refused;
    switch (arithmetic) {
    case Arithmetic::Move: return storedReal(a, type);
    case Arithmetic::Add: return storedReal(a + b, type);
    case Arithmetic::Subtract: return storedReal(a - b, type);
    case Arithmetic::Multiply: return storedReal(a * b, type);
    case Arithmetic::Divide: return b == 0 ? refused : storedReal(a / b, type);
    case Arithmetic::Modulo:
    case Arithmetic::And:
    case Arithmetic::Or:
    case Arithmetic::Xor:
    case Arithmetic::ShiftLeft:
    case Arithmetic::ShiftRight:
    case Arithmetic::ToBcd:
    case Arithmetic::FromBcd: break;
    }
    return refused;
}

} // namespace

Calculation calculate(Arithmetic arithmetic, Number a, Number b, NumberType destination) {
    if (a.isReal() || b.isReal() || destination == NumberType::Real)
        return calculateReal(arithmetic, realOf(a), realOf(b), destination);
    return calculateWhole(arithmetic, a, b.value, destination);
}

std::partial_ordering compare(Number a, Number b) {
    if (!a.isReal() && !b.isReal())
        return a.value <=> b.value;
    if (!std::isfinite(realOf(a)) || !std::isfinite(realOf(b)))
        return std::partial_ordering::unordered;
    return realOf(a) <=> realOf(b);
}

} // namespace rb
