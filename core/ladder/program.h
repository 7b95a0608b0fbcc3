#pragma once

#include "core/ladder/duration.h"
#include "core/ladder/network.h"

#include <memory>

namespace rb {

/// One operand that one element reads or writes.
struct Use {
    Operand operand;
    Op op = Op::Empty;
    bool writes = false;
    quint8 row = 0;
    quint8 column = 0;

    Place place(int rung) const { return {rung, row, column}; }
};

/// All that can be known of one rung without looking at the others. A disabled rung has only its names.
struct CheckedRung {
    Network network;
    std::vector<Use> uses;
    std::vector<Use> masterControls;
    std::vector<size_t> names; ///< Hashes of the names in its arguments, to tell which tag edits concern it.
    Diagnostics problems;      ///< Placed in rung 0.
};

struct InitialValue {
    Operand operand;
    int value = 0;

    bool operator==(const InitialValue&) const = default;
};

/// A checked ladder: what the interpreter runs and the compiler compiles. Copies share their rungs.
struct Program {
    std::vector<std::shared_ptr<const CheckedRung>> rungs;
    std::vector<InitialValue> initialValues;
    qint64 tickUs = defaultTickUs;
    bool tickIsSet = false;
};

} // namespace rb
