#pragma once

#include "core/ladder/operand.h"

#include <array>
#include <bitset>
#include <vector>

namespace rb {

/// The value of every operand of a controller.
class Memory {
public:
    /// A bit as 0 or 1, a word as its type has it.
    int get(Operand operand) const;
    /// Keeps as many of the value's low bits as the operand has. An analogue output clamps it instead.
    void set(Operand operand, int value);

    /// A timer's ticks in full. As a word they stop at 32767.
    qint64& elapsed(int timer) { return m_elapsed.reach(timer); }
    qint64 elapsed(int timer) const { return m_elapsed[timer]; }

    /// Clears all that belongs to instances of blocks.
    void clearBlocks();

private:
    /// Only as long as the highest cell that was written, so that a copy for stepping back is small.
    template <typename T>
    class Cells {
    public:
        T operator[](int index) const { return size_t(index) < m_cells.size() ? m_cells[index] : T(); }
        T& reach(int index) {
            if (size_t(index) >= m_cells.size())
                m_cells.resize(index + 1);
            return m_cells[index];
        }
        void clearFrom(int index) { m_cells.resize(std::min(m_cells.size(), size_t(index))); }

    private:
        std::vector<T> m_cells;
    };

    int word(Operand operand) const;

    std::array<quint8, channelCount> m_channels{};
    Cells<quint8> m_relays, m_timerBits, m_counterBits;
    Cells<qint16> m_words, m_counts;
    Cells<qint64> m_elapsed;
    std::array<qint16, analogInCount> m_analogIn{};
    std::array<qint16, analogOutCount> m_analogOut{};
    std::bitset<specialCount> m_specials{1U << int(Special::AlwaysOn)};
};

} // namespace rb
