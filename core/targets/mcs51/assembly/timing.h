#pragma once

#include "core/targets/mcs51/assembly/code.h"

#include <QSet>

namespace rb::mcs51 {

/// Works out the most machine cycles that code can take, by its longest path. Each loop must state its rounds.
class Timing {
public:
    /// Calls that do not behave as plain calls.
    struct Rules {
        QSet<QString> free;       ///< Counted separately by the caller.
        QSet<QString> suspending; ///< They end a step of the serial task, which later goes on after the call.
        QString resuming;         ///< It runs one step of that task.
    };

    Timing(const Lines& lines, Rules rules);

    /// From a label to the next return, or through the jump that closes the endless loop around it.
    qint64 from(const QString& label) { return fromLine(m_labels.value(label)); }

private:
    qint64 fromLine(int line);
    qint64 own(int line);
    qint64 longestRound(int head, int last);
    qint64 longestStep();
    bool continues(int line) const;
    /// Where a jump goes, or -1 for one that closes a loop and for any other line.
    int onwardTarget(int line) const;

    const Lines& m_lines;
    Rules m_rules;
    QHash<QString, int> m_labels;
    QMultiHash<int, int> m_loopEnds; ///< By the line of the loop's head.
    std::vector<qint64> m_fromLine, m_own;
};

} // namespace rb::mcs51
