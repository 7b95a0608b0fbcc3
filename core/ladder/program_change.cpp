#include "core/ladder/program_change.h"

#include "core/base/spelling.h"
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
        return {.earlier = before.earlier, .isNew = before.isNew, .waiting = before.waiting, .busy = before.busy};
    }

private:
    struct Alike {
        std::vector<StepState> states;
        size_t takers = 0, taken = 0;
    };
    std::map<StepIdentity, Alike> m_alike;
};

std::vector<StepState> stepStatesAfterEdit(const Interpreter& running, const Program& edited) {
    const auto before = running.program().allRungs(), rungs = edited.allRungs();
    std::set<const CheckedRung*> kept;
    for (const auto& rung : rungs)
        kept.insert(rung.get());

    std::map<const CheckedRung*, RungFlow> untouched;
    HandedOnStates handedOn;
    for (int index = 0; index < int(before.size()); ++index) {
        const CheckedRung* rung = before[index].get();
        const RungFlow flow = running.flow(index);
        if (kept.contains(rung))
            untouched[rung] = flow;
        else
            for (size_t i = 0; i < flow.size(); ++i)
                handedOn.give(rung->network.steps[i], flow[i]);
    }
    for (const auto& rung : rungs)
        if (!untouched.contains(rung.get()))
            for (const Step& step : rung->network.steps)
                handedOn.expect(step);

    std::vector<StepState> states;
    for (const auto& rung : rungs) {
        if (const auto found = untouched.find(rung.get()); found != untouched.end())
            states.insert(states.end(), found->second.begin(), found->second.end());
        else
            for (const Step& step : rung->network.steps)
                states.push_back(handedOn.take(step));
    }
    return states;
}

/// An edit may move the memory of instances. A variable keeps its value and its force while its name and its type stay.
void carryInstancesOver(const Interpreter& running, const Program& edited, Interpreter::State& state) {
    const Interpreter::State& before = running.state();
    state.memory.clearBlocks();
    std::erase_if(state.forced, [](const auto& force) { return force.first.isInBlock(); });
    for (const InitialValue& initial : edited.initialValues)
        if (initial.operand.isInBlock())
            state.memory.set(initial.operand, initial.value);
    const auto carry = [&](const Named& from, Operand to) {
        for (int item = 0; item < from.items(); ++item)
            state.memory.set(to.item(item), before.memory.get(from.operand.item(item)));
        state.memory.set(to.asBit(), before.memory.get(from.operand.asBit()));
        if (to.area == Area::Timer)
            state.memory.elapsed(to.index) = before.memory.elapsed(from.operand.index);
        for (const auto& [held, value] : before.forced)
            if (from.positionOf(held) >= 0)
                state.forced[{held.area, held.bit, held.type, held.index - from.operand.index + to.index}] = value;
    };
    QHash<QString, const LinkedInstance*> earlier;
    for (const LinkedInstance& instance : running.program().instances)
        earlier.insert(nameKey(instance.name), &instance);
    for (const LinkedInstance& instance : edited.instances) {
        const LinkedInstance* was = earlier.value(nameKey(instance.name));
        if (!was || !was->block || !instance.block)
            continue;
        for (const Tag& variable : instance.block->source.variables) {
            const auto from = was->block->names.resolvePath(variable.name),
                       to = instance.block->names.resolvePath(variable.name);
            if (from && to && from->type() == to->type())
                carry({was->start.moved(from->operand), from->length}, instance.start.moved(to->operand));
        }
    }
}

std::set<Operand> numberedWordsOf(const Program& program) {
    std::set<Operand> words;
    for (const auto& rung : program.rungs)
        for (const Use& use : rung->uses)
            for (const Operand operand :
                 use.operand.area == Area::Word && !use.operand.isInBlock() ? use.operands() : QList<Operand>())
                words.insert(operand);
    return words;
}

/// A tag that has got another type keeps its value, and not its bits.
void convertRetypedWords(const Interpreter& running, const Program& edited, Interpreter::State& state) {
    const std::set<Operand> before = numberedWordsOf(running.program()), after = numberedWordsOf(edited);
    for (const Operand now : after) {
        for (const NumberType type : {NumberType::Int, NumberType::UInt, NumberType::DInt, NumberType::Real}) {
            const Operand was = Operand::word(now.index, type);
            if (before.contains(now) || !before.contains(was) || after.contains(was))
                continue;
            const int value = convert({running.get(was), type}, now.type).value.value_or(0);
            state.memory.set(now, value);
            if (state.forced.erase(was) > 0)
                state.forced[now] = value;
        }
    }
}

} // namespace

bool runsAlike(const Program& a, const Program& b) {
    const auto sameSteps = [](const auto& one, const auto& other) {
        return one == other || one->network.steps == other->network.steps;
    };
    const auto sameInstance = [](const LinkedInstance& one, const LinkedInstance& other) {
        return one.name == other.name && one.start == other.start && one.rungs == other.rungs;
    };
    return a.tickUs == b.tickUs && a.initialValues == b.initialValues && a.retained == b.retained &&
           std::ranges::equal(a.instances, b.instances, sameInstance) &&
           std::ranges::equal(a.rungs, b.rungs, sameSteps) &&
           std::ranges::equal(a.instanceRungs, b.instanceRungs, sameSteps);
}

Interpreter::State stateAfterEdit(const Interpreter& running, const Program& edited) {
    const Program& before = running.program();
    Interpreter::State state = running.state();
    state.steps = stepStatesAfterEdit(running, edited);
    carryInstancesOver(running, edited, state);
    convertRetypedWords(running, edited, state);
    for (int timer = 0; timer < timerCount + blockTimerCount && before.tickUs != edited.tickUs; ++timer)
        state.memory.elapsed(timer) = state.memory.elapsed(timer) * before.tickUs / edited.tickUs;

    OperandSet inUse;
    for (const auto& rung : before.rungs)
        for (const Use& use : rung->uses)
            inUse.insert(use.operand, use.length);
    for (const auto& [operand, value] : state.forced)
        inUse.insert(operand);
    for (const InitialValue& initial : before.initialValues)
        inUse.insert(initial.operand);
    for (const InitialValue& initial : edited.initialValues)
        if (!initial.operand.isInBlock() && !inUse.overlaps(initial.operand))
            state.memory.set(initial.operand, initial.value);
    return state;
}

} // namespace rb
