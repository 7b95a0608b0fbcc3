#include "core/ladder/linking.h"

namespace rb {
namespace {

/// `firstInner` is the position in the program of the first instance that this one calls.
std::shared_ptr<const CheckedRung> movedRung(const CheckedRung& own, const Frame& start, int firstInner) {
    auto rung = std::make_shared<CheckedRung>(CheckedRung{own.network, own.uses});
    for (Use& use : rung->uses)
        use.operand = start.moved(use.operand);
    const auto moveReference = [&](Formula& reference) { reference.operand = start.moved(reference.operand); };
    for (Step& step : rung->network.steps) {
        for (Operand& operand : step.operands)
            operand = start.moved(operand);
        if (!step.detail)
            continue;
        auto detail = std::make_shared<StepDetail>(*step.detail);
        detail->forEachFormula([&](Formula& formula) { forEachReference(formula, true, moveReference); });
        if (detail->instance >= 0)
            detail->instance += firstInner;
        step.detail = std::move(detail);
    }
    return rung;
}

} // namespace

void linkInstances(Program& program, const TagIndex& tags, const std::vector<Program>& bodies) {
    program.instances.clear();
    program.instanceRungs.clear();
    for (const Instance& instance : tags.instances())
        program.instances.push_back({instance.name, instance.block, instance.start});
    // The list grows on the way, by the instances that each one calls.
    for (size_t position = 0; position < program.instances.size(); ++position) {
        const LinkedInstance own = program.instances[position];
        if (!own.block)
            continue;
        const Program& body = bodies.at(own.block->position);
        program.instances[position].firstRung = int(program.instanceRungs.size());
        program.instances[position].rungs = int(body.rungs.size());
        for (const auto& rung : body.rungs)
            program.instanceRungs.push_back(movedRung(*rung, own.start, int(program.instances.size())));
        for (const InitialValue& initial : body.initialValues)
            program.initialValues.push_back({own.start.moved(initial.operand), initial.value});
        for (const Operand operand : body.retained)
            program.retained.push_back(own.start.moved(operand));
        for (const Instance& inner : own.block->names.instances())
            program.instances.push_back({own.name + '.' + inner.name, inner.block, own.start + inner.start});
    }
}

QString addressOrName(const std::vector<LinkedInstance>& instances, Operand operand) {
    for (const LinkedInstance& instance : instances)
        if (const Operand own = instance.start.movedBack(operand);
            operand.isInBlock() && instance.block && instance.block->names.frame().holds(own))
            return instance.name + '.' + instance.block->names.nameOf(own);
    return operand.toString();
}

} // namespace rb
