#pragma once

#include "core/formats/plcopen/variables.h"

namespace rb::plcopen {

/// Gives the variables their tags and initial values, once every body has been surveyed. In a file that gives
/// addresses, a variable without one reaches no terminal.
void makeTags(Variables& variables, ImportBuilder& builder, const Source& source, bool fileGivesAddresses);

} // namespace rb::plcopen
