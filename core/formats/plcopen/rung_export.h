#pragma once

#include "core/formats/plcopen/number_export.h"
#include "core/formats/plcopen/timer_plan.h"

namespace rb::plcopen {

/// Draws the rungs of a program or a block so that they behave the same whether a contact is read once a scan, as here,
/// or again for each coil, as in OpenPLC: power that a write could change is first put in a variable.
class RungExport {
public:
    RungExport(const Program& body, Sheet& sheet, Declarations& declarations, const TimerPlan& timers,
               const std::vector<BlockUsage>& usage);

    /// The blocks that it calls must have all their rungs by now.
    void add(const Network& network);
    /// Adds what keeps the special relays and the mirrors going. Whatever calls this block must be finished by now.
    void finish();

private:
    Feed passedBy(const Step& step, const Feed& power);
    Feed drawCompare(const Step& step, const Feed& power);
    void drawOutput(const Step& step, const Feed& power);
    void drawCoil(const Step& step, Feed power);
    void drawData(const Step& step, const Feed& power);
    void drawClock(Special clock);

    // In call_export.cpp.
    void drawCall(const Step& step, Feed power);
    Feed valueFor(const PinLink& pin);
    void copyPin(const PinLink& pin, const Feed& power);
    void drawMirror(const Declarations::Mirror& mirror);

    // In counting_export.cpp.
    /// The word that gives a timer or a counter its preset.
    struct Preset {
        WordAccess word;
        Feed isLocated; ///< Off while its position is outside its table.
    };

    Feed drawTimerOrCounter(const Step& step, const Feed& power);
    Feed drawTimer(const Step& step, const Feed& power, const Preset& preset);
    void drawCountedTimer(const Step& step, const Feed& power, const Preset& preset);
    void drawCounter(const Step& step, const Feed& power, const Preset& preset);
    Term factorOf(const Preset& preset);
    Feed presetTicks(const Step& step, const Preset& preset);
    void setWord(const Feed& power, Operand word, int value);
    void stepWord(const Feed& power, Operand word, bool up);

    /// Call it before a write. Returns `power` in a form that the write does not change, if it is `usedAgain`.
    Feed protect(const QSet<QString>& written, const Feed& power, bool usedAgain);
    /// For numbers that need no test.
    NumberExport plainNumbers() { return {m_memory, Feed::rail()}; }
    Feed isOn(Operand bit) { return m_memory.contact(Feed::rail(), bit); }

    qint64 m_tickUs;
    Sheet& m_sheet;
    Declarations& m_declarations;
    const TimerPlan& m_timers;
    const std::vector<BlockUsage>& m_usage;
    MemoryExport m_memory;
    QString m_masterControl;
    std::vector<Feed> m_nets;
    std::vector<int> m_waiting; ///< For each net, how many steps still need its power.
};

} // namespace rb::plcopen
