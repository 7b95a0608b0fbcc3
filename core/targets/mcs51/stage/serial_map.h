#pragma once

#include "core/devices/exchange_table.h"
#include "core/devices/wide_values.h"
#include "core/targets/compiler.h"
#include "core/targets/mcs51/stage/address_cases.h"
#include "core/targets/mcs51/stage/ports.h"

namespace rb::mcs51 {

constexpr int wordsInAFrame = 8;
constexpr int queuedInterrupts = 4;

/// The size of the buffer for received bytes: a power of two.
int receiveBufferBytes(const Target& target);

/// Makes the part of the UART's work that depends on the program: its variables, and the routines `map_read` and
/// `map_write`, which move a word between `data` and the program's memory at `address`; `serial_tick`, which counts
/// time; and for a host `host_prepare` and `host_result`. The two halves of a 32-bit value always move together.
class SerialMap {
public:
    /// `timeStepUs` is how often `serial_tick` is called.
    SerialMap(MachineProgram& machine, const CompileJob& job, qint64 timeStepUs);

    void addMonitor();
    /// Returns what must run after each scan.
    Result<Block> addHost(const ExchangeTable& table);

private:
    void addRoutine(const QString& label, Block block);
    void addAccessRoutines();
    void addTimeout(qint64 microseconds, Block onExpiry);
    bool startsPair(Operand word) const { return m_wide.startingAt(word).has_value(); }
    /// How many of these words, from the first on, go in one request.
    int wordsInRequest(std::span<const Operand> words) const;

    MachineProgram& m_machine;
    Symbols m_symbols;
    const CompileJob& m_job;
    const Target& m_target;
    qint64 m_timeStepUs;
    WideValues m_wide;
    WordPort m_port;
    AddressCases m_reads{m_symbols, m_port, AddressCases::Direction::Read};
    AddressCases m_writes{m_symbols, m_port, AddressCases::Direction::Write};
};

} // namespace rb::mcs51
