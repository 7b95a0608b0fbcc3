#include "core/formats/plcopen/block_usage.h"

#include "core/formats/plcopen/word_owners.h"

namespace rb::plcopen {
namespace {

void addAfterCalled(const LaidOutBlock& block, std::vector<bool>& seen, std::vector<int>& order) {
    if (seen[block.position])
        return;
    seen[block.position] = true;
    for (const Instance& instance : block.names.instances())
        if (instance.block)
            addAfterCalled(*instance.block, seen, order);
    order.push_back(block.position);
}

void noteMemberRead(Operand operand, const TagIndex& tags, std::vector<BlockUsage>& usage) {
    const Instance* owner = instanceWith(operand, tags);
    if (!owner)
        return;
    const Operand own = owner->start.movedBack(operand);
    if (instanceWith(own, owner->block->names))
        return noteMemberRead(own, owner->block->names, usage);
    BlockUsage& block = usage[owner->block->position];
    if (own.area == Area::Timer)
        block.timersRead.insert(own.index);
    if (tags.variableHolding(operand)->role == Tag::Role::Input)
        block.inputsAreRead = true;
}

/// `isSteady` says whether the rung's rail has power in every scan.
void noteRestingCalls(const Network& network, bool isSteady, const TagIndex& tags, std::vector<BlockUsage>& usage) {
    std::vector<bool> steadyNets(network.netCount);
    steadyNets[Network::rail] = isSteady;
    for (const Step& step : network.steps) {
        const bool isAlwaysOn = step.op == Op::Contact && step.operands[0] == Operand::of(Special::AlwaysOn);
        if (steadyNets[step.from] && (isAlwaysOn || step.op == Op::Wire || step.info().isOutput()))
            steadyNets[step.to] = true;
        if (step.op == Op::Call && !steadyNets[step.from])
            usage[tags.instances()[step.detail->instance].block->position].mayRest = true;
    }
}

void noteBody(const Program& body, const TagIndex& tags, bool mayRest, std::vector<BlockUsage>& usage) {
    bool isControlled = false;
    for (const auto& rung : body.rungs) {
        for (const Use& use : rung->uses)
            if (!use.writes)
                noteMemberRead(use.operand, tags, usage);
        noteRestingCalls(rung->network, !mayRest && !isControlled, tags, usage);
        for (const Use& control : rung->masterControls)
            isControlled = control.op == Op::MasterControl;
    }
}

} // namespace

std::vector<int> calledFirst(const BlockTable& blocks) {
    std::vector<bool> seen(blocks.size());
    std::vector<int> order;
    for (const auto& block : blocks)
        addAfterCalled(*block, seen, order);
    return order;
}

std::vector<BlockUsage> findBlockUsage(const Checker& checker) {
    const BlockTable& blocks = *checker.tags().blocks();
    std::vector<BlockUsage> usage(blocks.size());
    noteBody(checker.program(), checker.tags(), false, usage);
    const std::vector<int> order = calledFirst(blocks);
    for (auto block = order.rbegin(); block != order.rend(); ++block)
        noteBody(checker.bodies()[*block], blocks[*block]->names, usage[*block].mayRest, usage);
    return usage;
}

} // namespace rb::plcopen
