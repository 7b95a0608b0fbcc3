#pragma once

#include "core/ir/symbols.h"
#include "core/ladder/message.h"

namespace rb::ir {

/// A value, with the type of the ladder that it has.
struct TypedValue {
    Value value;
    NumberType type = NumberType::Int;

    bool isReal() const { return type == NumberType::Real; }
};

/// Writes the statements of one element that works with types, tables or a formula. Once a step has failed, all that
/// follow are skipped, and MATH_ERROR is set at the end.
class NumberLowering {
public:
    explicit NumberLowering(Symbols& symbols) : m_symbols(symbols) {}

    /// These two are as Evaluator's.
    TypedValue read(const Formula& reference);
    TypedValue evaluate(const Formula& formula, NumberType type);
    /// Values that have the order of these two.
    std::pair<Value, Value> ranked(TypedValue a, TypedValue b);

    /// As calculate() does, with a store in `target`.
    void calculate(Arithmetic arithmetic, TypedValue a, TypedValue b, const Formula& target);
    void move(TypedValue value, const Formula& target) { calculate(Arithmetic::Move, value, {}, target); }
    void send(const Message& message, VariableId queued);

    void add(Statement statement);
    bool hasStatements() const { return !m_block.empty(); }
    /// Call it once, at the end. A failure is an error only while `counts` holds.
    Block finish(const Condition& counts = always(true));

private:
    /// A word, or a position in a variable of words.
    struct Destination {
        Operand operand;
        std::optional<Value> offset;
    };

    Destination locate(const Formula& reference);
    Value offsetOfItem(const Formula& item);
    /// `value` is in the destination's range, or gives it its low bits.
    void put(const Destination& destination, Value value);
    void putWrapped(const Destination& destination, Value exact);
    void putReal(const Destination& destination, Value real);
    Value calculateWhole(Arithmetic arithmetic, TypedValue a, Value b, NumberType type);
    Value divide(Operation operation, Value a, Value b, VariableId overflowFlag);
    Value choose(Formula::Kind kind, TypedValue a, TypedValue b);
    Value absolute(TypedValue a);
    Value asReal(TypedValue number);
    Value narrowed(Value value, Type type);

    /// Works in Int32, into a new temporary. An error sets `errorFlag`.
    Value computed(Operation operation, Value a, Value b = {}, VariableId errorFlag = noVariable);
    void failIf(const Condition& condition);
    VariableId failure();
    VariableId mathError() { return m_symbols.of(Operand::of(Special::MathError)).variable; }

    Symbols& m_symbols;
    Block m_block;
    VariableId m_failed = noVariable;
    bool m_mayHaveFailed = false;
};

/// For Move, that is Copy.
Operation operationFor(Arithmetic arithmetic);

} // namespace rb::ir
