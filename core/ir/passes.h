#pragma once

#include "core/ir/ir.h"

/// Each pass keeps the program's behaviour and may be run alone, in any order.
namespace rb::ir {

/// Finds the values that each variable can take. A word that stays within 0 to 255 then needs one byte.
void findRanges(IrProgram& program);

/// The values that a computation can give before they are stored.
Range exactRange(const Statement& statement, const IrProgram& program);

/// Works out what the ranges decide, and picks cheaper operations.
void foldConstants(IrProgram& program);

/// Removes statements whose results reach no output and nothing exposed.
void removeDeadCode(IrProgram& program);

/// Stops a counter just above the highest constant that it is compared with, if nothing else sees its value.
void narrowCounters(IrProgram& program);

/// Puts a temporary's condition in place of its uses, or lets a coil stand in for it.
void inlineTemporaries(IrProgram& program);

/// Joins neighbouring statements under one test of the power that they share, so that it is jumped past once.
void mergeBranches(IrProgram& program);

/// Tests several bits of one byte with a mask, and puts cheap tests first.
void formMasks(IrProgram& program);

/// Lets temporaries that are not live together share one variable.
void shareTemporaries(IrProgram& program);

/// Runs the passes above until they stop paying.
void optimise(IrProgram& program);

} // namespace rb::ir
