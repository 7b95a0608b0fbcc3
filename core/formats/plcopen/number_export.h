#pragma once

#include "core/formats/plcopen/memory_export.h"

namespace rb::plcopen {

/// An operand of an element, once its position in a table is known.
struct WordAccess {
    Operand operand;
    QString item; ///< Such as "Steps[Position]". Empty if the operand is fixed.
};

/// Draws the numbers of one element. Each block gets inputs of one type. Where the element would store nothing, as with
/// a position outside its table, a test takes the power away.
class NumberExport {
public:
    NumberExport(MemoryExport& memory, Feed power) : m_memory(memory), m_power(std::move(power)) {}

    /// The power that has passed every test so far.
    const Feed& power() const { return m_power; }
    void setPower(const Feed& power) { m_power = power; }

    WordAccess locate(const Formula& reference);
    Term read(const WordAccess& word);
    /// A whole number keeps its low bits. A REAL that does not fit fails a test.
    Term converted(const Term& term, NumberType type);
    /// Draws the term, so that it is at hand and can be used more than once.
    Term drawn(const Term& term);
    Feed feed(const Term& term) { return drawn(term).inputs.front(); }
    /// Compares by value.
    Feed compare(const QString& function, const Term& a, const Term& b);
    void store(const Term& result, const WordAccess& target);

    // In formula_export.cpp.
    /// A CALC's formula, in DINT or REAL.
    Term evaluate(const Formula& formula, NumberType type);

    // In instruction_export.cpp.
    /// Tests whether the sources of a word instruction give a result.
    void testSources(Op op, const WordAccess& a, const WordAccess& b, NumberType destination);
    Term calculate(Op op, const WordAccess& a, const WordAccess& b, NumberType destination);

private:
    void require(const Feed& condition) { m_power = m_memory.both(m_power, condition); }
    /// Takes the power away for good. The result only stands in for the one that cannot be had.
    Term failed(NumberType type);
    /// Draws no test for a side that the term cannot pass. `term` is at hand.
    void requireBetween(const Term& term, double low, double high);
    void requireDivisor(const Term& divisor);
    Term rounded(const Term& real, NumberType type);
    /// `a` and `b` are at hand and of one type, here and below.
    Term applied(const QString& function, const Term& a, const Term& b);
    Term divided(const QString& function, const Term& a, const Term& b);
    /// Whether it is -2147483648 / -1, if it can be.
    std::optional<Feed> isQuotientTooLarge(const Term& a, const Term& b);

    Term combined(Formula::Kind kind, const Term& a, const Term& b);
    Term absolute(const Term& a);
    Term checkedSum(const Term& a, const Term& b, bool subtracts);
    Term checkedProduct(const Term& a, const Term& b);
    Term checkedQuotient(const Term& a, const Term& b, bool givesRest);

    Term shifted(Op op, const WordAccess& a, const WordAccess& b, NumberType type);
    void testBcd(Op op, const WordAccess& a, NumberType type);
    std::vector<Feed> bcdDigits(const Term& word);
    Term fromBcd(const Term& word);
    Term toBcd(const Term& value);

    MemoryExport& m_memory;
    Feed m_power;
};

} // namespace rb::plcopen
