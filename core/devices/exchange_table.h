#pragma once

#include "core/devices/link_profile.h"
#include "core/ladder/tag_index.h"

namespace rb {

/// A range of words that the controller and a display keep in step.
struct Exchange {
    bool toDisplay = true;
    QString operand; ///< The first word: a tag, a table, an instance's variable or an address.
    int address = 0; ///< The first word in the display.
    int count = 1;

    bool operator==(const Exchange&) const = default;
};

/// How many words the name stands for: two for a DINT or a REAL, all of a table's, and else one.
int wordsNamedBy(const QString& text, const TagIndex& tags);

/// The controller's bare words in one line of the exchange table, in order. A line may not cut a 32-bit value in half.
Result<QList<Operand>> exchangedOperands(const Exchange& exchange, const TagIndex& tags);

/// The same, if the display also has those words and lets them be written.
Result<QList<Operand>> checkExchange(const Exchange& exchange, const LinkProfile& display, const TagIndex& tags);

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

Result<ExchangeTable> resolveExchanges(const QList<Exchange>& exchanges, const QString& interruptWord,
                                       const LinkProfile& display, const TagIndex& tags);

} // namespace rb
