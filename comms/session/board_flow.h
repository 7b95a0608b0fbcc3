#pragma once

#include "core/ladder/flow.h"
#include "core/ladder/program.h"

#include <span>

namespace rb {

/// Works out the power flow of a board from the values that it shows, and says which of them that takes.
class BoardFlow {
public:
    using ValueOf = std::function<std::optional<int>(Operand)>;

    BoardFlow() = default;
    explicit BoardFlow(const Program& program);

    /// By the position in Program::allRungs(). Empty if a value is not known.
    RungFlow of(int rung, const ValueOf& valueOf) const;

    /// What decides the rails of the ladder's own rungs.
    QList<Operand> ofMasterControls() const { return operandsOfRails(0, m_ownRungs); }
    /// What decides whether the instances that these belong to run, and their rails.
    QList<Operand> ofInstancesWith(const QList<Operand>& shown) const;
    /// The items that are in use now, of the tables whose first item is known.
    QList<Operand> itemsInUse(const ValueOf& valueOf) const;

    const std::vector<LinkedInstance>& instances() const { return m_instances; }

private:
    struct Call {
        int rung = -1, step = 0;
    };

    struct RungInfo {
        std::shared_ptr<const CheckedRung> rung;
        int control = -1;  ///< The rung of the MC above it.
        int instance = -1; ///< None for the ladder's own.
    };

    void addRungs(std::span<const std::shared_ptr<const CheckedRung>> rungs, int instance);
    QList<Operand> operandsOf(int rung) const;
    QList<Operand> operandsOfRails(int first, int count) const;
    std::optional<bool> isCalled(int instance, const ValueOf& valueOf) const;
    std::optional<bool> railOf(int rung, const ValueOf& valueOf) const;
    /// As it is if its instance runs.
    RungFlow whileCalled(int rung, const ValueOf& valueOf) const;

    std::vector<RungInfo> m_rungs;
    int m_ownRungs = 0;
    std::vector<LinkedInstance> m_instances;
    std::vector<Call> m_calls; ///< By instance.
    std::vector<Formula> m_items;
};

} // namespace rb
