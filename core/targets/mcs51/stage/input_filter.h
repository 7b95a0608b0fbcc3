#pragma once

#include "core/ir/symbols.h"
#include "core/targets/mcs51/stage/machine_program.h"
#include "core/targets/target.h"

namespace rb::mcs51 {

/// Keeps contact bounce from the ladder. It looks at the input ports at least one filter time apart, and passes a
/// change on once two looks in a row agree. So a pulse shorter than the filter time is never seen.
class InputFilter {
public:
    /// `tickUs` is zero where scans run back to back.
    InputFilter(MachineProgram& machine, const Target& target, qint64 tickUs);

    /// Gives the variable that holds the filtered levels of a port, which each scan reads into `raw`.
    VariableId filter(VariableId raw);
    /// Runs in each scan, once the ports are read.
    Block update();
    /// Whether it takes its time from Timer 0, which must then run freely.
    bool readsTimer() const { return m_tickUs == 0 && !m_ports.empty(); }

private:
    struct Port {
        VariableId raw, earlier, settled;
    };

    Block look();
    Block everyNthTime(qint64 n, Block block);

    MachineProgram& m_machine;
    Symbols m_symbols;
    const Target& m_target;
    qint64 m_tickUs;
    std::vector<Port> m_ports;
};

} // namespace rb::mcs51
