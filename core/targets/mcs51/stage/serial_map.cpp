#include "core/targets/mcs51/stage/serial_map.h"

#include "core/targets/mcs51/codegen/host_dialect.h"
#include "core/targets/monitor_map.h"

#include <span>

namespace rb::mcs51 {
namespace {

constexpr qint64 hostTimeoutUs = 500'000, hostBusyRestUs = 100'000;

/// Runs the case whose key a byte holds: halves the cases down to a few, then tries those in turn.
Block selectBy(VariableId key, std::span<const std::pair<int, Block>> cases) {
    constexpr size_t triedInTurn = 8;
    if (cases.empty())
        return {};
    if (cases.size() <= triedInTurn)
        return {when(isEqual({key}, Value::of(cases[0].first)), cases[0].second, selectBy(key, cases.subspan(1)))};
    const size_t half = cases.size() / 2;
    return {when(isLess({key}, Value::of(cases[half].first)), selectBy(key, cases.first(half)),
                 selectBy(key, cases.subspan(half)))};
}

Block selectByAddress(VariableId page, VariableId offset, const std::map<int, Block>& cases) {
    std::map<int, std::vector<std::pair<int, Block>>> byPage;
    for (const auto& [address, block] : cases)
        byPage[address >> 8].emplace_back(address & 0xFF, block);
    std::vector<std::pair<int, Block>> pages;
    pages.reserve(byPage.size());
    for (const auto& [number, offsets] : byPage)
        pages.emplace_back(number, selectBy(offset, offsets));
    return selectBy(page, pages);
}

} // namespace

int receiveBufferBytes(const Target& target) {
    if (target.info().hasExternalRam && target.externalSize >= 512)
        return 256;
    return target.info().internalRam > 128 ? 64 : 16;
}

SerialMap::SerialMap(MachineProgram& machine, const Target& target, qint64 timeStepUs)
    : m_machine(machine), m_symbols(machine.program), m_target(target), m_timeStepUs(timeStepUs),
      m_page(machine.addResident("page", byteRange)), m_offset(machine.addResident("offset", byteRange)),
      m_data(machine.addResident("data", wordRange)) {
    for (const char* name :
         {"ring_in", "ring_out", "resume", "resume_high", "steps", "waiting", "sending", "digits", "words"})
        machine.addResident(name, byteRange);
    const int ring = receiveBufferBytes(target);
    machine.addBuffer("ring", ring, ring == 256 ? Placement::FarBuffer : Placement::Buffer);
    machine.addBuffer("frame", 4 + 2 * wordsInAFrame);
}

void SerialMap::addRoutine(const QString& label, Block block) {
    m_machine.program.sections.push_back({.kind = Section::Kind::Routine, .block = std::move(block), .name = label});
}

void SerialMap::addAccessRoutines() {
    addRoutine("map_read", Block{store(m_data, 0)} + selectByAddress(m_page, m_offset, m_reads));
    addRoutine("map_write", selectByAddress(m_page, m_offset, m_writes));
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

void SerialMap::mapWord(int address, Operand operand, bool readable, bool writable) {
    if (readable)
        m_reads[address].push_back(m_symbols.read(m_data, operand));
    if (writable)
        m_writes[address].push_back(m_symbols.write(operand, {m_data}));
}

void SerialMap::addMonitor(const Program& ladder, quint32 fingerprint) {
    Forces forces(m_symbols);
    int address = monitorMap::fingerprintAddress;
    for (const quint32 word : {fingerprint >> 16, fingerprint, quint32(monitorMap::version)})
        mapWord(address++, Operand::constant(qint16(word)), true, false);
    for (const Operand operand : monitorMap::operandsOf(ladder)) {
        const monitorMap::Entry entry = monitorMap::entryOf(operand);
        if (operand.isWord()) {
            mapWord(entry.address, operand, true, operand.isWritable());
            for (const Statement& statement : operand.isWritable() ? forces.reapply(operand) : Block())
                m_writes[entry.address].push_back(statement);
            continue;
        }
        m_reads[entry.address].push_back(
            when(m_symbols.conditionOf(operand), {assign({m_data, entry.bit}, always(true))}));
        if (operand.isWritable())
            m_writes[entry.address].push_back(assign(m_symbols.of(operand), isOn({m_data, entry.bit})));
    }
    for (const auto& [timer, count] : m_machine.program.longCounts)
        m_reads[monitorMap::longCountsAddress + timer.index] = {copy(m_data, {count})};
    for (const int channel : forces.channels()) {
        m_reads[monitorMap::forcesAddress + channel] = forces.readWord(channel, m_data);
        m_writes[monitorMap::forcesAddress + channel] = forces.writeWord(channel, m_data);
    }
    addAccessRoutines();
    addTimeout(monitorMap::forceLifeUs, forces.releaseAll());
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
        mapWord(0, *table.interruptWord, false, true);
    int index = 1;
    std::vector<std::pair<int, Block>> requests;
    const auto addRequest = [&](int address, int words, bool toDisplay) {
        requests.emplace_back(int(requests.size()),
                              Block{store(remote, address), store(count, words), store(writes, toDisplay),
                                    store(m_page, index >> 8), store(m_offset, index & 0xFF)});
    };
    for (const ExchangeTable::Range& range : table.ranges) {
        for (int i = 0; i < range.operands.size(); ++i) {
            if (i % wordsInAFrame == 0)
                addRequest(range.address + i, std::min(wordsInAFrame, int(range.operands.size()) - i), range.toDisplay);
            mapWord(index++, range.operands[i], range.toDisplay, !range.toDisplay);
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
