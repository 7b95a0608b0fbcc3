#include "core/ladder/arithmetic.h"

#include <QtGlobal>

namespace rb::arithmetic {
namespace {

const Calculation refused{std::nullopt, true};

Calculation wrapped(int exact) {
    return {qint16(exact), exact != qint16(exact)};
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

bool shiftsOut(int by) {
    return by < 0 || by > 15;
}

} // namespace

Calculation add(int a, int b) {
    return wrapped(a + b);
}

Calculation subtract(int a, int b) {
    return wrapped(a - b);
}

Calculation multiply(int a, int b) {
    return wrapped(a * b);
}

Calculation divide(int a, int b) {
    return b == 0 ? refused : wrapped(a / b);
}

Calculation modulo(int a, int b) {
    return b == 0 ? refused : wrapped(a % b);
}

Calculation shiftLeft(int a, int by) {
    return bitPattern(shiftsOut(by) ? 0 : quint16(a) << by);
}

Calculation shiftRight(int a, int by) {
    return bitPattern(shiftsOut(by) ? 0 : quint16(a) >> by);
}

Calculation toBcd(int a) {
    return rebase(quint16(a), 10, 16);
}

Calculation fromBcd(int a) {
    return rebase(quint16(a), 16, 10);
}

Calculation bitPattern(int bits) {
    return {qint16(bits), false};
}

} // namespace rb::arithmetic
