#include "core/devices/exchange_table.h"

#include "core/ladder/argument.h"

namespace rb {
namespace {

Result<void> checkDisplaySide(const Exchange& exchange, const LinkProfile& display) {
    const int words = display.words();
    if (exchange.address < 0 || exchange.address + exchange.count > words)
        return fail(Text::tr("The range runs past the display's last word, %1. Lower the address or the count.")
                        .arg(words - 1));
    for (int address = exchange.address; address < exchange.address + exchange.count; ++address)
        if (exchange.toDisplay && display.isProtected(address))
            return fail(Text::tr("Word %1 belongs to the display and must not be written. Choose another address.")
                            .arg(address));
    return {};
}

} // namespace

Result<QList<Operand>> exchangedOperands(const Exchange& exchange, const TagIndex& tags) {
    const Param param = exchange.toDisplay ? Param::Word : Param::WordTarget;
    const auto first = resolveArgument(param, exchange.operand, tags);
    if (!first)
        return fail(first.error());
    if (first->operand.isConstant())
        return QList<Operand>(exchange.count, first->operand);
    QList<Operand> operands;
    for (int i = 0; i < exchange.count; ++i) {
        const QString text = Operand::of(first->operand.area, first->operand.index + i).toString();
        const auto operand = parseOperand(text).and_then([&](Operand each) { return fitOperand(param, each, text); });
        if (!operand)
            return fail(operand.error());
        operands << *operand;
    }
    return operands;
}

Result<QList<Operand>> checkExchange(const Exchange& exchange, const LinkProfile& display, const TagIndex& tags) {
    return checkDisplaySide(exchange, display).and_then([&] { return exchangedOperands(exchange, tags); });
}

Result<ExchangeTable> resolveExchanges(const QList<Exchange>& exchanges, const QString& interruptWord,
                                       const LinkProfile& display, const TagIndex& tags) {
    ExchangeTable table;
    for (const Exchange& exchange : exchanges) {
        const auto operands = checkExchange(exchange, display, tags);
        if (!operands)
            return fail(Text::tr("Exchange table, line %1: %2").arg(table.ranges.size() + 1).arg(operands.error()));
        table.ranges << ExchangeTable::Range{exchange.toDisplay, exchange.address, *operands};
    }
    if (interruptWord.isEmpty())
        return table;
    const auto word = resolveArgument(Param::WordTarget, interruptWord, tags);
    if (!word)
        return fail(Text::tr("Interrupt word: %1").arg(word.error()));
    table.interruptWord = word->operand;
    return table;
}

} // namespace rb
