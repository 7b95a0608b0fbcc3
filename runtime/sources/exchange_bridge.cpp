#include "runtime/sources/exchange_bridge.h"

namespace rb {

ExchangeBridge::ExchangeBridge(Simulator& simulator, LinkSession& link, ExchangeTable table, WideValues wide,
                               WriteGate& gate)
    : m_gate(gate), m_simulator(simulator), m_link(&link), m_station(link.settings().displays().first()),
      m_table(std::move(table)), m_wide(std::move(wide)) {
    // The first word of what is sent is polled too, as nothing else shows that a GP is there.
    QList<WordBlock> blocks;
    const auto profile = profileOf(link.settings());
    for (const ExchangeTable::Range& range : std::as_const(m_table.ranges)) {
        if (range.toDisplay && !profile->isClearedByReading(range.address))
            blocks << WordBlock{range.address, 1};
        // A block for each value, since a poll never splits a block.
        int address = range.address;
        for (const Operand operand : range.toDisplay ? QList<Operand>() : m_wide.joined(range.operands))
            blocks << WordBlock{std::exchange(address, address + operand.words()), operand.words()};
    }
    link.subscribe(this, m_station, blocks);
    connect(&link, &LinkSession::updated, this, &ExchangeBridge::exchange);
    connect(&link, &LinkSession::interrupted, this, [this, profile](int station, const Interrupt& interrupt) {
        if (station == m_station && m_table.interruptWord && m_simulator.isRunning())
            m_codes.push_back(profile->interruptValue(interrupt.code));
    });
}

void ExchangeBridge::put(Operand operand, int value) {
    int stored = operand.area == Area::Channel ? quint8(value) : wrappedTo(operand.type, value);
    if (operand.area == Area::AnalogOut)
        stored = std::clamp(stored, 0, analogOutMax);
    if (m_simulator.value(operand) != stored && !m_simulator.forceOver(operand))
        m_simulator.setValue(operand, stored).or_else([this](const Text& reason) { Q_EMIT failed(reason); });
}

void ExchangeBridge::exchange() {
    if (!m_link || !m_simulator.isRunning() || m_simulator.timeline().position() != m_simulator.timeline().latest())
        return;
    const bool linked = m_link->isUp() && m_link->trouble().isEmpty();
    put(Operand::of(Special::LinkOk), linked);
    if (!linked)
        return m_sent.clear();
    for (int index = 0; index < m_table.ranges.size(); ++index) {
        const ExchangeTable::Range& range = m_table.ranges[index];
        if (range.toDisplay)
            send(index);
        else
            receive(range);
    }
    if (m_codes.empty() || m_simulator.timeline().position() == m_codeShownAt)
        return; // Each code stays for a scan.
    put(m_table.interruptWord.value_or(Operand()), m_codes.front());
    m_codes.pop_front();
    m_codeShownAt = m_simulator.timeline().position();
}

void ExchangeBridge::receive(const ExchangeTable::Range& range) {
    int address = range.address;
    for (const Operand operand : m_wide.joined(range.operands)) {
        const WordSample low = m_link->sample(m_station, address);
        address += operand.words();
        const WordSample last = m_link->sample(m_station, address - 1);
        if (low.quality != Quality::Good || last.quality != Quality::Good || low.timeUs != last.timeUs)
            continue;
        put(operand, low.value.value_or(0) | (operand.words() == 2 ? last.value.value_or(0) << 16 : 0));
    }
}

void ExchangeBridge::send(int index) {
    const ExchangeTable::Range& range = m_table.ranges[index];
    Words words;
    for (const Operand operand : range.operands)
        words << quint16(m_simulator.value(operand).value_or(0));
    if (m_sending.contains(index) || m_sent.value(index) == words || !m_link->writesAllowed())
        return;
    m_sending.insert(index);
    m_sent[index] = words;
    m_gate.exchange(*m_link, m_station, WordBlock::of(range.address, words),
                    [self = QPointer(this), index](const WriteReport& report) {
                        if (self)
                            self->noteSent(index, report);
                    });
}

void ExchangeBridge::noteSent(int index, const WriteReport& report) {
    m_sending.remove(index);
    if (!report.failure)
        return;
    if (report.failure->kind != Failure::Kind::Refused && report.failure->kind != Failure::Kind::Invalid)
        m_sent.remove(index); // The next round sends the values as they are then.
    Q_EMIT failed(report.explanation());
}

} // namespace rb
