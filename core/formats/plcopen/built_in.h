#pragma once

#include "core/formats/plcopen/xml_tree.h"

namespace rb::plcopen {

/// In a built-in body, this name stands for the result that a function such as SQRT has for a negative number.
inline const QString noNumberName = "NO_NUMBER";

/// The standard functions and blocks that no element of ours does, as POUs in Structured Text. A project that calls
/// one gets it as a function block.
const std::vector<XmlElement>& builtInPous();

} // namespace rb::plcopen
