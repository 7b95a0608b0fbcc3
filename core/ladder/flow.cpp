#include "core/ladder/flow.h"

#include "core/ladder/arithmetic.h"

namespace rb {

Blockage findBlockage(const Network& network, const RungFlow& flow, int row, int column) {
    Blockage blockage;
    std::vector<bool> wanted(network.netCount);
    for (int i = int(network.steps.size()) - 1; i >= 0; --i) {
        const Step& step = network.steps[i];
        const StepState state = flow[i];
        const bool asked = step.row == row && step.column == column;
        if (!asked && !wanted[step.to])
            continue;
        const bool transparent = step.op == Op::Wire || step.info().isOutput();
        const bool blocks = step.info().isCondition() ? !state.closed : !transparent && state.powered && !state.passed;
        if (blocks)
            blockage.elements.prepend(step.place());
        if (!state.powered)
            wanted[step.from] = true;
    }
    blockage.railIsOff = wanted[Network::rail];
    return blockage;
}

RungFlow estimateFlow(const Network& network, bool rail, const std::function<int(Operand)>& valueOf) {
    std::vector<bool> nets(network.netCount);
    nets[Network::rail] = rail;
    RungFlow flow;
    for (const Step& step : network.steps) {
        const Family family = step.info().family;
        StepState state{.powered = nets[step.from]};
        if (step.op == Op::Contact || step.op == Op::ContactNot)
            state.closed = (valueOf(step.operands[0]) != 0) == (step.op == Op::Contact);
        else if (family == Family::Compare)
            state.closed = holds(step.op, valueOf(step.operands[0]), valueOf(step.operands[1]));

        if (step.info().isCondition())
            state.passed = state.powered && state.closed;
        else if (family == Family::Power)
            state.passed = step.op == Op::Invert && !state.powered;
        else if (step.op == Op::CountUp || step.op == Op::CountDown)
            state.passed = valueOf(step.operands[0]) >= valueOf(step.operands[1]);
        else if (family == Family::Timer || family == Family::Counter)
            state.passed = valueOf(step.operands[0].asBit()) != 0;
        else
            state.passed = state.powered;
        if (state.passed)
            nets[step.to] = true;
        flow.push_back(state);
    }
    return flow;
}

} // namespace rb
