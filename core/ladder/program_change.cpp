#include "core/ladder/program_change.h"

#include "core/ladder/operand_set.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

namespace rb {
namespace {

/// An element counts as the same one when it has moved, or has another preset.
using StepIdentity = std::pair<Op, Operand>;

std::vector<StepState> stepStatesAfterEdit(const Interpreter& running, const Program& edited) {
    std::set<const CheckedRung*> kept;
    for (const auto& rung : edited.rungs)
        kept.insert(rung.get());

    std::map<const CheckedRung*, RungFlow> untouched;
    std::map<StepIdentity, std::deque<bool>> edges;
    for (int index = 0; index < int(running.program().rungs.size()); ++index) {
        const CheckedRung* rung = running.program().rungs[index].get();
        RungFlow flow = running.flow(index);
        if (kept.contains(rung)) {
            untouched[rung] = std::move(flow);
            continue;
        }
        for (size_t i = 0; i < flow.size(); ++i)
            edges[{rung->network.steps[i].op, rung->network.steps[i].operands[0]}].push_back(flow[i].earlier);
    }

    std::vector<StepState> states;
    for (const auto& rung : edited.rungs) {
        if (const auto found = untouched.find(rung.get()); found != untouched.end()) {
            states.insert(states.end(), found->second.begin(), found->second.end());
            continue;
        }
        for (const Step& step : rung->network.steps) {
            StepState& state = states.emplace_back();
            if (std::deque<bool>& earlier = edges[{step.op, step.operands[0]}]; !earlier.empty()) {
                state.earlier = earlier.front();
                earlier.pop_front();
            } else if (step.op == Op::ContactUp || step.op == Op::ContactDown) {
                state.earlier = running.get(step.operands[0]) != 0; // A bit that is on already has not risen.
            }
        }
    }
    return states;
}

} // namespace

bool runsAlike(const Program& a, const Program& b) {
    const auto sameSteps = [](const auto& one, const auto& other) {
        return one == other || one->network.steps == other->network.steps;
    };
    return a.tickUs == b.tickUs && a.initialValues == b.initialValues &&
           std::equal(a.rungs.begin(), a.rungs.end(), b.rungs.begin(), b.rungs.end(), sameSteps);
}

Interpreter::State stateAfterEdit(const Interpreter& running, const Program& edited) {
    const Program& before = running.program();
    Interpreter::State state = running.state();
    state.steps = stepStatesAfterEdit(running, edited);
    for (int timer = 0; timer < timerCount; ++timer)
        state.memory.elapsed(timer) = state.memory.elapsed(timer) * before.tickUs / edited.tickUs;

    OperandSet inUse;
    for (const auto& rung : before.rungs)
        for (const Use& use : rung->uses)
            inUse.insert(use.operand);
    for (const auto& [operand, value] : state.forced)
        inUse.insert(operand);
    for (const InitialValue& initial : before.initialValues)
        inUse.insert(initial.operand);
    for (const InitialValue& initial : edited.initialValues)
        if (!inUse.overlaps(initial.operand))
            state.memory.set(initial.operand, initial.value);
    return state;
}

} // namespace rb
