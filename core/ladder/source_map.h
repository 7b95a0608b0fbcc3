#pragma once

#include "core/base/diagnostic.h"
#include "core/ladder/circuit.h"

#include <map>

namespace rb {

/// Remembers the line of a file that each tag, rung and cell came from.
class SourceMap {
public:
    void add(const Place& place, int line) { m_lines.emplace(place, line); }
    void addRung(int rung, int line, const std::vector<Placement>& placements);

    /// `inside` has the lines of its variables and rungs, as if it were a program.
    void addBlock(int block, int line, const SourceMap& inside);
    /// The line of the cell, or else of its row, or else of its rung; 0 if unknown.
    int lineOf(Place place) const;
    Diagnostics withLines(Diagnostics diagnostics) const;

private:
    std::map<Place, int> m_lines;
};

} // namespace rb
