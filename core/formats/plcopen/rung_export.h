#pragma once

#include "core/formats/plcopen/memory_export.h"

namespace rb::plcopen {

/// Draws a program's rungs so that they behave the same whether a contact is read once a scan, as here, or again
/// for each coil, as in OpenPLC: power that a write could change is first put in a variable.
class RungExport {
public:
    RungExport(const Program& program, Sheet& sheet, Declarations& declarations);

    /// Why the step cannot be drawn, if it cannot.
    Result<void> check(const Step& step) const;
    void add(const Network& network);
    /// Adds what keeps the special relays going.
    void finish();

private:
    Feed passedBy(const Step& step, const Feed& power);
    void drawOutput(const Step& step, Feed power);
    void drawData(const Step& step, const Feed& power, Operand target);
    void drawBcd(const Step& step, const Feed& power, Operand target);
    Feed isConvertible(const Step& step);
    std::vector<Feed> bcdDigits(Operand word);
    void drawClock(Special clock);

    // In counting_export.cpp.
    Feed drawTimer(const Step& step, const Feed& power);
    void drawCountedTimer(const Step& step, const Feed& power);
    void drawCounter(const Step& step, const Feed& power);
    void setWord(const Feed& power, Operand word, int value);
    void stepWord(const Feed& power, Operand word, bool up);

    /// Call it before a write. Returns `power` in a form that the write does not change, if it is `usedAgain`.
    Feed protect(const QSet<QString>& written, const Feed& power, bool usedAgain);
    /// A timer's time in ticks, if it is fixed.
    std::optional<qint64> ticksOf(const Step& step) const;
    Feed compare(const QString& function, Operand a, const Feed& b) {
        return m_memory.call(function, {m_memory.word(a), b});
    }
    Feed isOn(Operand bit) { return m_memory.contact(Feed::rail(), bit); }

    qint64 m_tickUs;
    Sheet& m_sheet;
    Declarations& m_declarations;
    MemoryExport m_memory;
    QSet<int> m_counted; ///< Timers that are reset, retentive or read as words, which the standard's cannot be.
    QString m_masterControl;
    std::vector<Feed> m_nets;
    std::vector<int> m_waiting; ///< For each net, how many steps still need its power.
};

} // namespace rb::plcopen
