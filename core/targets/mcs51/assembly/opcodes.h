#pragma once

#include <QStringList>

#include <array>

namespace rb::mcs51 {

/// One of the 256 opcodes. Besides register names, an operand is "#" or "##" (8 or 16 bits of data), "direct",
/// "bit", "/bit", "rel", "addr11" or "addr16".
struct Opcode {
    QString mnemonic; ///< Empty for A5h, which is not an instruction.
    QStringList operands;
    int code = 0;
    int bytes = 1;
    int cycles = 1;
};

const std::array<Opcode, 256>& opcodes();

/// The opcode that an instruction, as written, assembles to; null if there is none.
const Opcode* findOpcode(const QString& mnemonic, const QStringList& arguments);

} // namespace rb::mcs51
