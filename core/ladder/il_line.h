#pragma once

#include "core/ladder/il_rung.h"
#include "core/ladder/tag_index.h"

#include <optional>

namespace rb {

/// A comment that starts with this holds an instruction of a disabled rung.
inline const QString ilDisabledMark = "DISABLED ";
/// A comment of just this ends the comment of a rung that has no elements.
inline const QString ilBlankMark = "EMPTY";

/// One line of an instruction list, from a file, the clipboard or the keyboard.
struct IlLine {
    enum class Kind { Blank, End, Comment, Tick, Tag, Section, Instruction, BlockStart, BlockEnd };

    Kind kind = Kind::Blank;
    IlInstruction instruction;
    std::optional<QString> comment; ///< Alone, or after an instruction.
    Tag tag;                        ///< Also a block's variable. For the start of a block, its name and its help.
    qint64 tickUs = 0;
    QString section;

    static IlLine of(IlInstruction instruction) { return {Kind::Instruction, std::move(instruction)}; }
};

/// Reads our own spelling, and that of a Mitsubishi FX. A tag wins over any other meaning of its name, such as X0, or
/// the LD of AND LD. Other faults of operands are the checker's business.
Result<IlLine> readIlLine(QStringView text, const TagIndex& tags);

/// Refuses a variable outside a block, and a tag, a tick or another block inside one.
Result<void> checkBelongsHere(const IlLine& line, bool inBlock);

/// Whether a line can start with this word.
bool isIlKeyword(const QString& word);

} // namespace rb
