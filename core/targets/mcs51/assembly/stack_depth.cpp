#include "core/targets/mcs51/assembly/stack_depth.h"

namespace rb::mcs51 {
namespace {

class StackSurvey {
public:
    StackSurvey(const Lines& lines, QString resuming, QString task)
        : m_lines(lines), m_labels(labelPositions(lines)), m_resuming(std::move(resuming)), m_task(std::move(task)) {}

    /// Without the return address of the call that leads there.
    int depthFrom(const QString& label) {
        if (!m_depths.contains(label)) {
            const int depth = std::max(follow(m_labels.value(label)), label == m_resuming ? depthFrom(m_task) : 0);
            m_depths.insert(label, depth);
        }
        return m_depths.value(label);
    }

private:
    struct Path {
        int line = 0;
        int depth = 0;
    };

    /// Every path reaches a line with the same depth, so each line is looked at once.
    int follow(int first) {
        int deepest = 0;
        std::vector<bool> seen(m_lines.size());
        for (std::vector<Path> open = {{first, 0}}; !open.empty();) {
            auto [at, depth] = open.back();
            open.pop_back();
            for (; at < int(m_lines.size()) && !seen[at]; ++at) {
                seen[at] = true;
                const Line& line = m_lines[at];
                depth += int(line.mnemonic == "push") - int(line.mnemonic == "pop");
                deepest = std::max(deepest, line.isCall() ? depth + 2 + depthFrom(line.target()) : depth);
                if (line.isJump() && m_labels.contains(line.target()))
                    open.push_back({m_labels.value(line.target()), depth});
                if (line.endsFlow())
                    break;
            }
        }
        return deepest;
    }

    const Lines& m_lines;
    QHash<QString, int> m_labels, m_depths;
    QString m_resuming, m_task;
};

} // namespace

int deepestStack(const Lines& lines, const QString& start, const QString& resuming, const QString& task) {
    return StackSurvey(lines, resuming, task).depthFrom(start);
}

} // namespace rb::mcs51
