#pragma once

#include "core/base/text.h"

#include <QList>

namespace rb {

/// Where something is: a cell of a rung, a tag, a line of a file, an object of a screen. Lines count from 1 and the
/// rest from 0.
struct Place {
    int rung = -1;
    int row = -1;
    int column = -1;
    int tag = -1;
    int line = 0;
    int screen = -1; ///< Its position in the project, not its number.
    int object = -1;
    int alarm = -1;
    int block = -1; ///< The function block whose rung or variable this is. The program's own have none.

    bool isCell() const { return rung >= 0 && row >= 0; }
    auto operator<=>(const Place&) const = default;
};

enum class Severity { Error, Warning };

/// One problem: what happened, where, and what to try.
struct Diagnostic {
    Severity severity = Severity::Error;
    Text message;
    Place place;
};

using Diagnostics = QList<Diagnostic>;

/// A value, or the problems that prevented it. To change T use map(): the converting constructor of
/// tl::expected 1.0 leaks.
template <typename T>
using Outcome = tl::expected<T, Diagnostics>;

Diagnostic errorAt(const Place& place, const Text& message);
Diagnostic warningAt(const Place& place, const Text& message);
tl::unexpected<Diagnostics> failAtLine(int line, const Text& message);
bool hasErrors(const Diagnostics& diagnostics);

/// "Rung 3, row 1, column 2", "Line 7", or nothing.
Text describe(const Place& place);
/// For a place in a function block, which is called `block`.
Text describeInBlock(const Text& block, Place place);

/// The place, if it has one, and the message.
QString sentenceOf(const Diagnostic& diagnostic);

} // namespace rb
