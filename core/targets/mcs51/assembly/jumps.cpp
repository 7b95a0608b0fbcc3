#include "core/targets/mcs51/assembly/peephole.h"

#include <QSet>

namespace rb::mcs51 {
namespace {

bool isGeneratedLabel(const QString& label) {
    return label.size() > 1 && label[0] == 'L' && label[1].isDigit();
}

int nextInstruction(const Lines& lines, int from) {
    while (from < int(lines.size()) && !lines[from].isInstruction())
        ++from;
    return from;
}

bool simplifyJumps(Lines& lines) {
    const QHash<QString, int> labels = labelPositions(lines);
    const int count = int(lines.size());
    bool changed = false;
    const auto erase = [&](Line& line) {
        line = {};
        changed = true;
    };
    for (int i = 0; i < count; ++i) {
        Line& line = lines[i];
        if (!line.isJump() || !labels.contains(line.target()))
            continue;
        const int label = labels.value(line.target());
        const int landing = nextInstruction(lines, label);
        const int next = nextInstruction(lines, i + 1);
        const bool pure = line.mnemonic != "djnz" && line.mnemonic != "jbc";
        const bool nextIsLabelled = std::any_of(lines.begin() + i, lines.begin() + next,
                                                [](const Line& each) { return !each.label.isEmpty(); });
        if (label > i && label < next && pure) {
            erase(line);
        } else if (next < count && lines[next].isPlainJump() && !nextIsLabelled && label > next &&
                   label < nextInstruction(lines, next + 1) && !oppositeBranch(line.mnemonic).isEmpty()) {
            line.mnemonic = oppositeBranch(line.mnemonic);
            line.arguments.last() = lines[next].target();
            erase(lines[next]);
        } else if (landing < count && lines[landing].isPlainJump() &&
                   labels.value(lines[landing].target(), -1) > landing) {
            line.arguments.last() = lines[landing].target();
            changed = true;
        } else if (landing < count && lines[landing].mnemonic == "ret" && line.isPlainJump()) {
            line = {.mnemonic = "ret", .rung = line.rung};
            changed = true;
        }
    }
    return changed;
}

void dropUnreachable(Lines& lines) {
    QSet<QString> wanted;
    bool reachable = true;
    for (Line& line : lines) {
        if (isGeneratedLabel(line.label) && !wanted.contains(line.label))
            line.label.clear();
        reachable = reachable || !line.label.isEmpty();
        if (!reachable && line.isInstruction())
            line = {};
        if (line.isJump())
            wanted.insert(line.target());
        if (line.endsFlow())
            reachable = false;
    }
    std::erase_if(lines, [](const Line& line) {
        return line.label.isEmpty() && line.mnemonic.isEmpty() && line.comment.isEmpty();
    });
}

void lengthen(Line jump, Code& code) {
    const QString target = jump.target();
    code.rung = jump.rung;
    const Line far{
        .mnemonic = "ljmp", .arguments = {target}, .comment = std::exchange(jump.comment, {}), .rung = jump.rung};
    if (jump.isPlainJump())
        return code.lines.push_back(far);
    const QString skip = code.newLabel();
    if (const QString opposite = oppositeBranch(jump.mnemonic); !opposite.isEmpty()) {
        jump.mnemonic = opposite;
        jump.arguments.last() = skip;
        code.lines.push_back(jump);
    } else {
        const QString taken = jump.arguments.last() = code.newLabel();
        code.lines.push_back(jump);
        code << "sjmp " + skip;
        code.place(taken);
    }
    code.lines.push_back(far);
    code.place(skip);
}

} // namespace

void tidyJumps(Lines& lines) {
    do
        dropUnreachable(lines);
    while (simplifyJumps(lines));
}

void fitJumps(Code& code) {
    for (bool changed = true; std::exchange(changed, false);) {
        Lines lines = std::exchange(code.lines, {});
        const QHash<QString, int> labels = labelPositions(lines);
        std::vector<int> addresses = {0};
        for (const Line& line : lines)
            addresses.push_back(addresses.back() + line.bytes());
        for (int i = 0; i < int(lines.size()); ++i) {
            const bool relative =
                lines[i].isJump() && lines[i].mnemonic != "ljmp" && labels.contains(lines[i].target());
            const int distance = relative ? addresses[labels.value(lines[i].target())] - addresses[i + 1] : 0;
            if (distance == qint8(distance)) {
                code.lines.push_back(std::move(lines[i]));
            } else {
                lengthen(lines[i], code);
                changed = true;
            }
        }
    }
}

} // namespace rb::mcs51
