#include "core/base/diagnostic.h"

#include <algorithm>

namespace rb {

Diagnostic errorAt(const Place& place, const Text& message) {
    return {Severity::Error, message, place};
}

Diagnostic warningAt(const Place& place, const Text& message) {
    return {Severity::Warning, message, place};
}

tl::unexpected<Diagnostics> failAtLine(int line, const Text& message) {
    return tl::unexpected<Diagnostics>(Diagnostics{errorAt({.line = line}, message)});
}

bool hasErrors(const Diagnostics& diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [](const Diagnostic& each) { return each.severity == Severity::Error; });
}

Text describe(const Place& place) {
    if (place.block >= 0)
        return describeInBlock(Text::tr("Block %1").arg(place.block + 1), place);
    if (place.isCell())
        return Text::tr("Rung %1, row %2, column %3").arg(place.rung + 1).arg(place.row + 1).arg(place.column + 1);
    if (place.rung >= 0)
        return Text::tr("Rung %1").arg(place.rung + 1);
    if (place.tag >= 0)
        return Text::tr("Tag %1").arg(place.tag + 1);
    if (place.alarm >= 0)
        return Text::tr("Alarm %1").arg(place.alarm + 1);
    if (place.line > 0)
        return Text::tr("Line %1").arg(place.line);
    return {};
}

Text describeInBlock(const Text& block, Place place) {
    place.block = -1;
    if (place.tag >= 0)
        return Text::tr("%1, variable %2").arg(block).arg(place.tag + 1);
    return place.rung >= 0 ? Text::tr("%1: %2").arg(block).arg(describe(place)) : block;
}

QString sentenceOf(const Diagnostic& diagnostic) {
    const Text place = describe(diagnostic.place);
    return (place.isEmpty() ? QString() : place.toString() + ": ") + diagnostic.message.toString();
}

} // namespace rb
