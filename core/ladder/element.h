#pragma once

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

    /// "AND NOT Stop" or "TON T0 2s". `prefix` goes before a contact or compare.
    QString toString(const QString& prefix = "AND") const;
    bool operator==(const Element&) const = default;
};

/// An element with every argument still to be given.
Element unfinishedElement(Op op);

/// Reads the words of an element. A contact or compare may have LD, STR, AND or OR in front.
Result<Element> parseElement(const QStringList& words);
Result<Element> parseElement(const QString& text);

/// Finds the instruction that the words start with, and how many words name it. Null if there is none.
std::pair<const Instruction*, int> matchInstruction(const QStringList& words);

/// "TON timer time", in the user's language.
QString usageOf(const Instruction& instruction, const QString& prefix = "AND");

} // namespace rb
