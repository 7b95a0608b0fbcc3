#include "core/targets/mcs51/assembly/timing.h"

namespace rb::mcs51 {

Timing::Timing(const Lines& lines, Rules rules)
    : m_lines(lines), m_rules(std::move(rules)), m_labels(labelPositions(lines)), m_fromLine(lines.size(), -1),
      m_own(lines.size(), -1) {
    for (int i = 0; i < int(lines.size()); ++i)
        if (lines[i].isJump() && lines[i].rounds() > 1)
            m_loopEnds.insert(m_labels.value(lines[i].target()), i);
}

bool Timing::continues(int line) const {
    const Line& at = m_lines[line];
    return line + 1 < int(m_lines.size()) && !at.endsFlow() &&
           !(at.isCall() && m_rules.suspending.contains(at.target()));
}

int Timing::onwardTarget(int line) const {
    const Line& at = m_lines[line];
    return at.isJump() && at.rounds() == 0 ? m_labels.value(at.target(), -1) : -1;
}

/// The cycles of one line, with what it calls. A loop's head carries every round but the last.
qint64 Timing::own(int line) {
    if (m_own[line] >= 0)
        return m_own[line];
    const Line& at = m_lines[line];
    qint64 cycles = at.cycles();
    if (at.isCall() && m_rules.free.contains(at.target()))
        cycles = 0;
    else if (at.isCall())
        cycles += from(at.target()) + (at.target() == m_rules.resuming ? longestStep() : 0);
    for (const int last : m_loopEnds.values(line))
        cycles += (m_lines[last].rounds() - 1) * longestRound(line, last);
    return m_own[line] = cycles;
}

qint64 Timing::longestRound(int head, int last) {
    std::vector<qint64> rest(last - head + 2, 0);
    for (int line = last; line > head; --line) {
        const int target = onwardTarget(line);
        const qint64 jumping = target > line && target <= last ? rest[target - head] : 0;
        rest[line - head] = own(line) + std::max(jumping, continues(line) ? rest[line - head + 1] : 0);
    }
    return rest[1];
}

qint64 Timing::longestStep() {
    qint64 longest = 0;
    for (int line = 0; line + 1 < int(m_lines.size()); ++line)
        if (m_lines[line].isCall() && m_rules.suspending.contains(m_lines[line].target()))
            longest = std::max(longest, fromLine(line + 1));
    return longest;
}

qint64 Timing::fromLine(int line) {
    // A scan is tens of thousands of lines long, too deep to recurse over.
    std::vector<int> open = {line};
    while (!open.empty()) {
        const int at = open.back();
        const int next = continues(at) ? at + 1 : -1, target = onwardTarget(at);
        const auto cost = [this](int successor) { return successor < 0 ? 0 : m_fromLine[successor]; };
        Q_ASSERT(open.size() <= m_lines.size()); // Else a loop does not state its rounds.
        if (cost(next) < 0) {
            open.push_back(next);
        } else if (cost(target) < 0) {
            open.push_back(target);
        } else {
            m_fromLine[at] = own(at) + std::max(cost(next), cost(target));
            open.pop_back();
        }
    }
    return m_fromLine[line];
}

} // namespace rb::mcs51
