#include "core/ir/number_lowering.h"

namespace rb::ir {
namespace {

Condition isOutside(Value value, qint64 lowest, qint64 highest) {
    return isLess(value, Value::of(lowest)) | isLess(Value::of(highest), value);
}

Operation realOperationFor(Arithmetic arithmetic) {
    static_assert(int(Operation::RealDivide) - int(Operation::RealCopy) == int(Arithmetic::Divide), "The same order.");
    return Operation(int(Operation::RealCopy) + int(arithmetic));
}

/// The statement itself, without the test that skips it after a failure.
Statement& stepOf(Statement& guarded) {
    const bool isGuard = guarded.kind == Statement::Kind::If && guarded.condition.kind == Condition::Kind::Bit;
    return isGuard ? guarded.then.front() : guarded;
}

bool givesReal(Statement& guarded, Value value) {
    const Statement& step = stepOf(guarded);
    const bool isReal = step.operation >= Operation::RealCopy && step.operation <= Operation::ToReal;
    return isReal && Value{step.target.variable} == value;
}

} // namespace

Operation operationFor(Arithmetic arithmetic) {
    static_assert(int(Operation::FromBcd) == int(Arithmetic::FromBcd), "The two have the same order.");
    return Operation(arithmetic);
}

void NumberLowering::add(Statement statement) {
    const bool mayFail = m_failed != noVariable && disturbs(statement, isOn({m_failed}));
    m_block.push_back(m_mayHaveFailed ? when(!isOn({m_failed}), {std::move(statement)}) : std::move(statement));
    m_mayHaveFailed = m_mayHaveFailed || mayFail;
}

Block NumberLowering::finish(const Condition& counts) {
    if (m_mayHaveFailed)
        m_block.push_back(when(isOn({m_failed}) & counts, {assign({mathError()}, always(true))}));
    return std::move(m_block);
}

VariableId NumberLowering::failure() {
    if (m_failed == noVariable) {
        m_failed = m_symbols.addTemporary();
        m_block.push_back(assign({m_failed}, always(false)));
    }
    return m_failed;
}

void NumberLowering::failIf(const Condition& condition) {
    add(when(condition, {assign({failure()}, always(true))}));
}

Value NumberLowering::computed(Operation operation, Value a, Value b, VariableId errorFlag) {
    if (mayHaveNoResult(operation) && a.isConstant() && b.isConstant())
        if (const auto result = resultOf(operation, Type::Int32, int(a.constant), int(b.constant)); !result->error)
            return Value::of(*result->value);
    Statement statement = compute(operation, m_symbols.addTemporary(Type::Int32), a, b, Type::Int32);
    statement.errorFlag = mayHaveNoResult(operation) && operation != Operation::ToReal ? failure() : errorFlag;
    const Value result = {statement.target.variable};
    add(std::move(statement));
    return result;
}

Value NumberLowering::narrowed(Value value, Type type) {
    if (!value.isConstant() && m_symbols[value.variable].bounds.within(boundsOf(type)))
        return value;
    const VariableId narrow = m_symbols.addTemporary(type);
    add(copy(narrow, value));
    return {narrow};
}

Value NumberLowering::asReal(TypedValue number) {
    return number.isReal() ? number.value : computed(Operation::ToReal, number.value);
}

Value NumberLowering::offsetOfItem(const Formula& item) {
    const Value position = evaluate(item.terms.front(), NumberType::DInt).value;
    failIf(isOutside(position, 0, item.length - 1));
    if (item.length == 1)
        return Value::of(0);
    Value offset = narrowed(position, Type::Int16);
    const auto addTo = [&](Value more) {
        const VariableId sum = m_symbols.addTemporary(Type::Int16);
        add(compute(Operation::Add, sum, offset, more));
        offset = {sum};
    };
    if (item.operand.words() == 2)
        addTo(offset);
    if (const int start = m_symbols.offsetOf(item.operand); start > 0)
        addTo(Value::of(start));
    return offset;
}

NumberLowering::Destination NumberLowering::locate(const Formula& reference) {
    if (reference.kind == Formula::Kind::Operand)
        return {reference.operand};
    const Value offset = offsetOfItem(reference);
    return {reference.operand, reference.length > 1 ? std::optional(offset) : std::nullopt};
}

TypedValue NumberLowering::read(const Formula& reference) {
    const auto [operand, offset] = locate(reference);
    if (!offset && m_symbols.isDirect(operand))
        return {m_symbols.valueOf(operand), operand.type};
    const Type type = typeFor(operand.type);
    const VariableId item = m_symbols.addTemporary(type);
    add(offset ? compute(Operation::Load, item, {m_symbols.of(operand).variable}, *offset, type)
               : m_symbols.read(item, operand));
    return {{item}, operand.type};
}

TypedValue NumberLowering::evaluate(const Formula& formula, NumberType type) {
    const bool inReal = type == NumberType::Real;
    if (formula.isReference()) {
        const TypedValue own = read(formula);
        return {inReal ? asReal(own) : own.value, type};
    }
    const TypedValue a = evaluate(formula.terms.front(), type);
    if (formula.kind == Formula::Kind::Absolute)
        return {absolute(a), type};
    const TypedValue b = evaluate(formula.terms.back(), type);
    if (formula.kind == Formula::Kind::Minimum || formula.kind == Formula::Kind::Maximum)
        return {choose(formula.kind, a, b), type};
    if (inReal)
        return {computed(realOperationFor(formula.arithmetic()), a.value, b.value), type};
    const Operation operation = operationFor(formula.arithmetic());
    if (operation == Operation::Divide || operation == Operation::Modulo)
        return {divide(operation, a.value, b.value, failure()), type};
    return {computed(operation, a.value, b.value, failure()), type};
}

Value NumberLowering::absolute(TypedValue a) {
    if (a.isReal())
        return computed(Operation::And, computed(Operation::RealCopy, a.value), Value::of(INT32_MAX));
    const VariableId result = m_symbols.addTemporary(Type::Int32);
    Statement negation = compute(Operation::Subtract, result, Value::of(0), a.value, Type::Int32);
    negation.errorFlag = failure();
    add(when(isLess(a.value, Value::of(0)), {negation}, {copy(result, a.value)}));
    return {result};
}

/// A REAL that it gives may be subnormal. Whatever takes it next makes that zero.
Value NumberLowering::choose(Formula::Kind kind, TypedValue a, TypedValue b) {
    const auto [first, second] = ranked(a, b);
    const VariableId result = m_symbols.addTemporary(Type::Int32);
    const Condition takesSecond = kind == Formula::Kind::Minimum ? isLess(second, first) : isLess(first, second);
    add(when(takesSecond, {copy(result, b.value)}, {copy(result, a.value)}));
    return {result};
}

std::pair<Value, Value> NumberLowering::ranked(TypedValue a, TypedValue b) {
    if (!a.isReal() && !b.isReal())
        return {a.value, b.value};
    const Value first = computed(Operation::RealRank, asReal(a));
    return {first, computed(Operation::RealRank, asReal(b))};
}

Value NumberLowering::divide(Operation operation, Value a, Value b, VariableId overflowFlag) {
    failIf(isEqual(b, Value::of(0)));
    if (operation == Operation::Divide)
        add(when(isEqual(b, Value::of(-1)) & isEqual(a, Value::of(INT32_MIN)), {assign({overflowFlag}, always(true))}));
    return computed(operation, a, b);
}

/// Gives the low 32 bits of the result.
Value NumberLowering::calculateWhole(Arithmetic arithmetic, TypedValue a, Value b, NumberType type) {
    const Operation operation = operationFor(arithmetic);
    const bool isNarrow = wordsOf(type) == 1;
    switch (arithmetic) {
    case Arithmetic::Move: return a.value;
    case Arithmetic::Add:
    case Arithmetic::Subtract:
    case Arithmetic::Multiply: return computed(operation, a.value, b, mathError());
    case Arithmetic::Divide:
    case Arithmetic::Modulo: return divide(operation, a.value, b, mathError());
    case Arithmetic::And:
    case Arithmetic::Or:
    case Arithmetic::Xor:
    case Arithmetic::ShiftLeft: break;
    case Arithmetic::ShiftRight: return computed(operation, isNarrow ? narrowed(a.value, Type::UInt16) : a.value, b);
    case Arithmetic::ToBcd: failIf(isOutside(a.value, 0, highestBcd(type))); break;
    case Arithmetic::FromBcd:
        if (wordsOf(a.type) == 1)
            return computed(operation, narrowed(a.value, Type::UInt16));
        if (isNarrow)
            failIf(isOutside(a.value, 0, UINT16_MAX));
    }
    return computed(operation, a.value, b);
}

void NumberLowering::calculate(Arithmetic arithmetic, TypedValue a, TypedValue b, const Formula& target) {
    const Destination destination = locate(target);
    if (a.isReal() || b.isReal() || target.operand.isReal()) {
        const Value first = asReal(a);
        // What a REAL operation has just given needs no second look, and FromReal takes one of its own.
        const bool isChecked =
            !a.isReal() || !target.operand.isReal() || (!m_block.empty() && givesReal(m_block.back(), first));
        const bool passes = arithmetic == Arithmetic::Move && isChecked;
        return putReal(destination, passes ? first : computed(realOperationFor(arithmetic), first, asReal(b)));
    }
    const Value result = calculateWhole(arithmetic, a, b.value, target.operand.storedType());
    if (arithmetic <= Arithmetic::Modulo)
        putWrapped(destination, result);
    else
        put(destination, result);
}

void NumberLowering::putReal(const Destination& destination, Value real) {
    const NumberType type = destination.operand.storedType();
    if (type == NumberType::Real)
        return put(destination, real);
    const Value whole = computed(Operation::FromReal, real);
    if (type != NumberType::DInt)
        failIf(isOutside(whole, lowestOf(type), highestOf(type)));
    put(destination, whole);
}

void NumberLowering::putWrapped(const Destination& destination, Value exact) {
    if (const NumberType type = destination.operand.storedType(); type != NumberType::DInt)
        add(when(isOutside(exact, lowestOf(type), highestOf(type)), {assign({mathError()}, always(true))}));
    put(destination, exact);
}

void NumberLowering::put(const Destination& destination, Value value) {
    const Operand operand = destination.operand;
    if (destination.offset)
        return add(compute(Operation::Store, m_symbols.of(operand).variable, value, *destination.offset,
                           typeFor(operand.type)));
    if (operand.area == Area::AnalogOut)
        return add(when(isLess(value, Value::of(0)), {m_symbols.write(operand, Value::of(0))},
                        {when(isLess(value, Value::of(analogOutMax)), {m_symbols.write(operand, value)},
                              {m_symbols.write(operand, Value::of(analogOutMax))})}));
    // The last step can give its result straight to a variable of the same width, unless it stores when it fails.
    Statement* last = m_block.empty() || value.isConstant() ? nullptr : &stepOf(m_block.back());
    const bool storesWrapped =
        last && m_failed != noVariable && last->errorFlag == m_failed && !mayHaveNoResult(last->operation);
    if (last && !storesWrapped && last->kind == Statement::Kind::Compute && last->target.variable == value.variable &&
        last->type == Type::Int32 && m_symbols[value.variable].role == Variable::Role::Temporary &&
        operand.words() == 2 && m_symbols.isDirect(operand))
        last->target = m_symbols.of(operand);
    else
        add(m_symbols.write(operand, value));
}

void NumberLowering::send(const Message& message, VariableId queued) {
    Block sending;
    for (const MessagePart& part : message) {
        for (const char byte : part.text)
            sending.push_back(compute(Operation::SendByte, queued, Value::of(quint8(byte))));
        if (!part.value)
            continue;
        const TypedValue number = read(*part.value);
        Value digits = number.value;
        if (number.isReal())
            digits = computed(Operation::FromReal,
                              computed(Operation::RealMultiply, digits, asReal({Value::of(part.format.scale())})));
        if (part.format.isByte)
            sending.push_back(compute(Operation::SendByte, queued, digits));
        else
            sending.push_back(compute(Operation::SendNumber, queued, digits,
                                      Value::of(fieldCode(part.format.width, part.format.places)), Type::Int32));
    }
    add(when(always(true), std::move(sending)));
}

} // namespace rb::ir
