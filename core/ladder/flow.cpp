#include "core/ladder/flow.h"

namespace rb {
namespace {

/// What a step does, as far as the values between two scans tell. An edge is too short to be seen there.
StepState estimateStep(const Step& step, bool power, const std::function<int(Operand)>& valueOf) {
    const auto a = [&] { return valueOf(step.operands[0]); };
    const auto order = [&] {
        const Evaluator values(valueOf);
        const auto first = values.read(step.reference(0)), second = values.read(step.reference(1));
        return first && second ? compare(*first, *second) : std::partial_ordering::unordered;
    };
    const auto passing = [power](bool passed) { return StepState{.powered = power, .passed = passed}; };
    const auto closedIf = [&](bool closed) {
        StepState state = passing(power && closed);
        state.closed = closed;
        return state;
    };
    switch (step.op) {
    case Op::Contact: return closedIf(a() != 0);
    case Op::ContactNot: return closedIf(a() == 0);
    case Op::Equal: return closedIf(std::is_eq(order()));
    case Op::NotEqual: return closedIf(std::is_lt(order()) || std::is_gt(order()));
    case Op::Less: return closedIf(std::is_lt(order()));
    case Op::LessEqual: return closedIf(std::is_lteq(order()));
    case Op::Greater: return closedIf(std::is_gt(order()));
    case Op::GreaterEqual: return closedIf(std::is_gteq(order()));
    case Op::Invert: return passing(!power);
    case Op::ContactUp:
    case Op::ContactDown:
    case Op::Send:
    case Op::PutChar:
    case Op::GetChar:
    case Op::OneShotUp:
    case Op::OneShotDown: return passing(false);
    case Op::CountUp:
    case Op::CountDown: return passing(std::is_gteq(order()));
    case Op::OnDelay:
    case Op::Retentive:
    case Op::OffDelay:
    case Op::Pulse:
    case Op::RingCounter: return passing(valueOf(step.operands[0].asBit()) != 0);
    case Op::Empty:
    case Op::Wire:
    case Op::Out:
    case Op::OutNot:
    case Op::Set:
    case Op::Reset:
    case Op::DifUp:
    case Op::DifDown:
    case Op::Move:
    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
    case Op::Divide:
    case Op::Modulo:
    case Op::WordAnd:
    case Op::WordOr:
    case Op::WordXor:
    case Op::ShiftLeft:
    case Op::ShiftRight:
    case Op::ToBcd:
    case Op::FromBcd:
    case Op::Calculate:
    case Op::Call:
    case Op::MasterControl:
    case Op::MasterReset:
    case Op::Placeholder: break;
    }
    return passing(power);
}

} // namespace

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
        const StepState state = estimateStep(step, nets[step.from], valueOf);
        if (state.passed)
            nets[step.to] = true;
        flow.push_back(state);
    }
    return flow;
}

} // namespace rb
