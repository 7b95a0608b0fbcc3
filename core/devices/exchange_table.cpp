#include "core/devices/exchange_table.h"

#include "core/devices/wide_values.h"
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

/// A whole table stands for its first item.
Result<Named> namedInExchange(Param param, const QString& text, const TagIndex& tags) {
    const int length = tags.resolvePath(text).value_or(Named()).length;
    const QString first = length > 0 ? text + "[0]" : text;
    // Only resolve() refuses a position that can change.
    return tags.resolve(first)
        .and_then([&](Operand) { return resolveArgument(param, first, tags); })
        .map([&](const Argument& found) {
            return Named{found.operand, length};
        });
}

Result<QList<Operand>> repeatedConstant(const Exchange& exchange, Operand constant) {
    if (constant.words() > 1)
        return fail(Text::tr("%1 does not fit one word. Put it in a tag, and exchange that.").arg(exchange.operand));
    return QList<Operand>(exchange.count, Operand::constant(wrappedTo(NumberType::Int, constant.index)));
}

/// What lies after a variable of an instance may be anything, and changes with edits.
Result<QList<Operand>> wordsOfVariable(const Exchange& exchange, const Named& variable) {
    const QList<Operand> words = variable.operand.bareWords(variable.items());
    if (exchange.count > words.size())
        return fail(Text::tr("The range runs past the end of %1. Set the number of words to %2.")
                        .arg(exchange.operand)
                        .arg(words.size()));
    return words.first(exchange.count);
}

Result<QList<Operand>> wordsInARow(Param param, Operand first, int count) {
    QList<Operand> operands;
    for (int i = 0; i < count; ++i) {
        const QString text = Operand::of(first.area, first.index + i).toString();
        const auto operand = parseOperand(text).and_then([&](Operand each) { return fitOperand(param, each, text); });
        if (!operand)
            return fail(operand.error());
        operands << *operand;
    }
    return operands;
}

Result<void> checkHasBothHalves(const QList<Operand>& words, const TagIndex& tags) {
    if (words.isEmpty() || words.first().area != Area::Word)
        return {};
    const WideValues wide(tags);
    auto cut = wide.endingAt(words.first());
    if (!cut)
        cut = wide.startingAt(words.last());
    if (!cut)
        return {};
    return fail(Text::tr("The range has only half of %1, which is a %2 of two words. Take both words, or neither.")
                    .arg(tags.nameOf(*cut))
                    .arg(keywordOf(cut->type)));
}

Result<Operand> interruptWordOf(const QString& text, const TagIndex& tags) {
    const auto named = namedInExchange(Param::WordTarget, text, tags);
    if (!named)
        return fail(named.error());
    if (named->type().words() > 1)
        return fail(Text::tr("%1 has more than one word. Use an INT or a UINT.").arg(text));
    return named->operand.bareWords().first();
}

} // namespace

int wordsNamedBy(const QString& text, const TagIndex& tags) {
    const auto named = namedInExchange(Param::Word, text, tags);
    if (!named)
        return 1;
    return named->items() * WideValues(tags).startingAt(named->operand).value_or(named->operand).words();
}

Result<QList<Operand>> exchangedOperands(const Exchange& exchange, const TagIndex& tags) {
    const Param param = exchange.toDisplay ? Param::Word : Param::WordTarget;
    const auto first = namedInExchange(param, exchange.operand, tags);
    if (!first)
        return fail(first.error());
    if (first->operand.isConstant())
        return repeatedConstant(exchange, first->operand);
    const auto words = first->operand.isInBlock() ? wordsOfVariable(exchange, *first)
                                                  : wordsInARow(param, first->operand, exchange.count);
    return words.and_then(
        [&](const QList<Operand>& all) { return checkHasBothHalves(all, tags).map([&] { return all; }); });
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
    const auto word = interruptWordOf(interruptWord, tags);
    if (!word)
        return fail(Text::tr("Interrupt word: %1").arg(word.error()));
    table.interruptWord = *word;
    return table;
}

} // namespace rb
