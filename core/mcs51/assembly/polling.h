#pragma once

#include "core/mcs51/assembly/code.h"

namespace rb::mcs51 {

/// Stands in for an interrupt: "if this flag is set, call this routine", which must keep every register.
struct Poll {
    QString flag;
    QString routine;
    int gap = 0; ///< The most cycles from one poll to the next.
    /// What to reckon for a call. With zero, routines and loops are polled inside instead.
    int callCycles = 0;
};

/// Puts polls into the lines from the label `first` up to the label `end`, except while Timer 0 is stopped.
void insertPolls(Code& code, const Poll& poll, const QString& first, const QString& end);

} // namespace rb::mcs51
