#pragma once

#include "core/ir/ir.h"
#include "core/ladder/program.h"

namespace rb::ir {

/// What else works with a ladder's operands between its scans.
struct Surroundings {
    QList<Operand> observed; ///< These stay whole, where they would else be narrowed or dropped.
    QList<Operand> changed;  ///< Those of them that are also set.
    QList<Operand> shared;   ///< A target's own statements will use these.
    bool monitored = false;  ///< Each channel is kept whole, and the inputs and outputs can be forced.
};

/// The statements of a ladder without errors. Running the sections in order is one scan of one tick.
IrProgram lower(const Program& ladder, Surroundings surroundings = {});

} // namespace rb::ir
