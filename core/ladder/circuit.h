#pragma once

#include "core/ladder/rung.h"

#include <vector>

namespace rb {

constexpr int maxNesting = 200;

struct Part;

/// Parts one after another. It runs in reading order; with no parts it is a wire.
using Circuit = std::vector<Part>;

/// A piece of a rung that is made of series and parallel parts, as text formats describe rungs.
struct Part {
    enum class Kind {
        Element,
        Parallel, ///< Every leg gets the power, and what they pass is joined.
        Branch,   ///< One leg that gets the power and ends on its own; the power itself goes on.
    };

    Kind kind = Kind::Element;
    Element element;
    int origin = 0; ///< The caller's mark on an element, such as its line.
    std::vector<Circuit> legs;

    static Part of(const Element& element, int origin = 0) { return {Kind::Element, element, origin, {}}; }
    static Part parallel(std::vector<Circuit> legs);
    static Part branch(Circuit leg);
};

/// Calls `visit` on each element in reading order.
void forEachElement(const Circuit& circuit, const std::function<void(const Part&)>& visit);

/// Whether every element, at any depth, is a contact or a compare, with no side branch.
bool holdsOnlyConditions(const Circuit& circuit);

void append(Circuit& circuit, Circuit more);

/// Where an element of a circuit was put.
struct Placement {
    int row = 0;
    int column = 0;
    int origin = 0;
};

/// Draws a circuit so that its elements run in reading order and its outputs line up at the right rail.
Result<Rung> layOut(const Circuit& circuit, std::vector<Placement>* placements = nullptr);

} // namespace rb
