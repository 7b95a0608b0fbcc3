#include "core/ladder/memory.h"

namespace rb {
namespace {

int withBit(int word, int bit, bool on) {
    return on ? word | 1 << bit : word & ~(1 << bit);
}

} // namespace

int Memory::get(Operand operand) const {
    const int index = operand.index;
    switch (operand.area) {
    case Area::None: break;
    case Area::ChannelBit: return m_channels[index] >> operand.bit & 1;
    case Area::Relay: return m_relays[index];
    case Area::WordBit: return m_words[index] >> operand.bit & 1;
    case Area::TimerBit: return m_timerBits[index];
    case Area::CounterBit: return m_counterBits[index];
    case Area::Special: return m_specials[index];
    case Area::Channel: return m_channels[index];
    case Area::Word: return word(operand);
    case Area::Timer: return int(std::min<qint64>(m_elapsed[index], wordMax));
    case Area::Counter: return m_counts[index];
    case Area::Constant: return index;
    case Area::AnalogIn: return m_analogIn[index];
    case Area::AnalogOut: return m_analogOut[index];
    }
    return 0;
}

int Memory::word(Operand operand) const {
    const int low = m_words[operand.index];
    if (operand.type == NumberType::Int)
        return low;
    return quint16(low) | (operand.words() == 2 ? m_words[operand.index + 1] << 16 : 0);
}

void Memory::clearBlocks() {
    m_relays.clearFrom(relayCount);
    m_words.clearFrom(wordCount);
    m_elapsed.clearFrom(timerCount);
    m_timerBits.clearFrom(timerCount);
    m_counts.clearFrom(counterCount);
    m_counterBits.clearFrom(counterCount);
}

void Memory::set(Operand operand, int value) {
    const int index = operand.index;
    const bool on = value != 0;
    switch (operand.area) {
    case Area::None:
    case Area::Constant: break;
    case Area::ChannelBit: m_channels[index] = quint8(withBit(m_channels[index], operand.bit, on)); break;
    case Area::Relay: m_relays.reach(index) = on; break;
    case Area::WordBit: m_words.reach(index) = qint16(withBit(m_words[index], operand.bit, on)); break;
    case Area::TimerBit: m_timerBits.reach(index) = on; break;
    case Area::CounterBit: m_counterBits.reach(index) = on; break;
    case Area::Special: m_specials[index] = on; break;
    case Area::Channel: m_channels[index] = quint8(value); break;
    case Area::Word:
        m_words.reach(index) = qint16(value);
        if (operand.words() == 2)
            m_words.reach(index + 1) = qint16(value >> 16);
        break;
    case Area::AnalogIn: m_analogIn[index] = qint16(value); break;
    case Area::AnalogOut: m_analogOut[index] = qint16(std::clamp(value, 0, analogOutMax)); break;
    case Area::Timer: m_elapsed.reach(index) = value; break;
    case Area::Counter: m_counts.reach(index) = qint16(value); break;
    }
}

} // namespace rb
