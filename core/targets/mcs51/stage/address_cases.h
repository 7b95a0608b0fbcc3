#pragma once

#include "core/ir/symbols.h"

#include <span>

namespace rb::mcs51 {

/// What to do for the keys from `first` to `last`.
struct KeyCase {
    int first = 0, last = 0;
    ir::Block block;
};

/// Runs the case for the key that a byte holds: halves the cases down to a few, then tries those in turn.
ir::Block selectBy(ir::VariableId key, std::span<const KeyCase> cases);

/// The variables with which the UART's task asks for a word, and gets or gives it.
struct WordPort {
    ir::VariableId page = ir::noVariable, offset = ir::noVariable, data = ir::noVariable;
    ir::VariableId joined = ir::noVariable;   ///< If there is one, reading the low half of a pair sets it.
    ir::VariableId position = ir::noVariable; ///< Within a table. It is made when first needed.
};

/// What a read, or a write, does at each address. Words in a row of one table share a case.
class AddressCases {
public:
    enum class Direction { Read, Write };

    AddressCases(ir::Symbols& symbols, WordPort& port, Direction direction)
        : m_symbols(symbols), m_port(port), m_direction(direction) {}

    /// For an address with statements of its own.
    ir::Block& operator[](int address) { return m_blocks[address]; }
    /// `startsPair` if it is the low half of a number of 32 bits.
    void addWord(int address, Operand word, bool startsPair = false);
    ir::Block select();

private:
    struct TableWord {
        int address = 0;
        ir::VariableId table = ir::noVariable;
        int position = 0;
        bool startsPair = false;
    };

    /// How many of these words, from the first on, can share a case.
    static size_t runLength(std::span<const TableWord> words);
    ir::Statement access(ir::VariableId table, ir::Value position) const;
    ir::Block blockForOne(const TableWord& word) const;
    ir::Block blockForRun(std::span<const TableWord> run);

    ir::Symbols& m_symbols;
    WordPort& m_port;
    Direction m_direction;
    std::map<int, ir::Block> m_blocks;
    std::vector<TableWord> m_tableWords;
};

} // namespace rb::mcs51
