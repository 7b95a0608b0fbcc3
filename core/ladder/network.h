#pragma once

#include "core/base/diagnostic.h"
#include "core/ladder/message.h"
#include "core/ladder/operand.h"
#include "core/ladder/rung.h"

#include <array>
#include <memory>
#include <vector>

namespace rb {

/// A value that a call copies into its instance, or out of it.
struct PinLink {
    Formula from, to;
    bool isOutput = false;

    bool operator==(const PinLink&) const = default;
};

/// What few steps need beyond their operands.
struct StepDetail {
    std::array<std::optional<Formula>, 3> items; ///< For each operand that is a table's item at a changing position.
    std::optional<Formula> formula;              ///< Of a CALC.
    Message message;                             ///< Of a SEND.
    int instance = -1; ///< Of a CALL: its position in Program::instances, or in a block's body among that body's own.
    std::vector<PinLink> pins;

    void forEachFormula(const std::function<void(Formula&)>& visit);
    bool operator==(const StepDetail&) const = default;
};

/// One element or wire of a rung. It takes the power of the net `from`, and ORs what it passes into the net `to`.
struct Step {
    Op op = Op::Empty;
    quint8 row = 0;
    quint8 column = 0;
    quint16 from = 0;
    quint16 to = 0;
    std::array<Operand, 3> operands; ///< One for each parameter.
    qint64 timeUs = 0;               ///< A timer's time, or the unit of its word.
    std::shared_ptr<const StepDetail> detail;

    const Instruction& info() const { return instruction(op); }
    Place place(int rung = 0) const { return {rung, row, column}; }
    bool hasItem(int parameter) const { return detail && detail->items.at(parameter); }
    /// An operand, with its position if it is in a table.
    Formula reference(int parameter) const {
        return hasItem(parameter) ? *detail->items.at(parameter) : Formula::of(operands.at(parameter));
    }
    bool operator==(const Step& other) const;
};

/// A timer's word stops at 32767 ticks. For one whose time may be longer, this gives the unit, in microseconds, in
/// which 32767 is enough. It is zero for any other step.
qint64 longUnitUs(const Step& step, qint64 tickUs);

/// A rung as a circuit. A net is a point between cells, with all that vertical links join to it.
struct Network {
    static constexpr int rail = 0;

    std::vector<Step> steps; ///< In the order in which they run.
    int netCount = 1;
    int columns = 0;
    std::vector<quint16> rightNets; ///< For each cell, row by row, the net at its right edge.

    int netRightOf(int row, int column) const { return rightNets[row * columns + column]; }
};

/// For each net, the positions of the steps that feed it and of those that it feeds.
struct Junctions {
    explicit Junctions(const Network& network);

    std::vector<std::vector<int>> into;
    std::vector<std::vector<int>> outOf;
};

/// Finds the nets and the order of the steps. Operands are left unresolved.
Network traceNetwork(const Rung& rung);

} // namespace rb
