#pragma once

#include "core/ladder/circuit.h"
#include "core/ladder/network.h"

#include <optional>

namespace rb {

/// The series and parallel parts of a rung with no broken path, if it is made of such parts and they run in
/// reading order.
std::optional<Circuit> findCircuit(const Rung& rung, const Network& network);

} // namespace rb
