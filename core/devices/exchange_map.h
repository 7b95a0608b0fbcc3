#pragma once

#include "core/devices/exchange_table.h"

#include <map>

namespace rb {

/// Which word of a display stands for which operand of the ladder. With no exchange table, Dn is word n.
class ExchangeMap {
public:
    ExchangeMap() = default;
    /// Lines of the table that have errors are left out.
    ExchangeMap(const QList<Exchange>& exchanges, const QString& interruptWord, const TagIndex& tags);

    std::optional<Footprint> inDisplay(Operand operand) const;
    /// The other way: what the controller has for a word or a bit of this display.
    std::optional<Footprint> inController(Footprint ofDisplay, const LinkProfile& display) const;
    /// The bare word that a line of the table puts at this address.
    std::optional<Operand> listedAt(int address) const;
    /// Whether so many operands from `first` on are neighbours in the display too.
    bool keepsInARow(Operand first, int words) const;

private:
    std::map<Operand, int> m_addresses;
    std::optional<Operand> m_interruptWord;
    bool m_hasTable = false;
};

} // namespace rb
