#pragma once

#include "core/ladder/tag.h"
#include "core/mcs51/target.h"

namespace rb {

/// The controller's words in one line of the exchange table, in order.
Result<QList<Operand>> exchangedOperands(const Exchange& exchange, const TagIndex& tags);

/// The same, if the display also has those words and lets them be written.
Result<QList<Operand>> checkExchange(const Exchange& exchange, HostProtocol protocol, const TagIndex& tags);

/// The word of a display that stands for a word of the controller: where the exchange table puts it, or in a
/// project with no such table, for a D word the word of the same number.
std::optional<int> displayAddressOf(Operand word, const Target& target, const TagIndex& tags);

/// The exchange table with its names resolved, for the firmware and for the simulator.
struct ExchangeTable {
    struct Range {
        bool toDisplay = true;
        int address = 0;
        QList<Operand> operands;
    };

    QList<Range> ranges;
    std::optional<Operand> interruptWord;
};

Result<ExchangeTable> resolveExchanges(const Target& target, const TagIndex& tags);

} // namespace rb
