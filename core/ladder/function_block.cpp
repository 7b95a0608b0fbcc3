#include "core/ladder/function_block.h"

#include "core/base/spelling.h"

namespace rb {

int findBlock(const QList<FunctionBlock>& blocks, const QString& name) {
    const QString key = nameKey(name);
    for (int index = 0; index < blocks.size(); ++index)
        if (nameKey(blocks[index].name) == key)
            return index;
    return -1;
}

QStringList pinNames(const FunctionBlock& block) {
    QStringList names;
    for (const Tag& variable : block.variables)
        if (variable.isPin())
            names << variable.name;
    return names;
}

Param pinParam(Operand pin, bool isOutput) {
    if (pin.isBit())
        return isOutput ? Param::BitTarget : Param::Bit;
    return isOutput ? Param::WordTarget : Param::Word;
}

PinText PinText::of(const QString& argument) {
    return {argument.section('=', 0, 0), argument.section('=', 1)};
}

QString pinValueOf(const Element& call, const QString& pin) {
    for (const QString& argument : call.args.mid(2))
        if (const PinText given = PinText::of(argument); nameKey(given.pin) == nameKey(pin))
            return given.value;
    return {};
}

Element withPin(Element call, const PinText& given) {
    const auto isThatPin = [&](const QString& argument) {
        return nameKey(PinText::of(argument).pin) == nameKey(given.pin);
    };
    const qsizetype at = std::find_if(call.args.cbegin() + 2, call.args.cend(), isThatPin) - call.args.cbegin();
    if (at < call.args.size())
        call.args.removeAt(at);
    if (!given.value.isEmpty())
        call.args.insert(at, given.toString());
    return call;
}

QList<CallSite> callsIn(const QList<Rung>& rungs) {
    QList<CallSite> enabled, disabled;
    for (const Rung& rung : rungs)
        for (const Cell& cell : rung.cells())
            if (cell.element.op == Op::Call)
                (rung.enabled ? enabled : disabled) << CallSite{cell.element.args.value(0), cell.element.args.value(1)};
    return enabled + disabled;
}

} // namespace rb
