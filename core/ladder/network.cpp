#include "core/ladder/network.h"

#include "core/ladder/duration.h"

#include <queue>

namespace rb {
namespace {

/// Of the elements whose left side is known, the topmost and then the leftmost runs next. Wires take no turn.
std::vector<Step> inRunningOrder(const Network& network) {
    const Junctions junctions(network);
    const int count = int(network.steps.size());
    std::vector<size_t> awaited(network.netCount);
    std::priority_queue<int, std::vector<int>, std::greater<>> ready;
    const auto release = [&](int net) {
        for (const int step : junctions.outOf[net])
            ready.push(network.steps[step].op == Op::Wire ? step - count : step);
    };
    for (int net = 0; net < network.netCount; ++net) {
        awaited[net] = junctions.into[net].size();
        if (awaited[net] == 0)
            release(net);
    }
    std::vector<Step> ordered;
    ordered.reserve(count);
    while (!ready.empty()) {
        ordered.push_back(network.steps[(ready.top() + count) % count]);
        ready.pop();
        if (--awaited[ordered.back().to] == 0)
            release(ordered.back().to);
    }
    return ordered;
}

} // namespace

void StepDetail::forEachFormula(const std::function<void(Formula&)>& visit) {
    const auto visitAny = [&](std::optional<Formula>& each) {
        if (each)
            visit(*each);
    };
    std::for_each(items.begin(), items.end(), visitAny);
    visitAny(formula);
    for (MessagePart& part : message)
        visitAny(part.value);
    for (PinLink& pin : pins) {
        visit(pin.from);
        visit(pin.to);
    }
}

bool Step::operator==(const Step& other) const {
    const auto plain = [](const Step& s) {
        return std::tie(s.op, s.row, s.column, s.from, s.to, s.operands, s.timeUs);
    };
    return plain(*this) == plain(other) &&
           (detail == other.detail || (detail && other.detail && *detail == *other.detail));
}

qint64 longUnitUs(const Step& step, qint64 tickUs) {
    if (step.info().family != Family::Timer)
        return 0;
    const Operand factor = step.operands[1];
    if (factor.isValid() && !factor.isConstant())
        return step.timeUs > tickUs && factor.type == NumberType::Int ? step.timeUs : 0;
    const qint64 ticks = ticksIn(step.timeUs * (factor.isValid() ? factor.index : 1), tickUs);
    return ticks > wordMax ? ticksIn(ticks, wordMax) * tickUs : 0;
}

Junctions::Junctions(const Network& network) : into(network.netCount), outOf(network.netCount) {
    for (int i = 0; i < int(network.steps.size()); ++i) {
        into[network.steps[i].to].push_back(i);
        outOf[network.steps[i].from].push_back(i);
    }
}

Network traceNetwork(const Rung& rung) {
    Network network;
    network.columns = rung.columns();
    network.rightNets.reserve(rung.cells().size());
    for (int row = 0; row < rung.rows(); ++row) {
        for (int column = 0; column < rung.columns(); ++column) {
            const bool joinsRowAbove = rung.at(row - 1, column).linkDown;
            const int to = joinsRowAbove ? network.netRightOf(row - 1, column) : network.netCount;
            if (!joinsRowAbove)
                ++network.netCount;
            network.rightNets.push_back(to);
            const int from = column == 0 ? Network::rail : network.netRightOf(row, column - 1);
            if (const Op op = rung.element(row, column).op; op != Op::Empty)
                network.steps.push_back({op, quint8(row), quint8(column), quint16(from), quint16(to)});
        }
    }
    network.steps = inRunningOrder(network);
    return network;
}

} // namespace rb
