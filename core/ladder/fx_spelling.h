#pragma once

#include "core/ladder/il_rung.h"
#include "core/ladder/tag_index.h"

#include <functional>

namespace rb {

/// The instruction list of a Mitsubishi FX, as far as it has equivalents here.

using OwnSpellingReader = std::function<Result<IlInstruction>(const QStringList& words)>;

/// Reads the words of an instruction in either spelling. What `readOwn` gets, and the result, are in our own.
Result<IlInstruction> readWithFxSpelling(const QStringList& words, const TagIndex& tags,
                                         const OwnSpellingReader& readOwn);

/// Gives an element's X, Y, K and H operands our own spelling, and makes a constant of a counter's plain number.
Result<Element> withOwnOperands(Element element, const TagIndex& tags);

/// `keyword` is in upper case. Those with no equivalent count too, so that they can be refused by name.
bool isFxMnemonic(const QString& keyword);

/// An FX's listing may have a preset on a line of its own. Gives that preset, or nothing for any other line.
QString fxPresetOn(const QString& line);

/// The timers whose value the element reads, unless it compares them with a number of ticks such as #200.
QList<Operand> timersReadWithoutUnit(const Element& element, const TagIndex& tags);
Text fxTimerValueRefusal(Operand timer);

/// For a timer or a counter whose number is of a kind that an FX has and we do not. `name` is how it was spelled.
Result<void> checkFxNumber(Operand operand, const QString& name);

} // namespace rb
