#include "core/targets/mcs51/stage/serial_map.h"

#include "core/targets/mcs51/codegen/host_dialect.h"
#include "core/targets/monitor_map.h"

namespace rb::mcs51 {
namespace {

constexpr qint64 hostTimeoutUs = 500'000, hostBusyRestUs = 100'000;

} // namespace

int receiveBufferBytes(const Target& target) {
    if (target.info().hasExternalRam && target.externalSize >= 512)
        return 256;
    return target.info().internalRam > 128 ? 64 : 16;
}

SerialMap::SerialMap(MachineProgram& machine, const CompileJob& job, qint64 timeStepUs)
    : m_machine(machine), m_symbols(machine.program), m_job(job), m_target(job.target), m_timeStepUs(timeStepUs),
      m_wide(job.tags), m_port{machine.addResident("page", byteRange), machine.addResident("offset", byteRange),
                               machine.addResident("data", wordRange)} {
    for (const char* name :
         {"ring_in", "ring_out", "resume", "resume_high", "steps", "waiting", "sending", "digits", "words"})
        machine.addResident(name, byteRange);
    const int ring = receiveBufferBytes(m_target);
    machine.addBuffer("ring", ring, ring == 256 ? Placement::FarBuffer : Placement::Buffer);
    machine.addBuffer("frame", 4 + 2 * wordsInAFrame);
}

void SerialMap::addRoutine(const QString& label, Block block) {
    m_machine.program.sections.push_back({.kind = Section::Kind::Routine, .block = std::move(block), .name = label});
}

void SerialMap::addAccessRoutines() {
    addRoutine("map_read", Block{store(m_port.data, 0)} + m_reads.select());
    addRoutine("map_write", m_writes.select());
}

void SerialMap::addTimeout(qint64 microseconds, Block onExpiry) {
    const VariableId timeout = m_machine.addResident("timeout", {0, wordMax});
    const Condition expired = isEqual({timeout}, Value::of(0));
    // One step more, as the first may come at once.
    addRoutine("timeout_start", {store(timeout, ticksIn(microseconds, m_timeStepUs) + 1)});
    if (m_target.uart == UartRole::DisplayHost && hostDialectOf(m_target).restsWhenBusy)
        addRoutine("timeout_rest", {store(timeout, ticksIn(hostBusyRestUs, m_timeStepUs) + 1)});
    addRoutine("serial_tick", {when(!expired, {compute(Operation::Subtract, timeout, {timeout}, Value::of(1)),
                                               when(expired, std::move(onExpiry))})});
}

void SerialMap::addMonitor() {
    const quint32 fingerprint = m_job.fingerprint();
    const std::set<Operand> operands = monitorMap::operandsOf(m_job.program);
    m_machine.readsPairs =
        std::any_of(operands.begin(), operands.end(), [this](Operand each) { return startsPair(each); });
    if (m_machine.readsPairs)
        m_port.joined = m_machine.addResident("joined", byteRange);
    Forces forces(m_symbols);
    int address = monitorMap::fingerprintAddress;
    for (const quint32 word : {fingerprint >> 16, fingerprint, quint32(monitorMap::version)})
        m_reads.addWord(address++, Operand::constant(qint16(word)));
    for (const Operand operand : operands) {
        const monitorMap::Entry entry = monitorMap::entryOf(operand);
        if (operand.isWord()) {
            m_reads.addWord(entry.address, operand, startsPair(operand));
            if (operand.isWritable())
                m_writes.addWord(entry.address, operand);
            for (const Statement& statement : operand.isWritable() ? forces.reapply(operand) : Block())
                m_writes[entry.address].push_back(statement);
            continue;
        }
        m_reads[entry.address].push_back(
            when(m_symbols.conditionOf(operand), {assign({m_port.data, entry.bit}, always(true))}));
        if (operand.isWritable())
            m_writes[entry.address].push_back(assign(m_symbols.of(operand), isOn({m_port.data, entry.bit})));
    }
    for (const auto& [timer, count] : m_machine.program.longCounts)
        if (monitorMap::reaches(timer))
            m_reads[monitorMap::longCountAddress(timer)] = {copy(m_port.data, {count})};
    for (const int channel : forces.channels()) {
        m_reads[monitorMap::forcesAddress + channel] = forces.readWord(channel, m_port.data);
        m_writes[monitorMap::forcesAddress + channel] = forces.writeWord(channel, m_port.data);
    }
    addAccessRoutines();
    addTimeout(monitorMap::forceLifeUs, forces.releaseAll());
}

int SerialMap::wordsInRequest(std::span<const Operand> words) const {
    if (words.size() <= wordsInAFrame)
        return int(words.size());
    for (int count = wordsInAFrame; count > 0; --count)
        if (!startsPair(words[count - 1]))
            return count;
    return wordsInAFrame; // Each of them overlaps the next.
}

Result<Block> SerialMap::addHost(const ExchangeTable& table) {
    const VariableId request = m_machine.addResident("request", byteRange),
                     remote = m_machine.addResident("remote", wordRange);
    const VariableId count = m_machine.addResident("count", byteRange),
                     writes = m_machine.addResident("writes", byteRange);
    const VariableId linked = m_machine.addResident("linked", byteRange),
                     scanned = m_machine.addResident("scanned", byteRange);
    for (const char* name : {"sum", "codes"})
        m_machine.addResident(name, byteRange);
    m_machine.addBuffer("code_queue", queuedInterrupts);

    // Index 0 is the interrupt word; the table's words follow.
    if (table.interruptWord)
        m_writes.addWord(0, *table.interruptWord);
    int index = 1;
    std::vector<KeyCase> requests;
    const auto addRequest = [&](int address, int words, bool toDisplay) {
        const int number = int(requests.size());
        requests.push_back({number,
                            number,
                            {store(remote, address), store(count, words), store(writes, toDisplay),
                             store(m_port.page, index >> 8), store(m_port.offset, index & 0xFF)}});
    };
    for (const ExchangeTable::Range& range : table.ranges) {
        const std::span<const Operand> words = range.operands;
        for (int i = 0, nextRequest = 0; i < int(words.size()); ++i) {
            if (i == nextRequest) {
                nextRequest += wordsInRequest(words.subspan(i));
                addRequest(range.address + i, nextRequest - i, range.toDisplay);
            }
            (range.toDisplay ? m_reads : m_writes).addWord(index++, words[i]);
        }
    }
    // Where a display answers no write, only a read shows that it is there, and collects its interrupts.
    const bool endsWithWrite = table.ranges.isEmpty() || table.ranges.last().toDisplay;
    if (!hostDialectOf(m_target).answersWrites && endsWithWrite)
        addRequest(table.ranges.isEmpty() ? 0 : table.ranges.last().address, 1, false);
    if (requests.empty())
        return fail(Text::tr("The exchange table is empty. Add a range of words, or give the UART another role."));
    if (requests.size() > 255)
        return fail(Text::tr("The exchange table needs %1 requests of up to 8 words, and 255 is the limit. Shorten it.")
                        .arg(qint64(requests.size())));

    const Statement next = when(isLess({request}, Value::of(qint64(requests.size()) - 1)),
                                {compute(Operation::Add, request, {request}, Value::of(1))}, {store(request, 0)});
    addRoutine("host_prepare", selectBy(request, requests) + Block{next});
    addRoutine("host_result", {assign(m_symbols.of(Operand::of(Special::LinkOk)), !isEqual({linked}, Value::of(0)))});
    addAccessRoutines();
    addTimeout(hostTimeoutUs, {});
    return Block{store(scanned, 1)};
}

} // namespace rb::mcs51
