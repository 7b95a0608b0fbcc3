#include "core/ladder/program_change.h"

#include "core/ladder/operand_set.h"

#include <algorithm>
#include <map>
#include <set>

namespace rb {
namespace {

/// An element counts as the same one when it has moved, or has another preset.
using StepIdentity = std::pair<Op, Operand>;

StepIdentity identityOf(const Step& step) {
    return {step.op, step.operands[0]};
}

/// The states of the elements in the rungs that an edit replaced, for the elements in the rungs that it made.
class HandedOnStates {
public:
    void give(const Step& step, StepState state) { m_alike[identityOf(step)].states.push_back(state); }
    void expect(const Step& step) { ++m_alike[identityOf(step)].takers; }

    /// If there are more or fewer such elements than before, nothing tells which is which, so all count as new.
    StepState take(const Step& step) {
        Alike& alike = m_alike[identityOf(step)];
        if (alike.takers != alike.states.size())
            return {.isNew = true};
        const StepState before = alike.states[alike.taken++];
        return {.earlier = before.earlier, .isNew = before.isNew};
    }

private:
    struct Alike {
        std::vector<StepState> states;
        size_t takers = 0, taken = 0;
    };
    std::map<StepIdentity, Alike> m_alike;
};

std::vector<StepState> stepStatesAfterEdit(const Interpreter& running, const Program& edited) {
    std::set<const CheckedRung*> kept;
    for (const auto& rung : edited.rungs)
        kept.insert(rung.get());

    std::map<const CheckedRung*, RungFlow> untouched;
    HandedOnStates handedOn;
    for (int index = 0; index < int(running.program().rungs.size()); ++index) {
        const CheckedRung* rung = running.program().rungs[index].get();
        const RungFlow flow = running.flow(index);
        if (kept.contains(rung))
            untouched[rung] = flow;
        else
            for (size_t i = 0; i < flow.size(); ++i)
                handedOn.give(rung->network.steps[i], flow[i]);
    }
    for (const auto& rung : edited.rungs)
        if (!untouched.contains(rung.get()))
            for (const Step& step : rung->network.steps)
                handedOn.expect(step);

    std::vector<StepState> states;
    for (const auto& rung : edited.rungs) {
        if (const auto found = untouched.find(rung.get()); found != untouched.end())
            states.insert(states.end(), found->second.begin(), found->second.end());
        else
            for (const Step& step : rung->network.steps)
                states.push_back(handedOn.take(step));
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
