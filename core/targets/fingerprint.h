#pragma once

#include "core/ladder/program.h"
#include "core/ladder/tag_index.h"
#include "core/targets/target.h"

namespace rb {

/// Changes with the rungs' logic and layout, the tick and the initial values; not with names or comments. Firmware
/// with version 1 of the word map has only this one.
quint32 logicFingerprint(const Program& program);

/// Changes with all that changes what a board does: the logic, and the settings that apply to the target, such as its
/// pins. Boards keep it, so it must stay the same from one release to the next.
quint32 firmwareFingerprint(const Program& program, const Target& target, const TagIndex& tags);

} // namespace rb
