#pragma once

#include "core/base/diagnostic.h"
#include "core/ladder/circuit.h"

#include <span>

namespace rb {

/// One instruction of an instruction list.
struct IlInstruction {
    enum class Kind { Load, Series, Or, AndBlock, OrBlock, Push, Read, Pop, BranchStart, NextBranch, BranchEnd };

    Kind kind = Kind::Series;
    Element element;
    int line = 0;
    bool startsRung = false;
    bool disabled = false;
    QStringList comments;
    QString section; ///< The name of the section that starts with it.

    // What Mitsubishi's spelling needs.
    bool isFx = false;
    bool onBranch = false; ///< The power goes on past it unchanged, whatever its element would pass.
    Element before;        ///< If not empty, the instruction takes two elements, and this is the first.

    /// Whether what follows it gets the same power as it did.
    bool isOutput() const { return onBranch || element.info().isOutput(); }
};

/// What becomes of an MPS with no MPP, or a BST with no BND. In a list that is still being typed, they may yet come.
enum class OpenEnds { Refuse, Close };

/// Builds the circuit of one rung from its instructions.
Outcome<Circuit> buildCircuit(std::span<const IlInstruction> instructions, OpenEnds openEnds);

} // namespace rb
