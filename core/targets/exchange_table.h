#pragma once

#include "core/ladder/tag.h"
#include "core/targets/target.h"

namespace rb {

/// The controller's words in one line of the exchange table, in order.
Result<QList<Operand>> exchangedOperands(const Exchange& exchange, const TagIndex& tags);

/// The same, if the display also has those words and lets them be written.
Result<QList<Operand>> checkExchange(const Exchange& exchange, HostProtocol protocol, const TagIndex& tags);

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
