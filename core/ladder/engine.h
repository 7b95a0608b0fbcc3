#pragma once

#include "core/ladder/operand.h"

namespace rb {

/// Something that runs a program scan by scan: the interpreter, the simulator, or firmware in the emulator.
class Engine {
public:
    virtual ~Engine() = default;

    /// Sets a settable operand between two scans.
    virtual void set(Operand operand, int value) = 0;
    virtual int get(Operand operand) const = 0;
    virtual void scan() = 0;
    /// Switches the controller off and on. Retained values and the inputs stay, and all else starts afresh.
    virtual void cutPower() = 0;
};

} // namespace rb
