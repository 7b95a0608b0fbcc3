#pragma once

#include "core/ladder/instruction.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// A single key chooses an instruction: "sMotor" is SET Motor. But "Start" is a name, though it begins with that key.

/// The instruction whose key this text starts with, on a Latin or a Thai keyboard. Null if there is none.
const Instruction* instructionOfKey(const QString& text);

/// The same, unless the key is rather the first letter of a name, an operand or a mnemonic. What the project has
/// decides. For a new name it is the spelling: a key is followed by a space, by a capital, or by another script.
const Instruction* instructionMeantByKey(const QString& text, const TagIndex& tags);

} // namespace rb
