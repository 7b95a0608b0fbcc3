#pragma once

#include "core/ir/forces.h"
#include "core/targets/mcs51/stage/input_filter.h"
#include "core/targets/target.h"

namespace rb::mcs51 {

/// The ports that a program uses, and the statements that read each once before the rungs and write each once after.
class Ports {
public:
    Ports(const Target& target, MachineProgram& machine);

    Block readInputs(InputFilter& filter);
    /// Lets the rungs' contacts test an input where readInputs() has put it, without the channel being put together.
    void readPinsDirectly();
    Block writeOutputs();

private:
    VariableId portVariable(int port);
    Block forceInputs();

    const Target& m_target;
    MachineProgram& m_machine;
    Symbols m_symbols;
    Forces m_forces{m_symbols};
    std::map<std::pair<VariableId, int>, Condition> m_directPins; ///< By channel and bit.
    std::map<int, QList<Pin>> m_inputs, m_outputs;                ///< By port.
};

} // namespace rb::mcs51
