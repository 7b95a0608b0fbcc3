#pragma once

#include "core/ladder/operand.h"

#include <array>
#include <bitset>

namespace rb {

/// The value of every operand of a controller.
class Memory {
public:
    /// A bit as 0 or 1, a word with its sign.
    int get(Operand operand) const;
    /// Keeps as many of the value's low bits as the operand has.
    void set(Operand operand, int value);

    /// A timer's ticks in full. As a word they stop at 32767.
    qint64& elapsed(int timer) { return m_elapsed[timer]; }
    qint64 elapsed(int timer) const { return m_elapsed[timer]; }

private:
    std::array<quint8, channelCount> m_channels{};
    std::bitset<relayCount> m_relays;
    std::array<qint16, wordCount> m_words{};
    std::array<qint64, timerCount> m_elapsed{};
    std::bitset<timerCount> m_timerBits;
    std::array<qint16, counterCount> m_counts{};
    std::bitset<counterCount> m_counterBits;
    std::bitset<specialCount> m_specials{1U << int(Special::AlwaysOn)};
};

} // namespace rb
