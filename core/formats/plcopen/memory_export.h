#pragma once

#include "core/formats/plcopen/declarations.h"
#include "core/formats/plcopen/sheet.h"

namespace rb::plcopen {

/// Draws the reading and writing of operands. Channels and the bits of words, which the standard's ladder does not
/// have, are built from its blocks.
class MemoryExport {
public:
    MemoryExport(Sheet& sheet, Declarations& declarations) : m_sheet(sheet), m_declarations(declarations) {}

    /// The variables that a write to the operand changes.
    QSet<QString> variablesOf(Operand operand);
    /// Whether writing it takes more than one coil or variable.
    static bool isWrittenInParts(Operand operand) {
        return operand.area == Area::Channel || operand.area == Area::WordBit;
    }

    Feed contact(const Feed& power, Operand bit, Modifier modifier = Modifier::None);
    void coil(const Feed& power, Operand bit, Modifier modifier = Modifier::None);
    Feed word(Operand operand);
    /// While powered, writes what the function makes of its inputs.
    void compute(const Feed& power, const QString& function, const std::vector<Feed>& inputs, Operand target);

    Feed call(const QString& function, const std::vector<Feed>& inputs);
    Feed both(const Feed& a, const Feed& b);
    Feed edge(const Feed& power, bool rising);
    /// The word as the type that the bit functions take.
    Feed pattern(Operand operand);
    /// A contact on a new variable that takes the power now.
    Feed held(const Feed& power);
    Feed heldWord(Operand operand);
    static Feed number(qint64 value) { return Feed::constant(QString::number(value)); }
    static Feed mask(int bits);

private:
    Feed testBit(const Feed& bits, int bit, bool level);
    Feed modified(const Feed& power, Modifier modifier);

    Sheet& m_sheet;
    Declarations& m_declarations;
};

} // namespace rb::plcopen
