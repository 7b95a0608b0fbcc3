#include "core/devices/exchange_map.h"

#include "core/devices/controller_profile.h"

namespace rb {
namespace {

bool hasBit(Operand word, int bit) {
    return word.area == Area::Word || (word.area == Area::Channel && bit < 8);
}

/// The first bare word of a value, or the one that holds a bit.
Operand firstWordOf(Operand operand) {
    return Operand::of(operand.whole().area, operand.index);
}

} // namespace

ExchangeMap::ExchangeMap(const QList<Exchange>& exchanges, const QString& interruptWord, const TagIndex& tags)
    : m_hasTable(!exchanges.isEmpty()) {
    for (const Exchange& exchange : exchanges) {
        int address = exchange.address;
        for (const Operand operand : exchangedOperands(exchange, tags).value_or(QList<Operand>()))
            m_addresses.emplace(operand, address++);
    }
    if (const auto word = tags.resolve(interruptWord); word && !word->isConstant())
        m_interruptWord = *word;
}

std::optional<Footprint> ExchangeMap::inDisplay(Operand operand) const {
    const bool liesInWord = operand.isWord() || operand.area == Area::ChannelBit || operand.area == Area::WordBit;
    const int bit = operand.isBit() ? operand.bit : -1;
    if (const auto found = m_addresses.find(firstWordOf(operand)); liesInWord && found != m_addresses.end())
        return Footprint{found->second, bit};
    // With a table, the word of the same number may well hold something else.
    if (!m_hasTable && operand.whole().area == Area::Word && !operand.isInBlock())
        return Footprint{operand.index, bit};
    return std::nullopt;
}

std::optional<Footprint> ExchangeMap::inController(Footprint ofDisplay, const LinkProfile& display) const {
    if (m_interruptWord && !ofDisplay.isBit() && display.interruptsAt(ofDisplay.address))
        return footprintOf(*m_interruptWord);
    for (const auto& [operand, address] : m_addresses)
        if (address == ofDisplay.address && !operand.isConstant() &&
            (!ofDisplay.isBit() || hasBit(operand, ofDisplay.bit)))
            return Footprint{footprintOf(operand).address, ofDisplay.bit};
    if (m_hasTable || ofDisplay.address >= wordCount)
        return std::nullopt;
    return Footprint{footprintOf(Operand::of(Area::Word, ofDisplay.address)).address, ofDisplay.bit};
}

std::optional<Operand> ExchangeMap::listedAt(int address) const {
    for (const auto& [operand, listed] : m_addresses)
        if (listed == address && !operand.isConstant())
            return operand;
    return std::nullopt;
}

bool ExchangeMap::keepsInARow(Operand first, int words) const {
    if (!m_hasTable || words == 1)
        return true;
    for (int i = 0; i < words; ++i) {
        const auto word = m_addresses.find(Operand::of(first.area, first.index + i));
        if (word == m_addresses.end() || word->second != m_addresses.at(firstWordOf(first)) + i)
            return false;
    }
    return true;
}

} // namespace rb
