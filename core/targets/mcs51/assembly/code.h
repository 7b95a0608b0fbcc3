#pragma once

#include "core/targets/mcs51/assembly/opcodes.h"

#include <QHash>

#include <vector>

namespace rb::mcs51 {

/// One line of assembly: a label, an instruction or directive, or just a comment.
struct Line {
    QString label;
    QString mnemonic;
    QStringList arguments;
    QString comment;
    int rung = -1; ///< The rung that it was made for.

    /// Reads "label:", "mov a, #1" or either with "; comment".
    static Line parse(const QString& text);
    QString toString() const;

    bool isInstruction() const { return !mnemonic.isEmpty() && !mnemonic.startsWith('.'); }
    bool isCall() const { return mnemonic == "lcall"; }
    bool isPlainJump() const { return mnemonic == "sjmp" || mnemonic == "ljmp"; }
    /// A jump that may also go on to the next line.
    bool isBranch() const { return mnemonic.startsWith('j') || mnemonic == "cjne" || mnemonic == "djnz"; }
    bool isJump() const { return isPlainJump() || isBranch(); }
    bool endsFlow() const { return isPlainJump() || mnemonic == "ret"; }
    const QString& target() const { return arguments.last(); }
    /// For a jump that closes a loop, the most times that the loop runs, from a comment such as "8 rounds"; else 0.
    int rounds() const;

    int bytes() const;
    int cycles() const;
};

using Lines = std::vector<Line>;

/// The position of each label.
QHash<QString, int> labelPositions(const Lines& lines);

/// The branch with the opposite condition, or nothing if the CPU has none.
QString oppositeBranch(const QString& mnemonic);

/// Collects assembly as it is generated.
class Code {
public:
    /// Adds one line, or several separated by line breaks.
    Code& operator<<(const QString& text);
    void place(const QString& label) { lines.push_back({.label = label, .rung = rung}); }
    /// Adds a comment line. Users' text is safe in it.
    void remark(const QString& text);
    QString newLabel() { return 'L' + QString::number(++m_labels); }

    Lines lines;
    int rung = -1;

private:
    int m_labels = 0;
};

/// "#0x1F": the low byte of a value as immediate data.
QString immediate(qint64 value);
QString hexNumber(int value, int digits);
QString registerName(int number);

} // namespace rb::mcs51
