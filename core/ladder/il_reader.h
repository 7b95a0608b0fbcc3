#pragma once

#include "core/ladder/il_line.h"
#include "core/ladder/ladder.h"
#include "core/ladder/source_map.h"

namespace rb {

/// What an instruction list holds.
struct IlContents {
    Ladder ladder;
    QString notes; ///< The comments at the top that belong to no rung.
    SourceMap lines;
    Diagnostics warnings; ///< Where an FX would behave differently.
};

/// Collects the lines of an instruction list, and then makes its rungs.
class IlReader {
public:
    void take(const IlLine& line, int number);
    /// `known` are the tags of a project that the text is for.
    void takeText(const QString& text, const QList<Tag>& known);
    /// Call it once.
    Outcome<IlContents> finish(OpenEnds openEnds);

private:
    /// `lines` start at the line `firstNumber` of the text.
    void takeLines(QStringList lines, int firstNumber, const QList<Tag>& known);
    /// Reads the block that starts at this position, and gives the position of its last line.
    qsizetype takeBlock(const IlLine& start, const QStringList& lines, qsizetype first);
    void takeInstruction(IlInstruction instruction, int number);
    /// A section with no rung gets a blank one, which keeps its name.
    void keepEmptySection();
    void findRungStarts();
    void buildRungs(OpenEnds openEnds);
    Outcome<void> buildRung(std::span<const IlInstruction> instructions, OpenEnds openEnds);

    IlContents m_result;
    std::vector<IlInstruction> m_instructions;
    QStringList m_comments, m_notes;
    QString m_section; ///< Named, and waiting for its first instruction.
    int m_sectionLine = 0, m_endLine = 0;
    TagIndex m_tags;
    bool m_inBlock = false;
    Diagnostics m_faults;
    qsizetype m_cells = 0;
};

/// Reads instruction-list text. Only faults of form are reported: operands are the checker's business.
Outcome<IlContents> readInstructionList(const QString& text, const QList<Tag>& known = {});

} // namespace rb
