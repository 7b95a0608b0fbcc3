#pragma once

#include "core/formats/plcopen/logic.h"

namespace rb::plcopen {

/// Calculates with signals as OpenPLC does with the source's types: each result wraps at its own width, and a REAL
/// may have no number. Where it says "number", a signal must be a Word, as Logic::asNumber() gives.
class Numbers {
public:
    explicit Numbers(Logic& logic) : m_logic(logic) {}

    /// The type in which numbers meet. `expected` counts only if none of them has a type.
    static const IecType& commonType(const std::vector<Signal>& numbers, const IecType& expected = intType());
    static QStringList doubtsOf(const std::vector<Signal>& values);
    /// A word that can take a result of these numbers.
    Signal helper(const QString& purpose, const IecType& type, const std::vector<Signal>& numbers = {});

    /// Gives any value to any variable, while `enable` is on.
    void assign(const Circuit& enable, const Signal& value, const Signal& target);
    /// Writes one arithmetic or bit element, and whatever makes its result that of the source.
    void apply(const Circuit& enable, Op op, const Signal& a, const Signal& b, const Signal& target);
    /// An operator of Structured Text. Where it can, it leaves the work pending.
    Signal operate(Op op, const Signal& a, const Signal& b);
    Circuit compare(Op op, const Signal& left, const Signal& right);

    // In conversions.cpp.
    /// A constant as it serves where the source gives it to this type. Any other number stays.
    Signal fitted(const Signal& number, const IecType& type);
    /// As X_TO_Y gives it.
    Signal converted(const Signal& number, const IecType& type);
    /// Within the range of its own type.
    Signal narrowed(const Signal& number);
    Signal truncated(const Signal& real);
    Signal secondsAsReal(const Signal& time);
    Signal secondsAsTime(const Signal& number);

private:
    Circuit whileSure(const Circuit& enable, const QStringList& doubts, const Signal& target);
    void wrapByte(const Signal& target);
    void divideUnsigned(const Circuit& enable, Op op, const Signal& a, const Signal& b, const Signal& target);
    Signal dividedAtOnce(Op op, const Signal& a, const Signal& b, const IecType& type);
    Signal inSignedOrder(const Signal& number);
    Signal asTerm(const Signal& number, bool mayBeFormula);

    Signal asReal(const Signal& whole, const IecType& type);
    Signal rounded(const Signal& real, const IecType& type);

    Logic& m_logic;
};

} // namespace rb::plcopen
