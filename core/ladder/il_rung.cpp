#include "core/ladder/il_rung.h"

namespace rb {
namespace {

using IlKind = IlInstruction::Kind;

int depthOf(const Circuit& circuit) {
    int depth = 0;
    for (const Part& part : circuit)
        for (const Circuit& leg : part.legs)
            depth = std::max(depth, 1 + depthOf(leg));
    return depth;
}

Circuit partsOf(const IlInstruction& instruction) {
    Circuit parts;
    if (!instruction.before.isEmpty())
        parts.push_back(Part::of(instruction.before, instruction.line));
    parts.push_back(Part::of(instruction.element, instruction.line));
    if (instruction.onBranch)
        return {Part::branch(std::move(parts))};
    return parts;
}

class CircuitBuilder {
public:
    Result<void> take(const IlInstruction& instruction) {
        if (++m_count > maxRows * maxColumns * 3 || m_frames.size() > maxNesting)
            return tooDeep();
        if (top().opener == IlKind::Load && !fitsInBlock(instruction))
            return fail(Text::tr(
                "A block that AND LD or OR LD joins may hold only contacts and compares. Use BST, NXB and BND instead."));
        switch (instruction.kind) {
        case IlKind::Load:
            if (!instruction.startsRung)
                m_frames.push_back({IlKind::Load, instruction.line});
            [[fallthrough]];
        case IlKind::Series: append(top().circuit, partsOf(instruction)); return {};
        case IlKind::Or: return joinInParallel(partsOf(instruction));
        case IlKind::AndBlock:
        case IlKind::OrBlock: return joinBlock(instruction.kind);
        case IlKind::Push: m_forked = true; [[fallthrough]];
        case IlKind::BranchStart: m_frames.push_back({instruction.kind, instruction.line}); return {};
        case IlKind::Read:
        case IlKind::Pop: return returnToFork(instruction.kind == IlKind::Pop);
        case IlKind::NextBranch:
        case IlKind::BranchEnd: return endLeg(instruction.kind == IlKind::BranchEnd);
        }
        return {};
    }

    void closeOpenEnds() {
        while (m_frames.size() > 1 && top().opener != IlKind::Load) {
            // A leg with nothing in it yet must not short the others.
            if (top().circuit.empty() && !top().legs.empty()) {
                top().circuit = std::move(top().legs.back());
                top().legs.pop_back();
            }
            if (top().opener == IlKind::Push)
                returnToFork(true);
            else
                endLeg(true);
        }
    }

    Outcome<Circuit> finish() {
        if (m_frames.size() == 1)
            return std::move(top().circuit);
        return failAtLine(top().line, top().opener == IlKind::Push
                                          ? Text::tr("This MPS has no MPP. End its last branch with MPP.")
                                          : Text::tr("This BST has no BND. Close the group before the next rung."));
    }

private:
    /// Something that is open: the rung itself, a block, an MPS or a group.
    struct Frame {
        IlKind opener = IlKind::Series;
        int line = 0;
        Circuit circuit;
        std::vector<Circuit> legs;
    };

    static tl::unexpected<Text> tooDeep() {
        return fail(
            Text::tr("This rung is too large, or nested more than %1 deep. Split it with a relay.").arg(maxNesting));
    }

    static bool fitsInBlock(const IlInstruction& instruction) {
        return instruction.kind == IlKind::Series ? instruction.element.info().isCondition()
                                                  : instruction.kind <= IlKind::OrBlock;
    }

    Frame& top() { return m_frames.back(); }
    Frame pop() {
        Frame frame = std::move(top());
        m_frames.pop_back();
        return frame;
    }

    Result<void> joinInParallel(Circuit leg) {
        if (top().opener != IlKind::Load && (m_forked || m_frames.size() > 1))
            return fail(
                Text::tr("An OR after MPS or inside a group cannot be drawn. Put it in a block: LD, OR, AND LD."));
        std::vector<Circuit> legs;
        legs.push_back(std::exchange(top().circuit, {}));
        legs.push_back(std::move(leg));
        top().circuit.push_back(Part::parallel(std::move(legs)));
        if (top().circuit.back().legs.size() > maxRows || depthOf(top().circuit) > maxNesting)
            return tooDeep();
        return {};
    }

    Result<void> joinBlock(IlKind kind) {
        if (top().opener != IlKind::Load)
            return fail(Text::tr("There is no second block to join. Start one with LD first."));
        Circuit block = pop().circuit;
        if (kind == IlKind::OrBlock)
            return joinInParallel(std::move(block));
        append(top().circuit, std::move(block));
        return {};
    }

    Result<void> returnToFork(bool forget) {
        if (top().opener != IlKind::Push)
            return fail(Text::tr("There is no MPS to return to. Add one, or close the group first."));
        Frame fork = pop();
        if (!fork.circuit.empty())
            top().circuit.push_back(Part::branch(std::move(fork.circuit)));
        if (!forget)
            m_frames.push_back({IlKind::Push, fork.line});
        return {};
    }

    Result<void> endLeg(bool last) {
        if (top().opener != IlKind::BranchStart)
            return fail(Text::tr("There is no open group here. Start one with BST, or close the MPS first."));
        top().legs.push_back(std::exchange(top().circuit, {}));
        if (!last)
            return {};
        std::vector<Circuit> legs = pop().legs;
        if (legs.size() == 1)
            append(top().circuit, std::move(legs.front()));
        else
            top().circuit.push_back(Part::parallel(std::move(legs)));
        return {};
    }

    std::vector<Frame> m_frames = std::vector<Frame>(1);
    bool m_forked = false;
    int m_count = 0;
};

} // namespace

Outcome<Circuit> buildCircuit(std::span<const IlInstruction> instructions, OpenEnds openEnds) {
    CircuitBuilder builder;
    for (const IlInstruction& instruction : instructions)
        if (const auto taken = builder.take(instruction); !taken)
            return failAtLine(instruction.line, taken.error());
    if (openEnds == OpenEnds::Close)
        builder.closeOpenEnds();
    return builder.finish();
}

} // namespace rb
