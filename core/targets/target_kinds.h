#pragma once

#include "core/base/text.h"

namespace rb {

struct Backend;

/// A position in targetKinds(). A row needs a name here only if code asks for it.
enum class Chip { Cp32, I8051, I8052 };

/// What a ladder may need that not every target has.
enum class Facility { AnalogInputs, Pwm, RetainedValues, Text };

/// The one description of a chip or a board that firmware can be made for.
struct TargetKind {
    QString keyword; ///< In the project file and on the command line.
    Text name;
    const Backend& backend;
    int clocksPerCycle = 1;
    int codeStart = 0;
    int usualCodeBytes = 0;
    int mostCodeBytes = 0x10000;
    int internalRam = 0;
    bool hasExternalRam = false;
    bool hasPinTable = false; ///< The user says which pin each input and output is on.
    bool hasWatchdog = false;
    bool hasLoader = false; ///< It takes firmware through its serial port. Else it needs a programmer.
    QList<Facility> facilities;
};

const std::vector<TargetKind>& targetKinds();
QStringList targetKeywords();

} // namespace rb
