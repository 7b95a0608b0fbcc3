#include "core/ladder/rung_check.h"

#include "core/base/spelling.h"
#include "core/ladder/step_resolution.h"
#include "core/ladder/wiring_check.h"

namespace rb {
namespace {

void noteUse(const Step& step, const Formula& reference, bool writes, CheckedRung& checked) {
    forEachReference(reference, true, [&](const Formula& each) {
        if (each.operand.isValid() && !each.operand.isConstant())
            checked.uses.push_back({each.operand, step.op, writes && &each == &reference, step.row, step.column,
                                    std::max(each.length, 1)});
    });
}

void noteUses(const Step& step, CheckedRung& checked) {
    if (step.info().family == Family::Control)
        checked.masterControls.push_back({{}, step.op, false, step.row, step.column});
    const QList<Param>& params = step.info().params;
    for (int i = 0; i < params.size(); ++i) {
        const bool reads = params[i] == Param::Bit || params[i] == Param::Word || params[i] == Param::Time;
        noteUse(step, step.reference(i), !reads, checked);
    }
    if (!step.detail)
        return;
    if (step.detail->formula)
        noteUse(step, *step.detail->formula, false, checked);
    for (const MessagePart& part : step.detail->message)
        noteUse(step, part.value.value_or(Formula()), false, checked);
    for (const PinLink& pin : step.detail->pins) {
        noteUse(step, pin.from, false, checked);
        noteUse(step, pin.to, true, checked);
    }
    if (step.detail->instance >= 0)
        checked.calls.emplace_back(step.detail->instance, step.place());
}

void checkMasterResetIsAlone(CheckedRung& checked) {
    const auto& steps = checked.network.steps;
    const auto elements =
        std::count_if(steps.begin(), steps.end(), [](const Step& step) { return step.op != Op::Wire; });
    for (const Use& use : checked.masterControls)
        if (use.op == Op::MasterReset && elements > 1)
            checked.problems << errorAt(use.place(0), Text::tr("MCR must stand alone. Move it to a rung of its own."));
}

} // namespace

size_t hashOfName(const QString& name) {
    return qHash(nameKey(splitArgument(name).first));
}

CheckedRung checkRung(const Rung& rung, const TagIndex& tags) {
    CheckedRung checked;
    for (const Cell& cell : rung.cells()) {
        for (int i = 0; i < cell.element.args.size(); ++i) {
            checked.names.push_back(hashOfName(cell.element.args[i]));
            if (!takesOperand(cell.element.paramAt(i)) || findBracket(cell.element.args[i]) >= 0)
                checked.dependsOnAllNames = true;
        }
    }
    if (!rung.enabled)
        return checked;
    checked.network = traceNetwork(rung);
    checked.problems = checkWiring(checked.network);
    for (Step& step : checked.network.steps) {
        if (step.op == Op::Wire)
            continue;
        for (const Text& fault : resolveStep(step, rung.element(step.row, step.column), tags))
            checked.problems << errorAt(step.place(), fault);
        noteUses(step, checked);
    }
    checkMasterResetIsAlone(checked);
    return checked;
}

Result<void> checkElement(const Element& element, const TagIndex& tags) {
    Step step{element.op};
    const QList<Text> faults = resolveStep(
        step, element, element.op == Op::Call ? tags.withCall({element.args.value(0), element.args.value(1)}) : tags);
    if (!faults.isEmpty())
        return fail(faults.first());
    return {};
}

} // namespace rb
