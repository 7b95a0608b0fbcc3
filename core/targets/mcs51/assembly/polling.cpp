#include "core/targets/mcs51/assembly/polling.h"

#include <QSet>

namespace rb::mcs51 {

void writePoll(Code& code, const Poll& poll) {
    if (poll.flag.isEmpty()) {
        code << poll.work;
        return;
    }
    const QString skip = code.newLabel();
    code << "jnb " + poll.flag + ", " + skip << poll.work;
    code.place(skip);
}

void insertPolls(Code& code, const Poll& poll, const QString& first, const QString& end) {
    const Lines lines = std::exchange(code.lines, {});
    const QHash<QString, int> labels = labelPositions(lines);
    QSet<QString> entries = {first};
    for (int i = 0; i < int(lines.size()) && poll.callCycles == 0; ++i)
        if ((lines[i].isCall() && !poll.knownCalls.contains(lines[i].target())) ||
            (lines[i].isJump() && labels.value(lines[i].target(), INT_MAX) < i))
            entries.insert(lines[i].target());

    QHash<QString, int> sinceAtLabel;
    int since = 0;
    bool timerStopped = false;
    for (int i = 0; i < int(lines.size()); ++i) {
        const Line& line = lines[i];
        if (i >= labels.value(first) && i < labels.value(end)) {
            since = entries.contains(line.label) ? poll.gap : std::max(since, sinceAtLabel.value(line.label));
            const int known = line.isCall() ? poll.knownCalls.value(line.target()) : 0;
            if (line.isInstruction() && since + known >= poll.gap && !timerStopped && line.comment != unbrokenMark) {
                code.rung = line.rung;
                writePoll(code, poll);
                since = 0;
            }
            since += line.cycles() + known;
            if (line.isCall() && known == 0)
                since += poll.callCycles > 0 ? poll.callCycles : poll.gap;
            if (line.isJump())
                sinceAtLabel[line.target()] = std::max(sinceAtLabel.value(line.target()), since);
            if (line.endsFlow())
                since = 0;
            if (line.arguments == QStringList{"tr0"})
                timerStopped = line.mnemonic == "clr";
        }
        code.lines.push_back(line);
    }
}

} // namespace rb::mcs51
