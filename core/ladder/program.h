#pragma once

#include "core/ladder/duration.h"
#include "core/ladder/network.h"
#include "core/ladder/tag_index.h"

#include <memory>

namespace rb {

/// One operand that one element reads or writes.
struct Use {
    Operand operand;
    Op op = Op::Empty;
    bool writes = false;
    quint8 row = 0;
    quint8 column = 0;
    int length = 1; ///< It may be any of so many from the operand on: a table's item at a changing position.

    Place place(int rung) const { return {rung, row, column}; }
    /// The operand, or each item that it may be.
    QList<Operand> operands() const {
        QList<Operand> items;
        for (int item = 0; item < length; ++item)
            items << operand.item(item);
        return items;
    }
};

/// All that can be known of one rung without looking at the others. A disabled rung has only its names.
struct CheckedRung {
    Network network;
    std::vector<Use> uses;
    std::vector<Use> masterControls;
    std::vector<size_t> names;      ///< Hashes of the names in its arguments, to tell which tag edits concern it.
    bool dependsOnAllNames = false; ///< It has a formula, a position, a text or a call, which those do not cover.
    std::vector<std::pair<int, Place>> calls; ///< With the position of each one's instance.
    Diagnostics problems;                     ///< Placed in rung 0.
};

/// One instance of a block, at any depth.
struct LinkedInstance {
    QString name;                              ///< Such as "Line.Pump".
    std::shared_ptr<const LaidOutBlock> block; ///< Null if its call has a fault.
    Frame start;
    int firstRung = 0; ///< Among Program::instanceRungs.
    int rungs = 0;
};

/// A checked ladder: what the interpreter runs and the compiler compiles. Copies share their rungs.
struct Program {
    std::vector<std::shared_ptr<const CheckedRung>> rungs;
    std::vector<InitialValue> initialValues;
    qint64 tickUs = defaultTickUs;
    bool tickIsSet = false;
    std::vector<Operand> retained; ///< These outlast a power cut.
    std::vector<LinkedInstance> instances;
    /// Each instance has a copy of its block's rungs, which works on its own memory.
    std::vector<std::shared_ptr<const CheckedRung>> instanceRungs;

    int rungsInAll() const { return int(rungs.size() + instanceRungs.size()); }
    /// The ladder's own, and then those of the instances. A rung's power flow goes by its position here.
    std::vector<std::shared_ptr<const CheckedRung>> allRungs() const {
        auto all = rungs;
        all.insert(all.end(), instanceRungs.begin(), instanceRungs.end());
        return all;
    }
};

} // namespace rb
