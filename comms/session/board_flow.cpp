#include "comms/session/board_flow.h"

#include <set>

namespace rb {

BoardFlow::BoardFlow(const Program& program)
    : m_ownRungs(int(program.rungs.size())), m_instances(program.instances), m_calls(program.instances.size()) {
    addRungs(program.rungs, -1);
    for (int instance = 0; instance < int(m_instances.size()); ++instance)
        addRungs(std::span(program.instanceRungs).subspan(m_instances[instance].firstRung, m_instances[instance].rungs),
                 instance);
}

void BoardFlow::addRungs(std::span<const std::shared_ptr<const CheckedRung>> rungs, int instance) {
    int control = -1;
    for (const auto& rung : rungs) {
        const int position = int(m_rungs.size());
        m_rungs.push_back({rung, rung->masterControls.empty() ? control : -1, instance});
        for (const Use& use : rung->masterControls)
            control = use.op == Op::MasterControl ? position : -1;
        for (int index = 0; index < int(rung->network.steps.size()); ++index) {
            const Step& step = rung->network.steps[index];
            if (step.op == Op::Call && step.detail && step.detail->instance >= 0)
                m_calls.at(step.detail->instance) = {position, index};
            for (int parameter = 0; parameter < int(step.operands.size()); ++parameter)
                if (step.hasItem(parameter))
                    m_items.push_back(step.reference(parameter));
        }
    }
}

QList<Operand> BoardFlow::operandsOf(int rung) const {
    QList<Operand> operands;
    for (const Use& use : m_rungs[rung].rung->uses)
        if (use.op != Op::Call)
            operands << use.operand;
    return operands;
}

QList<Operand> BoardFlow::operandsOfRails(int first, int count) const {
    QList<Operand> operands;
    for (int rung = first; rung < first + count; ++rung)
        for (const Use& use : m_rungs[rung].rung->masterControls)
            if (use.op == Op::MasterControl)
                operands += operandsOf(rung);
    return operands;
}

QList<Operand> BoardFlow::ofInstancesWith(const QList<Operand>& shown) const {
    QList<Operand> operands;
    for (size_t position = 0; position < m_instances.size(); ++position) {
        const LinkedInstance& instance = m_instances[position];
        const auto isOwn = [&](Operand operand) {
            return instance.block->names.frame().holds(instance.start.movedBack(operand));
        };
        if (m_calls[position].rung >= 0 && instance.block && std::any_of(shown.begin(), shown.end(), isOwn))
            operands +=
                operandsOf(m_calls[position].rung) + operandsOfRails(m_ownRungs + instance.firstRung, instance.rungs);
    }
    return operands;
}

QList<Operand> BoardFlow::itemsInUse(const ValueOf& valueOf) const {
    constexpr int mostWordsReadWhole = 16; // A position that keeps changing would else never find its item read.
    std::set<Operand> operands;
    const Evaluator noting([&](Operand operand) {
        operands.insert(operand);
        return valueOf(operand).value_or(0);
    });
    for (const Formula& item : m_items) {
        if (!valueOf(item.operand))
            continue;
        noting.read(item);
        if (item.length * item.operand.words() <= mostWordsReadWhole)
            for (int position = 1; position < item.length; ++position)
                operands.insert(item.operand.item(position));
        operands.erase(item.operand); // That is the view's to ask for, so that all this ends with the view.
    }
    return {operands.begin(), operands.end()};
}

std::optional<bool> BoardFlow::isCalled(int instance, const ValueOf& valueOf) const {
    std::optional<bool> called = true;
    while (instance >= 0) {
        const Call call = m_calls[instance];
        if (call.rung < 0)
            return false;
        const RungFlow states = whileCalled(call.rung, valueOf);
        if (states.empty())
            called.reset();
        else if (!states[call.step].powered)
            return false;
        instance = m_rungs[call.rung].instance;
    }
    return called;
}

std::optional<bool> BoardFlow::railOf(int rung, const ValueOf& valueOf) const {
    const int control = m_rungs[rung].control;
    if (control < 0)
        return true;
    const RungFlow states = whileCalled(control, valueOf);
    for (size_t i = 0; i < states.size(); ++i)
        if (m_rungs[control].rung->network.steps[i].op == Op::MasterControl)
            return bool(states[i].powered);
    return std::nullopt;
}

RungFlow BoardFlow::whileCalled(int rung, const ValueOf& valueOf) const {
    const auto rail = railOf(rung, valueOf);
    if (!rail)
        return {};
    bool known = true;
    const RungFlow states = estimateFlow(m_rungs[rung].rung->network, *rail, [&](Operand operand) {
        const auto read = valueOf(operand);
        known = known && read;
        return read.value_or(0);
    });
    return known ? states : RungFlow();
}

RungFlow BoardFlow::of(int rung, const ValueOf& valueOf) const {
    const auto called = rung < int(m_rungs.size()) ? isCalled(m_rungs[rung].instance, valueOf) : std::nullopt;
    if (!called)
        return {};
    return *called ? whileCalled(rung, valueOf) : RungFlow(m_rungs[rung].rung->network.steps.size());
}

} // namespace rb
