#include "tests/simulation/spec_display.h"

#include "tests/simulation/simulated_time.h"

namespace rb::sim {

quint16 SpecDisplays::word(int station, int address, qint64 now) const {
    static constexpr std::array<quint16, 7> awkward = {0x1B41, 0x0202, 0x1B41, 0x0606, 0x1505, 0x0D0A, 0x1B49};
    if (address >= area::written)
        return m_memory.value(keyOf(station, address));
    if (address >= area::awkward)
        return awkward.at(address % awkward.size());
    if (address >= area::quiet)
        return (now / (3 * second) + address) % 11 == 0 ? quint16(address) : 0;
    return quint16(((address + 100 * station) & 0xFF) << 8 | (now / (200 * ms) & 0xFF));
}

QByteArray SpecDisplays::answer(const Asked& asked, qint64 now) {
    const bool gv = m_link.protocol == Protocol::Gv;
    if (!m_link.displays().contains(asked.station))
        return {};
    switch (asked.kind) {
    case Asked::Kind::Garbled: return m_frames.nak(asked.station, gv ? 0x04 : 0x06);
    case Asked::Kind::Read: return read(asked, now);
    case Asked::Kind::Write: return write(asked, now);
    case Asked::Kind::Interrupt: return m_frames.noInterrupt(asked.station);
    case Asked::Kind::Mask: return m_frames.mask(asked.station);
    case Asked::Kind::Retry: break;
    }
    return m_waiting.contains(asked.station) ? write(m_waiting.take(asked.station), now)
                                             : m_frames.nak(asked.station, 0x0B);
}

QByteArray SpecDisplays::read(const Asked& asked, qint64 now) {
    constexpr size_t remembered = 40;
    QList<Words> blocks;
    for (const WordBlock& block : asked.blocks) {
        if (block.count == 0 || block.end() > 16384)
            return m_frames.nak(asked.station, block.count == 0 ? 0x06 : 0x05);
        Words& words = blocks.emplace_back();
        for (int address = block.address; address < block.end(); ++address) {
            words << word(asked.station, address, now);
            std::deque<Served>& served = m_served[keyOf(asked.station, address)];
            if (served.empty() || served.front().value != words.last())
                served.push_front({words.last()});
            served.front().at = now;
            if (served.size() > remembered)
                served.pop_back();
        }
    }
    return m_frames.data(asked.station, blocks);
}

QByteArray SpecDisplays::write(const Asked& asked, qint64 now) {
    m_waiting.remove(asked.station);
    if (m_link.protocol == Protocol::Gv && m_busy > 0) {
        --m_busy;
        m_waiting[asked.station] = asked;
        return m_frames.nak(asked.station, 0x01);
    }
    const WordMap words = mapOf(asked.blocks);
    for (auto word = words.begin(); word != words.end(); ++word) {
        const int key = keyOf(asked.station, word.key());
        m_memory[key] = *word;
        m_writtenAt[key] = now;
        ++m_writes[{key, *word}];
    }
    return m_frames.ack(asked.station);
}

void SpecDisplays::restart() {
    m_memory.clear();
    m_waiting.clear();
}

std::optional<qint64> SpecDisplays::lastServed(int station, int address, quint16 value) const {
    const auto served = m_served.constFind(keyOf(station, address));
    if (served == m_served.constEnd())
        return std::nullopt;
    const auto found =
        std::find_if(served->begin(), served->end(), [&](const Served& each) { return each.value == value; });
    return found == served->end() ? std::nullopt : std::optional(found->at);
}

int SpecDisplays::timesWritten(int station, int address, quint16 value) const {
    return m_writes.value({keyOf(station, address), value});
}

} // namespace rb::sim
