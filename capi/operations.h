#pragma once

#include "capi/completion.h"
#include "comms/link/word_jobs.h"

/// What each call asks of `comms`, with its arguments checked before anything is sent.
namespace rb::capi {

struct Operation {
    /// Runs on the link's I/O thread, and calls back exactly once.
    std::function<void(Link&, const JobControl&, const Completed&)> start;
    std::optional<int> writesTo; ///< The station, if it is a write.
};

/// Refuses the first of these arguments that is null.
Checked<void> checkGiven(std::initializer_list<std::pair<const char*, bool>> arguments);
Checked<void> checkBetween(const char* name, int value, int lowest, int highest);

enum class Level { Contrast, Brightness };

/// Ends when the first try to connect does.
Operation opening();
Checked<Operation> reading(const LinkProfile& profile, int station, int address, int count);
Checked<Operation> writing(const LinkProfile& profile, int station, int address, const quint16* words, int count);
Checked<Operation> settingLevel(const LinkProfile& profile, int station, Level which, int level);
Checked<Operation> gettingLevels(const LinkProfile& profile, int station);
Checked<Operation> settingMask(const LinkProfile& profile, int mask);
Checked<Operation> gettingMask(const LinkProfile& profile);

/// Refuses a link on which no interrupt can ever come.
Checked<void> checkInterrupts(const LinkProfile& profile);

Completion stateOf(const Link& link);

} // namespace rb::capi
