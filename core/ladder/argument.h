#pragma once

#include "core/ladder/element.h"
#include "core/ladder/formula.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// An argument that has been understood. A fixed time has no operand; a variable one is its operand times `timeUs`.
struct Argument {
    Operand operand;
    qint64 timeUs = 0;
    std::optional<Formula> item; ///< If the position in a table can change. The operand is then the table's first.
};

/// Reads one argument of an instruction, and checks that it is of the kind that the instruction needs.
Result<Argument> resolveArgument(Param param, const QString& text, const TagIndex& tags);

/// The operand in the form that the parameter uses, or the reason that it does not fit.
Result<Operand> fitOperand(Param param, Operand operand, const QString& shownAs);

/// The element with each argument spelled as its tag or its operand is, however it was typed.
Element respelled(Element element, const TagIndex& tags);

/// The element with each name in its arguments, such as Level, D5.3 or Pump.Ready, replaced by what `rename` gives.
Element withPathsReplaced(Element element, const TagIndex& tags, const std::function<QString(const QString&)>& rename);

/// Those names. The instance of a CALL is among them, and its block and its pins are not.
QStringList pathsIn(const Element& element, const TagIndex& tags);

/// The tags and special relays that can stand for a parameter, for completion.
QStringList namesFitting(Param param, const TagIndex& tags);

} // namespace rb
