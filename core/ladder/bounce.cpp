#include "core/ladder/bounce.h"

#include "core/ladder/operand_set.h"

namespace rb {
namespace {

/// As in ADD D0 #1 D0, which is how counters are made by hand.
bool accumulates(const Step& step) {
    if (step.op == Op::Calculate) {
        const Formula& sum = *step.detail->formula;
        return (sum.kind == Formula::Kind::Add || sum.kind == Formula::Kind::Subtract) &&
               std::ranges::count(sum.terms, step.reference(0)) > 0;
    }
    return (step.op == Op::Add || step.op == Op::Subtract) &&
           (step.operands[2] == step.operands[0] || step.operands[2] == step.operands[1]);
}

bool actsOnEdges(const Step& step) {
    return accumulates(step) || step.info().family == Family::Counter || step.op == Op::OneShotUp ||
           step.op == Op::OneShotDown || step.op == Op::DifUp || step.op == Op::DifDown;
}

class BounceSearch {
public:
    std::optional<Place> run(const Program& program) {
        // A relay may be read above the rung that writes it, so go round until no more of them are found.
        for (m_grew = true; std::exchange(m_grew, false);)
            for (int rung = 0; rung < int(program.rungs.size()); ++rung)
                if (const Step* found = follow(program.rungs[rung]->network))
                    return found->place(rung);
        return std::nullopt;
    }

private:
    bool bounces(Operand operand) const {
        return operand.isInput() || (operand.isValid() && !operand.isConstant() && m_relays.overlaps(operand));
    }

    const Step* follow(const Network& network) {
        std::vector<bool> nets(network.netCount);
        for (const Step& step : network.steps) {
            const bool reads = step.info().isCondition() && (bounces(step.operands[0]) || bounces(step.operands[1]));
            const bool isEdgeContact = step.op == Op::ContactUp || step.op == Op::ContactDown;
            if ((isEdgeContact && reads) || (actsOnEdges(step) && nets[step.from]))
                return &step;
            if ((step.op == Op::Out || step.op == Op::OutNot) && nets[step.from])
                m_grew = m_relays.insert(step.operands[0]) || m_grew;
            if (reads || (nets[step.from] && step.info().family != Family::Timer))
                nets[step.to] = true;
        }
        return nullptr;
    }

    OperandSet m_relays; ///< The bits whose coils follow a bouncing contact.
    bool m_grew = false;
};

} // namespace

std::optional<Place> findBounceCounter(const Program& program) {
    return BounceSearch().run(program);
}

} // namespace rb
