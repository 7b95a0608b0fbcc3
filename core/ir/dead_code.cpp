#include "core/ir/passes.h"

namespace rb::ir {
namespace {

class Liveness {
public:
    explicit Liveness(const IrProgram& program) {
        for (const Variable& variable : program.variables)
            m_live.push_back(variable.isReadOutside());
        while (std::exchange(m_grew, false))
            for (auto section = program.sections.rbegin(); section != program.sections.rend(); ++section)
                mark(section->block);
    }

    void sweep(Block& block) {
        for (Statement& statement : block) {
            sweep(statement.then);
            sweep(statement.otherwise);
            if (!isLive(statement.errorFlag))
                statement.errorFlag = noVariable;
        }
        std::erase_if(block,
                      [this](const Statement& s) { return s.then.empty() && s.otherwise.empty() && !writesLive(s); });
    }

private:
    bool isLive(VariableId id) const { return id != noVariable && m_live[id]; }
    bool writesLive(const Statement& s) const { return isLive(s.target.variable) || isLive(s.errorFlag); }

    /// Returns whether the block has a statement that is needed.
    bool mark(const Block& block) {
        bool any = false;
        for (auto s = block.rbegin(); s != block.rend(); ++s) {
            const bool inThen = mark(s->then), inOtherwise = mark(s->otherwise);
            if (!inThen && !inOtherwise && !writesLive(*s))
                continue;
            any = true;
            forEachOwnRead(*s, [this](Access read) {
                m_grew = m_grew || !m_live[read.variable];
                m_live[read.variable] = true;
            });
        }
        return any;
    }

    std::vector<bool> m_live;
    bool m_grew = true;
};

} // namespace

void removeDeadCode(IrProgram& program) {
    Liveness liveness(program);
    for (Section& section : program.sections)
        liveness.sweep(section.block);
}

} // namespace rb::ir
