#include "runtime/sources/exchange_bridge.h"

namespace rb {

ExchangeBridge::ExchangeBridge(Simulator& simulator, LinkSession& link, ExchangeTable table, WriteGate& gate)
    : m_gate(gate), m_simulator(simulator), m_link(&link), m_station(link.settings().displays().first()),
      m_table(std::move(table)) {
    // The first word of what is sent is polled too, as nothing else shows that a GP is there.
    QList<WordBlock> blocks;
    const auto profile = profileOf(link.settings());
    for (const ExchangeTable::Range& range : std::as_const(m_table.ranges))
        if (!range.toDisplay || !profile->isClearedByReading(range.address))
            blocks << WordBlock{range.address, range.toDisplay ? 1 : int(range.operands.size())};
    link.subscribe(this, m_station, blocks);
    connect(&link, &LinkSession::updated, this, &ExchangeBridge::exchange);
    connect(&link, &LinkSession::interrupted, this, [this, profile](int station, const Interrupt& interrupt) {
        if (station == m_station && m_table.interruptWord && m_simulator.isRunning())
            m_codes.push_back(profile->interruptValue(interrupt.code));
    });
}

void ExchangeBridge::put(Operand operand, int value) {
    const int stored = operand.area == Area::Channel ? quint8(value) : qint16(value);
    if (m_simulator.value(operand) != stored && !m_simulator.forced().contains(operand))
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
        for (int i = 0; i < range.operands.size() && !range.toDisplay; ++i)
            if (const WordSample sample = m_link->sample(m_station, range.address + i); sample.quality == Quality::Good)
                put(range.operands[i], sample.value.value_or(0));
    }
    if (m_codes.empty() || m_simulator.timeline().position() == m_codeShownAt)
        return; // Each code stays for a scan.
    put(m_table.interruptWord.value_or(Operand()), m_codes.front());
    m_codes.pop_front();
    m_codeShownAt = m_simulator.timeline().position();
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
