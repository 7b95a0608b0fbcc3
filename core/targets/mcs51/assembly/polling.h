#pragma once

#include "core/targets/mcs51/assembly/code.h"

namespace rb::mcs51 {

/// Work that must be done every so many cycles, as there are no interrupts. It must keep every register.
struct Poll {
    QString flag; ///< It is done only while this bit is set; with none, every time.
    QString work;
    int gap = 0; ///< The most cycles from one poll to the next.
    /// What to reckon for a call. With zero, routines and loops are polled inside instead.
    int callCycles = 0;
    /// The routines that are reckoned at their own cycles, whatever `callCycles` says.
    QHash<QString, int> knownCalls;
};

/// The comment of an instruction that must come straight after the one before it.
inline const QString unbrokenMark = "at once";

void writePoll(Code& code, const Poll& poll);

/// Puts polls into the lines from the label `first` up to the label `end`, except while Timer 0 is stopped.
void insertPolls(Code& code, const Poll& poll, const QString& first, const QString& end);

} // namespace rb::mcs51
