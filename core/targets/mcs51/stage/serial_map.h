#pragma once

#include "core/devices/exchange_table.h"
#include "core/targets/mcs51/stage/ports.h"

namespace rb::mcs51 {

constexpr int wordsInAFrame = 8;
constexpr int queuedInterrupts = 4;

/// The size of the buffer for received bytes: a power of two.
int receiveBufferBytes(const Target& target);

/// Makes the part of the UART's work that depends on the program: its variables, and the routines `map_read` and
/// `map_write`, which move a word between `data` and the program's memory at `address`; `serial_tick`, which counts
/// time; and for a host `host_prepare` and `host_result`.
class SerialMap {
public:
    /// `timeStepUs` is how often `serial_tick` is called.
    SerialMap(MachineProgram& machine, const Target& target, qint64 timeStepUs);

    void addMonitor(const Program& ladder, quint32 fingerprint);
    /// Returns what must run after each scan.
    Result<Block> addHost(const ExchangeTable& table);

private:
    using Cases = std::map<int, Block>;

    void addRoutine(const QString& label, Block block);
    void addAccessRoutines();
    void addTimeout(qint64 microseconds, Block onExpiry);
    void mapWord(int address, Operand operand, bool readable, bool writable);

    MachineProgram& m_machine;
    Symbols m_symbols;
    const Target& m_target;
    qint64 m_timeStepUs;
    VariableId m_page, m_offset, m_data;
    Cases m_reads, m_writes;
};

} // namespace rb::mcs51
