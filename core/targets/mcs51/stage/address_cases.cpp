#include "core/targets/mcs51/stage/address_cases.h"

namespace rb::mcs51 {

using namespace ir;

namespace {

Condition isKeyOf(VariableId key, const KeyCase& one) {
    if (one.first == one.last)
        return isEqual({key}, Value::of(one.first));
    return (!isLess({key}, Value::of(one.first))) & isLess({key}, Value::of(one.last + 1));
}

} // namespace

Block selectBy(VariableId key, std::span<const KeyCase> cases) {
    constexpr size_t triedInTurn = 8;
    if (cases.empty())
        return {};
    if (cases.size() <= triedInTurn)
        return {when(isKeyOf(key, cases[0]), cases[0].block, selectBy(key, cases.subspan(1)))};
    const size_t half = cases.size() / 2;
    return {when(isLess({key}, Value::of(cases[half].first)), selectBy(key, cases.first(half)),
                 selectBy(key, cases.subspan(half)))};
}

void AddressCases::addWord(int address, Operand word, bool startsPair) {
    if (const VariableId variable = word.area == Area::Word ? m_symbols.of(word).variable : noVariable;
        variable != noVariable && m_symbols[variable].words > 0) {
        m_tableWords.push_back({address, variable, m_symbols.offsetOf(word), startsPair});
        return;
    }
    Block& block = m_blocks[address];
    block.push_back(m_direction == Direction::Read ? m_symbols.read(m_port.data, word)
                                                   : m_symbols.write(word, {m_port.data}));
    if (startsPair)
        block.push_back(store(m_port.joined, 1));
}

size_t AddressCases::runLength(std::span<const TableWord> words) {
    constexpr size_t shortestRun = 3;
    const TableWord& first = words.front();
    size_t length = 1;
    for (; length < words.size(); ++length) {
        const TableWord& next = words[length];
        const bool follows = next.table == first.table && next.address == first.address + int(length) &&
                             next.position == first.position + int(length) && next.address >> 8 == first.address >> 8;
        if (!follows || next.startsPair != words[length % 2].startsPair)
            break;
    }
    return length < shortestRun ? 1 : length;
}

Statement AddressCases::access(VariableId table, Value position) const {
    if (m_direction == Direction::Read)
        return compute(Operation::Load, m_port.data, {table}, position);
    return compute(Operation::Store, table, {m_port.data}, position);
}

Block AddressCases::blockForOne(const TableWord& word) const {
    Block block = {access(word.table, Value::of(word.position))};
    if (word.startsPair)
        block.push_back(store(m_port.joined, 1));
    return block;
}

Block AddressCases::blockForRun(std::span<const TableWord> run) {
    const TableWord& first = run.front();
    if (m_port.position == noVariable) {
        const auto& variables = m_symbols.program().variables;
        const auto isLong = [](const Variable& variable) { return variable.words > 256; };
        const bool needsWord = std::any_of(variables.begin(), variables.end(), isLong);
        m_port.position = m_symbols.addNumber("position", needsWord ? wordRange : byteRange);
    }
    Condition startsPair = always(false);
    for (const TableWord& word : run.first(2)) {
        const Condition isOdd = isOn({m_port.offset, 0});
        if (word.startsPair)
            startsPair = std::move(startsPair) | (word.address % 2 == 1 ? isOdd : !isOdd);
    }
    Block block = {
        compute(Operation::Add, m_port.position, {m_port.offset}, Value::of(first.position - (first.address & 0xFF))),
        access(first.table, {m_port.position})};
    if (!startsPair.is(false))
        block.push_back(when(startsPair, {store(m_port.joined, 1)}));
    return block;
}

Block AddressCases::select() {
    std::map<int, KeyCase> byAddress;
    for (const auto& [address, block] : m_blocks)
        byAddress[address] = {address & 0xFF, address & 0xFF, block};
    for (std::span<const TableWord> rest = m_tableWords; !rest.empty();) {
        const auto run = rest.first(runLength(rest));
        byAddress[run.front().address] = {run.front().address & 0xFF, run.back().address & 0xFF,
                                          run.size() == 1 ? blockForOne(run.front()) : blockForRun(run)};
        rest = rest.subspan(run.size());
    }
    std::map<int, std::vector<KeyCase>> byPage;
    for (auto& [address, one] : byAddress)
        byPage[address >> 8].push_back(std::move(one));
    std::vector<KeyCase> pages;
    pages.reserve(byPage.size());
    for (const auto& [number, offsets] : byPage)
        pages.push_back({number, number, selectBy(m_port.offset, offsets)});
    return selectBy(m_port.page, pages);
}

} // namespace rb::mcs51
