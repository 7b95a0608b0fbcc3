// The interpreter's elements that move values: arithmetic, formulas, calls and single bytes.

#include "core/ladder/interpreter.h"
#include "core/ladder/step_resolution.h"

namespace rb {
namespace {

const Calculation noResult{std::nullopt, true};

} // namespace

std::optional<Operand> Interpreter::locate(const Step& step, int parameter) const {
    return step.hasItem(parameter) ? values().locate(*step.detail->items.at(parameter)) : step.operands.at(parameter);
}

std::optional<Number> Interpreter::read(const Step& step, int parameter) const {
    const auto operand = locate(step, parameter);
    return operand ? std::optional(Number{get(*operand), operand->type}) : std::nullopt;
}

void Interpreter::store(const std::optional<Operand>& target, const Calculation& result) {
    if (target && result.value)
        write(*target, *result.value);
    if (!target || result.error)
        setMathError();
}

bool Interpreter::runArithmetic(const Step& step) {
    const int last = int(step.info().params.size()) - 1;
    const auto a = read(step, 0), b = last == 2 ? read(step, 1) : Number();
    const NumberType type = step.operands.at(last).storedType();
    store(locate(step, last), a && b ? calculate(*arithmeticOf(step.op), *a, *b, type) : noResult);
    return true;
}

bool Interpreter::runFormula(const Step& step) {
    const Formula& formula = *step.detail->formula;
    const auto result = values().evaluate(formula, workingType(formula, step.operands[0]));
    store(locate(step, 0), result ? convert(*result, step.operands[0].storedType()) : noResult);
    return true;
}

void Interpreter::copy(const Formula& from, const Formula& to) {
    const auto value = values().read(from);
    store(values().locate(to), value ? convert(*value, to.operand.storedType()) : noResult);
}

bool Interpreter::runCall(const Step& step, StepState& state) {
    const LinkedInstance& instance = m_program.instances[step.detail->instance];
    if (state.busy && !state.powered)
        forgetFlow(instance);
    state.busy = state.powered;
    if (!state.powered)
        return false;
    for (const PinLink& pin : step.detail->pins)
        if (!pin.isOutput)
            copy(pin.from, pin.to);
    const size_t first = m_program.rungs.size() + instance.firstRung;
    runRungs(first, first + instance.rungs);
    for (const PinLink& pin : step.detail->pins)
        if (pin.isOutput)
            copy(pin.from, pin.to);
    return true;
}

/// So that a body which does not run shows no power. Its edge memory stays.
void Interpreter::forgetFlow(const LinkedInstance& instance) {
    const size_t first = m_program.rungs.size() + instance.firstRung;
    auto state = m_state.steps.begin() + qsizetype(m_firstStep[first]);
    for (const auto& rung : std::span(m_rungs).subspan(first, instance.rungs)) {
        for (const Step& step : rung->network.steps) {
            state->powered = state->passed = false;
            if (step.op == Op::Call)
                runCall(step, *state);
            ++state;
        }
    }
}

bool Interpreter::runPutChar(const Step& step, bool power) {
    QByteArray& queued = m_state.text.queued;
    if (power && queued.size() < textQueueBytes) {
        if (const auto byte = read(step, 0))
            queued += char(byte->value);
        else
            setMathError();
    }
    return !queued.isEmpty();
}

bool Interpreter::runGetChar(const Step& step) {
    const auto byte = std::exchange(m_state.text.received, std::nullopt);
    if (byte)
        store(locate(step, 0), {byte});
    return byte.has_value();
}

} // namespace rb
