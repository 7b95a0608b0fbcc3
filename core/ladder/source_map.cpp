#include "core/ladder/source_map.h"

namespace rb {

void SourceMap::addRung(int rung, int line, const std::vector<Placement>& placements) {
    add({.rung = rung}, line);
    for (const Placement& at : placements)
        add({rung, at.row, at.column}, at.origin);
}

void SourceMap::addBlock(int block, int line, const SourceMap& inside) {
    add({.block = block}, line);
    for (const auto& [own, ownLine] : inside.m_lines) {
        Place place = own;
        place.block = block;
        add(place, ownLine);
    }
}

int SourceMap::lineOf(Place place) const {
    if (place.line > 0)
        return place.line;
    for (const Place& wider :
         {place, Place{.rung = place.rung, .row = place.row, .block = place.block},
          Place{.rung = place.rung, .screen = place.screen, .block = place.block}, Place{.block = place.block}})
        if (const auto found = m_lines.find(wider); found != m_lines.end())
            return found->second;
    return 0;
}

Diagnostics SourceMap::withLines(Diagnostics diagnostics) const {
    for (Diagnostic& each : diagnostics)
        each.place.line = lineOf(each.place);
    return diagnostics;
}

} // namespace rb
