#pragma once

#include "core/formats/plcopen/declarations.h"
#include "core/formats/plcopen/term.h"

namespace rb::plcopen {

/// Draws the reading and writing of operands. Channels, and the bits and halves of words, which the standard's ladder
/// does not have, are built from its blocks.
class MemoryExport {
public:
    MemoryExport(Sheet& sheet, Declarations& declarations) : m_sheet(sheet), m_declarations(declarations) {}

    /// The variables that a write to the operand changes.
    QSet<QString> variablesOf(Operand operand);
    /// Whether writing it takes more than one coil or variable.
    bool isWrittenInParts(Operand operand) const;
    QString arrayOf(Operand item) { return m_declarations.variableOf(item); }

    Feed contact(const Feed& power, Operand bit, Modifier modifier = Modifier::None);
    void coil(const Feed& power, Operand bit, Modifier modifier = Modifier::None);
    Term read(Operand operand);
    /// A word that is its own holder, in the type that it is declared with.
    Term variable(Operand holder);
    /// While powered, writes a result that has the target's type.
    void compute(const Feed& power, const Term& result, Operand target);
    void compute(const Feed& power, const Term& result, const QString& target);

    Feed call(const QString& function, const std::vector<Feed>& inputs);
    /// Draws the term's function with the power on its EN.
    Feed call(const Feed& power, const Term& term);
    /// Draws the term's function, unless it is at hand.
    Feed feed(const Term& term);
    Feed both(const Feed& a, const Feed& b);
    Feed edge(const Feed& power, bool rising);
    /// A whole number as the type that the bit functions take, and back.
    Feed pattern(const Term& term);
    static Term fromPattern(const Feed& bits, NumberType type);
    /// A contact on a new variable that takes the power now.
    Feed held(const Feed& power);
    /// A new variable that takes the value now.
    Feed held(const Term& term, const QString& stem);
    static Feed number(int value) { return literalFeed(value, NumberType::Int); }

private:
    Feed testBit(const Feed& bits, NumberType type, int bit, bool level);
    Feed modified(const Feed& power, Modifier modifier);
    Term readChannel(int channel);
    Term readParts(Operand operand);
    void writeParts(const Feed& power, const Feed& bits, Operand target);
    /// One WORD out of the pattern of a number of this type.
    Feed wordWithin(const Feed& bits, NumberType type, bool high);
    /// A WORD as one half of a DWORD.
    Feed widened(const Feed& word, bool high);

    Sheet& m_sheet;
    Declarations& m_declarations;
};

} // namespace rb::plcopen
