#pragma once

#include "core/ladder/program.h"

#include <span>

namespace rb {

/// What one step did in the last scan.
struct StepState {
    bool powered : 1 = false; ///< Power entered it.
    bool closed : 1 = false;  ///< A contact's or compare's own condition held, with or without power.
    bool passed : 1 = false;  ///< Power left it.
    bool earlier : 1 = false; ///< The edge memory: what it watched, when it last ran.
    bool isNew : 1 = false;   ///< It was added to a running program, so what it first sees is no edge.
    bool waiting : 1 = false; ///< The text of a SEND waits for room in the queue.
    bool busy : 1 = false;    ///< The text of a SEND has not gone yet; the body of a CALL ran in the last scan.
};

/// The power flow of a rung: one state for each step of its network.
using RungFlow = std::vector<StepState>;

/// Why an element gets no power.
struct Blockage {
    QList<Place> elements;  ///< Those upstream that would not pass power, in rung 0.
    bool railIsOff = false; ///< A master control has switched the rung off.
};

Blockage findBlockage(const Network& network, const RungFlow& flow, int row, int column);

/// Works the flow out from values read after a scan, for a controller that does not report its flow. Edge contacts
/// and one-shots, which last one scan, show as off.
RungFlow estimateFlow(const Network& network, bool rail, const std::function<int(Operand)>& valueOf);

} // namespace rb
