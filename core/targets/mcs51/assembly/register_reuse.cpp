#include "core/targets/mcs51/assembly/peephole.h"

#include <QSet>

#include <optional>

namespace rb::mcs51 {
namespace {

/// Only variables are remembered. A port or flag may change between two reads.
bool isVariable(const QString& operand) {
    return operand.startsWith('_');
}

QString byteOf(const QString& operand) {
    return operand.section('.', 0, 0);
}

/// What the registers are known to hold, as operands.
struct Known {
    QStringList accumulator;
    QStringList carry;
    QString pointer;

    void meet(const Known& other) {
        accumulator.removeIf([&](const QString& each) { return !other.accumulator.contains(each); });
        carry.removeIf([&](const QString& each) { return !other.carry.contains(each); });
        if (pointer != other.pointer)
            pointer.clear();
    }

    void forget(const QString& written) {
        if (written == "a" || written == "ab" || byteOf(written) == "acc")
            accumulator.clear();
        if (written == "c" || written == "ab")
            carry.clear();
        if (written == "dptr" || written == "dpl" || written == "dph")
            pointer.clear();
        accumulator.removeAll(byteOf(written));
        carry.removeIf([&](const QString& bit) { return bit == written || byteOf(bit) == written; });
    }

    /// Returns false if the instruction is not needed.
    bool step(Line& line) {
        static const QSet<QString> setCarry = {"add", "addc", "subb", "rlc", "rrc", "da", "cjne"};
        const QString first = line.arguments.value(0), second = line.arguments.value(1);
        if (line.mnemonic == "mov" || (line.mnemonic == "clr" && first == "a"))
            return move(line, first, second.isEmpty() ? "#0" : second);
        if ((line.mnemonic == "jb" || line.mnemonic == "jnb") && carry.contains(first)) {
            line.mnemonic = line.mnemonic == "jb" ? "jc" : "jnc";
            line.arguments.removeFirst();
        }
        if (line.isCall())
            *this = {};
        if (setCarry.contains(line.mnemonic))
            carry.clear();
        if (line.mnemonic == "xch")
            forget(second);
        if (!line.isJump() || line.mnemonic == "djnz" || line.mnemonic == "jbc")
            forget(first);
        return true;
    }

    bool move(Line& line, const QString& to, const QString& from) {
        if (to == "dptr")
            return std::exchange(pointer, from) != from;
        if ((to == "a" && accumulator.contains(from)) || (to == "c" && carry.contains(from)))
            return false;
        const bool fromAccumulator = from == "a" || accumulator.contains(from);
        if (fromAccumulator && isVariable(to))
            line.arguments[1] = "a";
        forget(to);
        if (to == "a" && (isVariable(from) || from.startsWith('#')))
            accumulator << from;
        if (to == "c" && isVariable(from))
            carry << from;
        if (fromAccumulator && isVariable(to))
            accumulator << to;
        if (from == "c" && isVariable(to))
            carry << to;
        constexpr int mostRemembered = 8;
        if (accumulator.size() > mostRemembered)
            accumulator.removeAt(1);
        if (carry.size() > mostRemembered)
            carry.removeAt(1);
        return true;
    }
};

} // namespace

void reuseRegisters(Lines& lines) {
    QHash<QString, Known> atLabel;
    Known known;
    bool flows = true;
    for (Line& line : lines) {
        if (!line.label.isEmpty()) {
            if (!line.label.startsWith('L'))
                known = {}; // It is reached from elsewhere.
            else if (!flows)
                known = atLabel.value(line.label);
            else if (atLabel.contains(line.label))
                known.meet(atLabel.value(line.label));
            flows = true;
        }
        if (!line.isInstruction())
            continue;
        if (!known.step(line))
            line = {};
        if (line.isJump() && atLabel.contains(line.target()))
            atLabel[line.target()].meet(known);
        else if (line.isJump())
            atLabel.insert(line.target(), known);
        flows = !line.endsFlow();
    }
    std::erase_if(lines, [](const Line& line) {
        return line.label.isEmpty() && line.mnemonic.isEmpty() && line.comment.isEmpty();
    });
}

} // namespace rb::mcs51
