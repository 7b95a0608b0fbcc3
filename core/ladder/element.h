#pragma once

#include "core/base/words.h"
#include "core/ladder/instruction.h"

#include <QStringList>

namespace rb {

/// An instruction with its arguments as the user wrote them. "?" is an argument not yet given.
struct Element {
    Op op = Op::Empty;
    QStringList args;

    const Instruction& info() const { return instruction(op); }
    bool isEmpty() const { return op == Op::Empty; }
    /// Whether it is more than an empty cell or a wire.
    bool isInstruction() const { return op > Op::Wire; }

    /// Whether an argument is still to be given.
    bool isUnfinished() const { return op == Op::Send ? args.value(0).isEmpty() : args.contains("?"); }
    /// What the argument at this position must be.
    Param paramAt(int argument) const { return info().params.value(argument, Param::Pin); }

    /// "AND NOT Stop" or "TON T0 2s". `prefix` goes before a contact or compare.
    QString toString(const QString& prefix = "AND") const;
    bool operator==(const Element&) const = default;
};

/// An element with every argument still to be given.
Element unfinishedElement(Op op);

/// Reads the words of an element. A contact or compare may have LD, STR, AND or OR in front. The text of
/// a SEND is one word, without its quotation marks.
Result<Element> parseElement(const QStringList& words);
Result<Element> parseElement(const QString& text);

/// The words of a line as parseElement() takes them. Only a SEND keeps the spaces of a quotation.
QStringList plainWords(const QList<Word>& words);

/// Finds the instruction that the words start with, and how many words name it. Null if there is none.
std::pair<const Instruction*, int> matchInstruction(const QStringList& words);

/// "TON timer time", in the user's language.
QString usageOf(const Instruction& instruction, const QString& prefix = "AND");

} // namespace rb
